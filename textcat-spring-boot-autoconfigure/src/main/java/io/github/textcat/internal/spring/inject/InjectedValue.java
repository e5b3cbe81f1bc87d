package io.github.textcat.internal.spring.inject;

import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.spring.store.CatalogBeans;
import io.github.textcat.internal.wording.Quotes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * A value that was injected: into a bean's field or setter, or as a parameter if there is no bean. It takes no lock,
 * since a setter may take one of the application's. So each thread that sets it looks again afterwards, and whichever
 * finishes last leaves the newest text.
 */
final class InjectedValue {

    private static final Log LOG = LogFactory.getLog(InjectedValue.class);

    private final CatalogBeans catalogs;
    private final @Nullable Object bean;
    // A setter may itself reload.
    private final Set<Thread> refreshing = ConcurrentHashMap.newKeySet();
    private volatile TextRequests.Answer last;

    InjectedValue(CatalogBeans catalogs, TextRequests.Answer filled, @Nullable Object bean) {
        this.catalogs = catalogs;
        this.last = filled;
        this.bean = bean;
    }

    /** Brings values up to date with the current snapshot. One that fails doesn't hold up the rest. */
    static void refresh(List<InjectedValue> values) {
        Map<List<Snapshot>, Set<String>> changes = new HashMap<>();
        for (InjectedValue value : values) {
            if (value.refreshing.add(Thread.currentThread())) {
                try {
                    value.catchUp(changes);
                } finally {
                    value.refreshing.remove(Thread.currentThread());
                }
            }
        }
    }

    private void catchUp(Map<List<Snapshot>, Set<String>> changes) {
        TextRequests.Answer held = last;
        TextRequest request = held.request();
        for (Snapshot now = catalogs.store().snapshot();
                now != held.snapshot();
                now = catalogs.store().snapshot()) {
            Object value = held.value();
            try {
                Object next = request.value(catalogs);
                boolean stillLive = request.form().isLive() && value != null && next != null;
                // A setter may work something out from a live value, so it is called again too.
                if (stillLive
                        ? bean != null && changed(held.snapshot(), now, changes).contains(request.label())
                        : !Objects.equals(value, next)) {
                    inject(request, next);
                    value = next;
                }
            } catch (RuntimeException | Error e) {
                LOG.warn("Couldn't inject the reloaded text into " + request.point(), e);
            }
            held = new TextRequests.Answer(request, value, now);
            last = held;
        }
    }

    private static Set<String> changed(Snapshot then, Snapshot now, Map<List<Snapshot>, Set<String>> known) {
        return known.computeIfAbsent(List.of(then, now), pair -> now.labelsChangedSince(then));
    }

    private void inject(TextRequest request, @Nullable Object value) {
        if (bean != null) {
            request.point().set(bean, request.wrap(value));
        } else {
            LOG.warn(Quotes.label(request.label()) + " has changed, but " + request.point()
                    + " keeps its old value until a restart. "
                    + (request.form().isLive() ? "Inject a field or setter" : "Declare it as Text")
                    + " to follow reloads.");
        }
    }
}
