package io.github.textcat.spring.store;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.catalog.LiveCatalog;
import io.github.textcat.catalog.Snapshot;
import io.github.textcat.check.Finding;
import io.github.textcat.check.Summary;
import io.github.textcat.format.Quotes;
import io.github.textcat.spring.location.CatalogLoader;
import io.github.textcat.spring.location.Scan;
import io.github.textcat.template.Surroundings;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;

/** Holds the current snapshot, which is loaded on construction. Everything else reads it through live views. */
public final class CatalogStore {

    private static final Log LOG = LogFactory.getLog(CatalogStore.class);
    private static final int LISTED = 10;

    private static final Pattern LINE = Pattern.compile("(:|line )\\d+");

    private final CatalogLoader loader;
    private final boolean strict;
    private final boolean pedantic;
    private final Surroundings surroundings;
    private final Scan firstScan;
    private final AtomicReference<Snapshot> current;
    private volatile long loadedAt = System.currentTimeMillis();

    public CatalogStore(CatalogLoader loader, boolean strict, boolean pedantic, Supplier<ZoneId> zone) {
        this.surroundings = new Surroundings(zone, LOG::warn);
        this.loader = loader;
        this.strict = strict || pedantic;
        this.pedantic = pedantic;
        this.firstScan = loader.scan();
        Snapshot first = load(firstScan);
        this.current = new AtomicReference<>(first);
        LOG.info(summary(first));
        log(first.findings(List.of()));
    }

    /** Reads a snapshot and, if strict, refuses one with problems. It doesn't become current. */
    public Snapshot load(Scan scan) {
        Snapshot snapshot = loader.load(scan);
        if (strict) {
            refuse(snapshot.findings(List.of()));
        }
        return snapshot;
    }

    /** Adds the hints about bundles, which can only be found once the bean definitions are in. */
    public void addHints(Snapshot snapshot, List<Problem> hints) {
        List<Finding> findings =
                hints.stream().distinct().map(Finding::aboutBundle).toList();
        refuse(findings);
        snapshot.addFindings(findings);
        if (snapshot == snapshot()) {
            log(findings);
        }
    }

    private void refuse(List<Finding> findings) {
        List<Finding> refused =
                findings.stream().filter(finding -> pedantic || !finding.hint()).toList();
        if (!refused.isEmpty()) {
            throw new TextCatalogException(
                    Summary.worstFirst(refused).stream()
                            .map(finding -> finding.problem().toString())
                            .collect(Collectors.joining("\n")),
                    "Mend what is listed, or set textcat." + (pedantic ? "pedantic" : "strict")
                            + "=false to have it logged instead.");
        }
    }

    public void swap(Snapshot next) {
        current.set(next);
        loadedAt = System.currentTimeMillis();
    }

    public void logNewProblems(Snapshot previous, Snapshot next) {
        // Edits move lines, so a problem is known by its file and its words.
        Set<String> known = previous.findings(List.of()).stream()
                .map(CatalogStore::withoutLines)
                .collect(Collectors.toSet());
        log(next.findings(List.of()).stream()
                .filter(finding -> !known.contains(withoutLines(finding)))
                .toList());
    }

    private static String withoutLines(Finding finding) {
        return finding.problem().origin().source()
                + LINE.matcher(finding.problem().message()).replaceAll("");
    }

    /** A live view of the named catalogs, later ones winning, or of all if none is named. */
    public TextCatalog view(List<String> names) {
        return new LiveCatalog(current, names, CatalogStore::threadLocale, surroundings);
    }

    /** Not {@code LocaleContextHolder.getLocale()}, which falls back on the host's. */
    public static @Nullable Locale threadLocale() {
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
        List<String> catalogs = new ArrayList<>();
        for (String name : snapshot.catalogNames()) {
            List<String> tags = snapshot.translations(name);
            catalogs.add(tags.isEmpty() ? name : name + " [" + Quotes.some(tags, LISTED) + "]");
        }
        // As many as fit a line, and at least one.
        int listed = Math.min(catalogs.size(), 2 * LISTED);
        while (listed > 1 && Quotes.some(catalogs, listed).length() > 160) {
            listed--;
        }
        return "Loaded text catalogs (files: " + snapshot.files().size() + ", entries: " + entries + "): "
                + Quotes.some(catalogs, listed);
    }

    private static void log(List<Finding> findings) {
        if (!findings.isEmpty()) {
            LOG.warn(Summary.of(findings));
        }
    }
}
