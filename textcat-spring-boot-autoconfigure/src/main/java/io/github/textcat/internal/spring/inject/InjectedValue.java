package io.github.textcat.internal.spring.inject;

import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.spring.store.CatalogBeans;
import io.github.textcat.internal.wording.Quotes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * A value injected into a bean's field or setter, or into a parameter if {@code bean} is null. There is no lock, because
 * a setter may take an application's lock and deadlock. Instead, each thread checks the snapshot again after setting
 * the value, so the last thread to finish leaves the newest text.
 */
final class InjectedValue {

    private static final Log LOG = LogFactory.getLog(InjectedValue.class);

    private final CatalogBeans catalogs;
    private final @Nullable Object bean;
    // Prevents recursion when a setter starts a reload.
    private final Set<Thread> refreshing = ConcurrentHashMap.newKeySet();
    private volatile TextRequests.Answer last;

    InjectedValue(CatalogBeans catalogs, TextRequests.Answer filled, @Nullable Object bean) {
        this.catalogs = catalogs;
        this.last = filled;
        this.bean = bean;
    }

    /** Updates the value to the current snapshot. A failure is only logged, so that it can't stop other values. */
    void refresh() {
        if (refreshing.add(Thread.currentThread())) {
            try {
                update();
            } finally {
                refreshing.remove(Thread.currentThread());
            }
        }
    }

    private void update() {
        TextRequests.Answer injected = last;
        TextRequest request = injected.request();
        while (catalogs.store().snapshot() != injected.snapshot()) {
            Snapshot now = catalogs.store().snapshot();
            Object value = injected.value();
            try {
                Object next = request.value(catalogs);
                boolean stillLive = request.form().isLive() && value != null && next != null;
                // A setter may compute something from a live value, so call the setter again when the text changes.
                if (stillLive
                        ? bean != null
                                && now.labelsChangedSince(injected.snapshot()).contains(request.label())
                        : !Objects.equals(value, next)) {
                    inject(request, next);
                    value = next;
                }
            } catch (Throwable e) {
                LOG.warn("Couldn't inject the reloaded text into " + request.point(), e);
            }
            injected = new TextRequests.Answer(request, value, now);
            last = injected;
        }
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
