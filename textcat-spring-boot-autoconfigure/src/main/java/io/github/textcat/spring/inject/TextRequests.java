package io.github.textcat.spring.inject;

import io.github.textcat.MissingLabelException;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.catalog.LiveCatalog;
import io.github.textcat.catalog.Snapshot;
import io.github.textcat.spring.store.CatalogBeans;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/** Everything that a context's points ask of the catalogs. It checks that at start-up and before each reload. */
final class TextRequests {

    private final CatalogBeans catalogs;
    private final Environment environment;
    private final Map<TextPoint, TextRequest> byPoint = new ConcurrentHashMap<>();
    private final Set<TextRequest> held = ConcurrentHashMap.newKeySet();

    TextRequests(CatalogBeans catalogs, Environment environment) {
        this.catalogs = catalogs;
        this.environment = environment;
    }

    /** Takes on a scan's points, and reports all that the files can't fill. */
    void admit(BeanScan scan) {
        List<Fault> faults = new ArrayList<>(scan.faults());
        for (TextPoint point : scan.points()) {
            try {
                of(point);
            } catch (TextCatalogException e) {
                faults.add(new Fault(point.toString(), e));
            }
        }
        faults.addAll(faultsIn(catalogs.store().snapshot(), null));
        Fault.report(faults);
    }

    /** Reports all that the application's own {@code textCatalog} bean can't fill, now that it can be made. */
    void checkReplacedPrimary() {
        if (catalogs.isReplaced("")) {
            Fault.report(faults(
                    request -> catalogs.isReplaced(request.catalog()), request -> request.find(catalogs.catalog(""))));
        }
    }

    /** Refuses a snapshot that lacks something that is needed. */
    void guard(Snapshot next) {
        Fault.report(faultsIn(next, catalogs.store().snapshot()));
    }

    /** Resolves a point, and keeps its request from then on. */
    private TextRequest of(TextPoint point) {
        TextRequest request = TextRequest.of(
                point,
                environment,
                catalogs.store().snapshot().defaultLocale(),
                catalogs.store().loader().tags());
        byPoint.put(point, request);
        return request;
    }

    /** Resolves and fills a point. One that fails is forgotten, so that it can't block reloads. */
    Answer fill(TextPoint point) {
        try {
            TextRequest request = of(point);
            Snapshot snapshot = catalogs.store().snapshot();
            requireCatalog(request, snapshot);
            Object value = request.value(catalogs);
            // A handle that can't be taken back needs its entry, even though it was optional.
            if (value != null && request.optional() && request.form().isLive() && !point.isSettable()) {
                held.add(request.required());
            }
            return new Answer(request, value, snapshot);
        } catch (TextCatalogException e) {
            checkReplacedPrimary();
            byPoint.remove(point);
            throw Fault.combine(List.of(new Fault(point.toString(), e)));
        }
    }

    private List<Fault> faultsIn(Snapshot snapshot, @Nullable Snapshot before) {
        return faults(request -> !catalogs.isReplaced(request.catalog()), request -> {
            TextCatalog view = viewOf(request, snapshot);
            if (before != null && !request.optional()) {
                requireStillThere(request.label(), request.localize(viewOf(request, before)), request.localize(view));
            }
            requireCatalog(request, snapshot);
            request.find(view);
        });
    }

    /** For a label that an edit removed, the line where it stood is the place to look. */
    private static void requireStillThere(String label, TextCatalog before, TextCatalog after) {
        try {
            if (before.find(label).isPresent()) {
                after.get(label);
            }
        } catch (MissingLabelException e) {
            throw new TextCatalogException(
                    before.text(label).origin() + ": The label has gone. " + e.description(), e.action(), e);
        }
    }

    private static TextCatalog viewOf(TextRequest request, Snapshot snapshot) {
        return LiveCatalog.of(snapshot, request.catalog().isEmpty() ? List.of() : List.of(request.catalog()));
    }

    private static void requireCatalog(TextRequest request, Snapshot snapshot) {
        if (!request.optional() && !request.catalog().isEmpty()) {
            snapshot.requireCatalog(request.catalog(), "@CatalogText");
        }
    }

    private List<Fault> faults(Predicate<TextRequest> which, Consumer<TextRequest> check) {
        List<Fault> faults = new ArrayList<>();
        Stream.concat(byPoint.values().stream(), held.stream()).filter(which).forEach(request -> {
            try {
                check.accept(request);
            } catch (TextCatalogException e) {
                faults.add(new Fault(request.point().toString(), e));
            }
        });
        faults.sort(Comparator.comparing(Fault::place));
        return faults;
    }

    /** A request's value, which is from that snapshot or a later one. */
    record Answer(TextRequest request, @Nullable Object value, Snapshot snapshot) {

        Object wrapped() {
            return request.wrap(value);
        }
    }
}
