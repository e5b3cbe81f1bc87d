package io.github.textcat.catalog;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Problem;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.check.Checks;
import io.github.textcat.check.Finding;
import io.github.textcat.check.MissingLabels;
import io.github.textcat.format.ParsedFile;
import io.github.textcat.template.Audience;
import io.github.textcat.template.Surroundings;
import java.time.ZoneId;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A view of some catalogs in whichever snapshot is current. Each call reads one snapshot, so none mixes two. */
public final class LiveCatalog implements TextCatalog {

    private final AtomicReference<Snapshot> current;
    private final List<String> names;
    private final Supplier<@Nullable Locale> requestedLocale;
    private final boolean fixed;
    private final Surroundings surroundings;
    // Safe to share through a race: a selection's fields are final, and a stale one is replaced.
    private @Nullable CatalogSelection selection;

    /**
     * Creates a view.
     *
     * @param names the catalogs, later ones winning; all of them if empty
     * @param threadLocale the calling thread's locale, or null where it has none
     */
    public LiveCatalog(
            AtomicReference<Snapshot> current,
            List<String> names,
            Supplier<@Nullable Locale> threadLocale,
            Surroundings surroundings) {
        this(current, List.copyOf(names), threadLocale, false, surroundings);
    }

    private LiveCatalog(
            AtomicReference<Snapshot> current,
            List<String> names,
            Supplier<@Nullable Locale> locale,
            boolean fixed,
            Surroundings surroundings) {
        this.surroundings = surroundings;
        this.current = current;
        this.names = names;
        this.requestedLocale = locale;
        this.fixed = fixed;
    }

    /** A catalog of one file, which never changes. */
    public static TextCatalog of(ParsedFile file) {
        return of(
                new Snapshot(
                        List.of(new CatalogFile(Placement.alone(file.source()), file)),
                        List.of(),
                        Locale.ROOT,
                        new Checks()),
                List.of());
    }

    /** A view that follows neither reloads nor the thread's locale. */
    public static TextCatalog of(Snapshot snapshot, List<String> names) {
        return new LiveCatalog(new AtomicReference<>(snapshot), names, () -> null, Surroundings.standalone());
    }

    @Override
    public String get(String label) {
        return entry(label, locale()).text();
    }

    @Override
    public Optional<String> find(String label) {
        return Optional.ofNullable(findEntry(label, locale())).map(Entry::text);
    }

    @Override
    public String raw(String label) {
        return entry(label, locale()).section().raw();
    }

    @Override
    public Text text(String label) {
        CatalogSelection now = selection();
        Locale locale = locale();
        if (!has(label, now, locale)) {
            throw MissingLabels.explain(label, now, locale);
        }
        return new LiveText(this, label, null, null);
    }

    /** Whether {@link #text} would find a label, which spares explaining why not. */
    public boolean has(String label) {
        return has(label, selection(), locale());
    }

    private boolean has(String label, CatalogSelection now, Locale locale) {
        return now.table(locale).find(label) != null || (!fixed && now.hasWithoutFallback(label));
    }

    @Override
    public Set<String> labels() {
        return selection().table(locale()).labels();
    }

    @Override
    public Map<String, String> asMap() {
        return selection().table(locale()).texts();
    }

    @Override
    public ResourceBundle asResourceBundle() {
        return new MapBundle(asMap(), locale());
    }

    @Override
    public LiveCatalog in(Locale locale) {
        requireNonNull(locale, "locale");
        LiveCatalog view = new LiveCatalog(current, names, () -> locale, true, surroundings);
        view.selection = selection;
        return view;
    }

    @Override
    public List<Problem> problems() {
        return Finding.problems(snapshot().findings(names), false);
    }

    @Override
    public List<Problem> hints() {
        return Finding.problems(snapshot().findings(names), true);
    }

    public boolean hasFiles() {
        return !snapshot().files().isEmpty();
    }

    public @Nullable Entry findEntry(String label, Locale locale) {
        return selection().table(locale).find(label);
    }

    /** Finds the entry for {@code catalog:label}, if that catalog is one of this view's. */
    public @Nullable Entry findQualified(String code, Locale locale) {
        int colon = code.indexOf(':');
        if (colon < 0) {
            return null;
        }
        String catalog = code.substring(0, colon);
        Snapshot snapshot = snapshot();
        return (names.isEmpty() ? snapshot.catalogNames() : names).contains(catalog)
                ? snapshot.select(List.of(catalog)).table(locale).find(code.substring(colon + 1))
                : null;
    }

    public Set<String> labelsInAnyLocale() {
        return selection().labels();
    }

    /** The locales of the files of each catalog that has a label. */
    public Set<Locale> localesOfCatalogsWith(String label) {
        Snapshot snapshot = snapshot();
        Set<Locale> locales = new LinkedHashSet<>();
        selection().filesWith(label).stream()
                .map(CatalogFile::catalog)
                .distinct()
                .forEach(name -> snapshot.files(name).forEach(file -> locales.add(file.locale())));
        return locales;
    }

    public Entry entry(String label, Locale locale) {
        CatalogSelection now = selection();
        Entry entry = now.table(locale).find(label);
        if (entry == null) {
            throw MissingLabels.explain(label, now, locale);
        }
        return entry;
    }

    public Locale locale() {
        Locale requested = requestedLocale.get();
        return requested != null ? requested : snapshot().defaultLocale();
    }

    /** Whom a call writes for: in the given locale, or else the current one. */
    public Audience audience(@Nullable Locale locale, @Nullable ZoneId zone, @Nullable UnaryOperator<String> escaper) {
        Locale requested = locale != null ? locale : requestedLocale.get();
        Locale used = requested != null ? requested : snapshot().defaultLocale();
        return new Audience(used, requested != null || !used.equals(Locale.ROOT), zone, escaper, surroundings);
    }

    private Snapshot snapshot() {
        return requireNonNull(current.get());
    }

    private CatalogSelection selection() {
        Snapshot snapshot = snapshot();
        CatalogSelection known = selection;
        if (known == null || known.snapshot() != snapshot) {
            known = snapshot.select(names);
            selection = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return "TextCatalog" + (names.isEmpty() ? snapshot().catalogNames() : names);
    }
}
