package io.github.textcat.sample;

import io.github.textcat.spring.TextCatalogReloadFailedEvent;
import io.github.textcat.spring.TextCatalogReloadedEvent;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** Tells open pages, by server-sent events, when an edit has gone live or been rejected. */
@RestController
class LiveUpdates {

    private final Set<SseEmitter> pages = ConcurrentHashMap.newKeySet();
    private volatile @Nullable String rejection;

    @GetMapping("/updates")
    SseEmitter subscribe() {
        SseEmitter page = new SseEmitter(0L);
        page.onCompletion(() -> pages.remove(page));
        pages.add(page);
        // The page may have missed an edit while it was connecting.
        tell(page);
        return page;
    }

    @EventListener(TextCatalogReloadedEvent.class)
    void reloaded() {
        rejection = null;
        pages.forEach(this::tell);
    }

    @EventListener
    void rejected(TextCatalogReloadFailedEvent event) {
        rejection = event.failure().getMessage();
        pages.forEach(this::tell);
    }

    /** Open streams would hold up a graceful shutdown. */
    @EventListener(ContextClosedEvent.class)
    void close() {
        pages.forEach(SseEmitter::complete);
    }

    @Nullable
    String rejection() {
        return rejection;
    }

    private void tell(SseEmitter page) {
        try {
            page.send("changed");
        } catch (IOException | IllegalStateException closed) {
            pages.remove(page);
        }
    }
}
