package io.github.textcat.spring.store;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.catalog.LiveCatalog;
import io.github.textcat.catalog.Snapshot;
import io.github.textcat.spring.location.CatalogLoader;
import io.github.textcat.spring.location.Scan;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;

/** Holds the current snapshot, which is loaded on construction. Everything else reads it through live views. */
public final class CatalogStore {

    private static final Log LOG = LogFactory.getLog(CatalogStore.class);
    private static final int PROBLEMS_LOGGED = 5;

    private final CatalogLoader loader;
    private final boolean strict;
    private final Scan firstScan;
    private final AtomicReference<Snapshot> current;
    private volatile long loadedAt = System.currentTimeMillis();

    public CatalogStore(CatalogLoader loader, boolean strict) {
        this.loader = loader;
        this.strict = strict;
        this.firstScan = loader.scan();
        Snapshot first = load(firstScan);
        this.current = new AtomicReference<>(first);
        LOG.info(summary(first));
        logProblems(first.problems(List.of()));
    }

    /** Reads a snapshot and, if strict, refuses one with problems. It doesn't become current. */
    public Snapshot load(Scan scan) {
        Snapshot snapshot = loader.load(scan);
        List<Problem> problems = strict ? snapshot.problems(List.of()) : List.of();
        if (!problems.isEmpty()) {
            throw new TextCatalogException(
                    problems.stream().map(Problem::toString).collect(Collectors.joining("\n")),
                    "Mend what is listed, or set textcat.strict=false to have it logged instead.");
        }
        return snapshot;
    }

    public void swap(Snapshot next) {
        current.set(next);
        loadedAt = System.currentTimeMillis();
    }

    public void logNewProblems(Snapshot previous, Snapshot next) {
        // Edits move lines, so a problem is known by its file and its words.
        Set<String> known = previous.problems(List.of()).stream()
                .map(CatalogStore::withoutLines)
                .collect(Collectors.toSet());
        logProblems(next.problems(List.of()).stream()
                .filter(problem -> !known.contains(withoutLines(problem)))
                .toList());
    }

    private static String withoutLines(Problem problem) {
        return problem.origin().source() + problem.message().replaceAll("(:|line )\\d+", "");
    }

    /** A live view of the named catalogs, later ones winning, or of all if none is named. */
    public TextCatalog view(List<String> names) {
        return new LiveCatalog(current, names, CatalogStore::threadLocale);
    }

    // Not LocaleContextHolder.getLocale(), which falls back on the host's.
    private static @Nullable Locale threadLocale() {
        LocaleContext context = LocaleContextHolder.getLocaleContext();
        return context == null ? null : context.getLocale();
    }

    public Snapshot snapshot() {
        return requireNonNull(current.get());
    }

    public CatalogLoader loader() {
        return loader;
    }

    public Scan firstScan() {
        return firstScan;
    }

    /** When the current snapshot became current, in epoch milliseconds. */
    public long loadedAt() {
        return loadedAt;
    }

    private String summary(Snapshot snapshot) {
        if (snapshot.files().isEmpty()) {
            return "Found no text catalogs in " + loader.locations();
        }
        int entries = snapshot.files().stream()
                .mapToInt(file -> file.parsed().sections().size())
                .sum();
        StringJoiner catalogs = new StringJoiner(", ");
        for (String name : snapshot.catalogNames()) {
            List<String> tags = snapshot.translations(name);
            catalogs.add(tags.isEmpty() ? name : name + " " + tags);
        }
        return "Loaded text catalogs (files: " + snapshot.files().size() + ", entries: " + entries + "): " + catalogs;
    }

    private static void logProblems(List<Problem> problems) {
        if (problems.isEmpty()) {
            return;
        }
        StringBuilder message = new StringBuilder("Problems in text catalogs (" + problems.size() + "):");
        problems.stream()
                .limit(PROBLEMS_LOGGED)
                .forEach(problem -> message.append("\n  ").append(problem));
        if (problems.size() > PROBLEMS_LOGGED) {
            message.append("\n  and ")
                    .append(problems.size() - PROBLEMS_LOGGED)
                    .append(" more; textcat.strict=true lists them all.");
        }
        LOG.warn(message);
    }
}
