package io.github.textcat.internal.view;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.textcat.Problem;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.state.CatalogState;
import io.github.textcat.internal.value.FormatContext;
import io.github.textcat.internal.value.FormatDefaults;
import io.github.textcat.internal.wording.Finding;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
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

/** The built-in {@link TextCatalog}. Bundles and messages read every catalog through one of these, an application's own too. */
public final class LiveCatalog implements TextCatalog {

    private final EntrySource source;
    private final @Nullable Locale fixedLocale;
    private final FormatDefaults defaults;

    LiveCatalog(EntrySource source, @Nullable Locale fixedLocale, FormatDefaults defaults) {
        this.source = source;
        this.fixedLocale = fixedLocale;
        this.defaults = defaults;
    }

    /** A view of the named catalogs in the current snapshot, later ones winning, or of all if none is named. */
    public static LiveCatalog over(
            AtomicReference<CatalogState> current,
            List<String> names,
            @Nullable Supplier<@Nullable String> currentTenant,
            FormatDefaults defaults) {
        return new LiveCatalog(new SnapshotSource(current, names, false, currentTenant), null, defaults);
    }

    /** A view of an application's catalog, which is fetched at each call. */
    public static LiveCatalog over(Supplier<TextCatalog> catalog, FormatDefaults defaults) {
        return new LiveCatalog(new ApplicationSource(catalog, true), null, defaults);
    }

    /** The catalog itself if it is built in, or else a view of it that has the given defaults. */
    public static LiveCatalog of(TextCatalog catalog, FormatDefaults defaults) {
        return catalog instanceof LiveCatalog builtIn ? builtIn : over(() -> catalog, defaults);
    }

    /** Implements {@link TextCatalog#withFallback}. */
    public static TextCatalog layered(TextCatalog first, TextCatalog second) {
        LiveCatalog front = of(first, FormatDefaults.standalone(null));
        LiveCatalog back = of(second, FormatDefaults.standalone(null));
        return new LiveCatalog(
                new LayeredSource(front.source.overriding(back.source.withoutTenant()), back.source),
                front.fixedLocale != null ? front.fixedLocale : back.fixedLocale,
                front.defaults instanceof FormatDefaults.Standalone ? back.defaults : front.defaults);
    }

    public LiveCatalog with(FormatDefaults others) {
        return new LiveCatalog(source, fixedLocale, others);
    }

    /** The view for a check, which must come to the same result on every thread. */
    public LiveCatalog withoutTenant() {
        return new LiveCatalog(source.withoutTenant(), fixedLocale, defaults);
    }

    /** That view as it would be after a reload. It ignores the thread's locale too. */
    public LiveCatalog after(Snapshot current, Snapshot next) {
        return new LiveCatalog(
                source.after(current, next), fixedLocale, FormatDefaults.standalone(next.defaultLocale()));
    }

    @Override
    public String get(String label) {
        return entries(null).get(label).text();
    }

    @Override
    public Optional<String> find(String label) {
        return Optional.ofNullable(entries(null).find(label)).map(Entry::text);
    }

    @Override
    public String raw(String label) {
        return entries(null).get(label).section().raw();
    }

    @Override
    public Text text(String label) {
        if (!has(label)) {
            entries(null).get(label); // Throws, and explains why.
        }
        return new LiveText(this, label, null, null);
    }

    /** Whether {@link #text} would succeed. This is much cheaper than its exception, which looks for similar labels. */
    public boolean has(String label) {
        return entries(null).find(label) != null || (fixedLocale == null && source.hasInOtherLocale(label));
    }

    @Override
    public Set<String> labels() {
        return entries(null).labels();
    }

    @Override
    public Map<String, String> asMap() {
        Entries entries = entries(null);
        Map<String, String> texts = new LinkedHashMap<>();
        for (String label : entries.labels()) {
            Entry entry = entries.findUnlessTied(label);
            if (entry != null && !entry.isNote()) {
                texts.put(label, entry.text());
            }
        }
        return Collections.unmodifiableMap(texts);
    }

    @Override
    public ResourceBundle asResourceBundle() {
        return MapResourceBundle.of(asMap(), context(null, null, null).locale());
    }

    @Override
    public LiveCatalog in(Locale locale) {
        return new LiveCatalog(source, requireNonNull(locale, "locale"), defaults);
    }

    @Override
    public List<Problem> problems() {
        return Finding.problemsOf(source.withoutTenant().findings(), false);
    }

    @Override
    public List<Problem> hints() {
        return Finding.problemsOf(source.withoutTenant().findings(), true);
    }

    /** The entries for one call, in the given locale or else the current one. They all come from one snapshot. */
    public Entries entries(@Nullable Locale locale) {
        Locale named = locale != null ? locale : fixedLocale;
        return source.entries(
                named != null ? named : requireNonNullElse(defaults.locale(), Locale.ROOT), named != null);
    }

    /** The context for one call, in the given locale or else the current one. */
    public FormatContext context(
            @Nullable Locale locale, @Nullable ZoneId zone, @Nullable UnaryOperator<String> escaper) {
        Locale named = locale != null ? locale : fixedLocale;
        Locale used = named != null ? named : defaults.locale();
        return new FormatContext(requireNonNullElse(used, Locale.ROOT), used != null, zone, escaper, defaults);
    }

    /** For a call that has failed with the entries that it got from this catalog. */
    public SharedFallback fallbackFor(RuntimeException failure, List<String> labels, Entries used) {
        return new SharedFallback(failure, labels, used, defaults);
    }

    /** The entries of each locale in which a label may read differently, in a new map. */
    public Map<Locale, Entries> inEveryLocale() {
        Map<Locale, Entries> all = new LinkedHashMap<>();
        for (Locale locale : source.locales()) {
            all.put(locale, entries(locale));
        }
        if (all.isEmpty()) {
            all.put(Locale.ROOT, entries(null));
        }
        return all;
    }

    public Set<String> labelsInAnyLocale() {
        return source.labelsInAnyLocale();
    }

    boolean hasFixedLocale() {
        return fixedLocale != null;
    }

    public boolean hasFiles() {
        return source.hasFiles();
    }

    @Override
    public String toString() {
        return source.toString();
    }
}
