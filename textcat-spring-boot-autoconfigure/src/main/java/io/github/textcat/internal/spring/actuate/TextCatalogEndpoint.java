package io.github.textcat.internal.spring.actuate;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.spring.reload.Reloader;
import io.github.textcat.internal.spring.store.CatalogStore;
import io.github.textcat.internal.state.CatalogState;
import io.github.textcat.internal.wording.Finding;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.WriteOperation;

/** Describes the catalogs and reloads them. Of an entry's text, it returns only what a finding quotes. */
@Endpoint(id = "textcat")
public record TextCatalogEndpoint(CatalogStore store, Reloader reloader) {

    @ReadOperation
    public Report describe() {
        CatalogState checked = store.current();
        Snapshot snapshot = checked.snapshot();
        Map<String, Catalog> catalogs = new LinkedHashMap<>();
        for (String name : snapshot.catalogNames()) {
            List<SourceFile> files = new ArrayList<>();
            Map<String, List<String>> labels = new LinkedHashMap<>();
            for (CatalogFile file : snapshot.files(name)) {
                files.add(new SourceFile(
                        file.source(), file.placement().address(), file.locale().toLanguageTag()));
                for (Entry entry : file.entries()) {
                    labels.computeIfAbsent(entry.label(), label -> new ArrayList<>())
                            .add(entry.origin().toString());
                }
            }
            catalogs.put(name, new Catalog(snapshot.translations(name), files, labels));
        }
        List<String> problems = new ArrayList<>();
        List<String> hints = new ArrayList<>();
        for (Finding finding : checked.allFindings()) {
            (finding.hint() ? hints : problems).add(finding.problem().toString());
        }
        Reloader.Outcome last = reloader.lastOutcome();
        Reload reload = last == null ? null : new Reload(last.time().toString(), last.changedLabels(), last.error());
        Map<String, List<String>> tenants = new LinkedHashMap<>();
        checked.tenants()
                .forEach((name, tenant) -> tenants.put(
                        name,
                        tenant.snapshot().tenantFiles().stream()
                                .map(CatalogFile::source)
                                .toList()));
        return new Report(catalogs, tenants, problems, hints, reload);
    }

    @WriteOperation
    public Reload reload() {
        try {
            Set<String> changed = reloader.reload();
            return new Reload(Instant.now().toString(), changed, null);
        } catch (TextCatalogException e) {
            return new Reload(Instant.now().toString(), Set.of(), e.getMessage());
        }
    }

    /** The response of the read operation. */
    public record Report(
            Map<String, Catalog> catalogs,
            Map<String, List<String>> tenants,
            List<String> problems,
            List<String> hints,
            @Nullable Reload lastReload)
            implements OperationResponseBody {}

    /** A catalog's translations, its files, and each label's origins. */
    public record Catalog(List<String> locales, List<SourceFile> files, Map<String, List<String>> labels) {}

    /** A file's name as shown in origins, its full path or URL, and its language tag. */
    public record SourceFile(String source, String location, String locale) {}

    /** How a reload ended. */
    public record Reload(
            String time,
            Set<String> changedLabels,
            @Nullable String error) implements OperationResponseBody {}
}
