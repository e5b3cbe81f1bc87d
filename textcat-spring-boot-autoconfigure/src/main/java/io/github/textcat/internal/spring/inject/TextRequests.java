package io.github.textcat.internal.spring.inject;

import io.github.textcat.MissingLabelException;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.CodeReport;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.spring.store.AnnotationValues;
import io.github.textcat.internal.spring.store.CatalogBeans;
import io.github.textcat.internal.spring.store.ReloadGuard;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Failures;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that a context's injection points ask of the catalogs. */
final class TextRequests implements ReloadGuard {

    private final CatalogBeans catalogs;
    private final AnnotationValues values;
    private final Map<InjectionPoint, TextRequest> byPoint = new ConcurrentHashMap<>();
    private final Set<TextRequest> irreplaceable = ConcurrentHashMap.newKeySet();

    TextRequests(CatalogBeans catalogs, AnnotationValues values) {
        this.catalogs = catalogs;
        this.values = values;
    }

    /** Resolves a point's attributes, and remembers its request for the checks. */
    TextRequest add(InjectionPoint point) {
        TextRequest request =
                TextRequest.of(point, values, catalogs.store().snapshot().defaultLocale());
        byPoint.put(point, request);
        return request;
    }

    /** Finds a point's value. A point that fails is removed, because it would block every reload. */
    Answer fill(InjectionPoint point) {
        try {
            TextRequest request = add(point);
            Snapshot snapshot = catalogs.store().snapshot();
            requireCatalog(request, snapshot);
            Object value = request.value(catalogs);
            // A handle given to a constructor can't be replaced, so reject a reload that removes its label.
            if (value != null && request.optional() && request.form().isLive() && !point.isSettable()) {
                irreplaceable.add(request.required());
            }
            return new Answer(request, value, snapshot);
        } catch (TextCatalogException e) {
            Failures errors = checkReplacedPrimary();
            byPoint.remove(point);
            errors.add(point.heading(), e);
            throw errors.toException();
        }
    }

    /** Checks the requests for the application's own {@code textCatalog} bean. The check creates that bean. */
    Failures checkReplacedPrimary() {
        Failures errors = new Failures();
        checkEach(errors, request -> {
            if (catalogs.isReplaced(request.catalog())) {
                catalogs.readShared("", request::find);
            }
        });
        return errors;
    }

    @Override
    public void checkShared(Snapshot current, Snapshot next, CodeReport report) {
        if (!byPoint.isEmpty()) {
            checkEach(report.errors(), request -> check(request, current, next, report));
        }
    }

    /** Only a {@code Text} follows the tenant. */
    @Override
    public void checkTenant(Snapshot current, Snapshot next, CodeReport report) {
        checkEach(report.errors(), request -> {
            if (request.form() == TextRequest.Form.HANDLE) {
                check(request, current, next, report);
            }
        });
    }

    @Override
    public Stream<String> labelsInUse() {
        return byPoint.values().stream().map(TextRequest::label);
    }

    @Override
    public boolean readsOnlyTheFiles() {
        return byPoint.isEmpty() || !catalogs.hasOwnView();
    }

    private void check(TextRequest request, Snapshot current, Snapshot next, CodeReport report) {
        LiveCatalog before = catalogs.after(request.catalog(), current, current);
        LiveCatalog after = catalogs.after(request.catalog(), current, next);
        if (before != null && after != null) {
            if (!request.optional()) {
                requireStillThere(request.label(), request.localize(before), request.localize(after));
            }
            requireCatalog(request, next);
            request.find(after);
            InjectedIncludes.check(request, before, after, report);
        }
    }

    /** If an edit removed the label, reports the line where the label was. */
    private static void requireStillThere(String label, TextCatalog before, TextCatalog after) {
        try {
            if (before.find(label).isPresent()) {
                after.get(label);
            }
        } catch (MissingLabelException e) {
            String removed = before.text(label).origin() + ": The label was removed. ";
            throw new TextCatalogException(removed + e.description(), e.action(), e);
        }
    }

    private static void requireCatalog(TextRequest request, Snapshot snapshot) {
        if (!request.optional() && !request.catalog().isEmpty()) {
            snapshot.requireCatalog(request.catalog(), "@CatalogText");
        }
    }

    private void checkEach(Failures errors, Consumer<TextRequest> check) {
        Stream.concat(byPoint.values().stream(), irreplaceable.stream())
                .sorted(Comparator.comparing(request -> request.point().heading()))
                .forEach(request -> errors.attempt(request.point().heading(), () -> check.accept(request)));
    }

    /** A request's value, read from {@code snapshot} or from a later snapshot. */
    record Answer(TextRequest request, @Nullable Object value, Snapshot snapshot) {
        Object wrapped() {
            return request.wrap(value);
        }
    }
}
