package io.github.textcat.internal.catalog;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.wording.Finding;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every catalog at one moment. Immutable, apart from caches.
 *
 * <p>A tenant's snapshot has the shared files and then its own. It keeps only its own, and asks the shared snapshot for
 * the rest, so its size doesn't depend on theirs.
 */
public final class Snapshot {

    /** When it was made, in epoch milliseconds. */
    public final long loadedAt = System.currentTimeMillis();

    private final @Nullable Snapshot shared;
    private final List<CatalogFile> ownFiles;
    private final Map<String, List<CatalogFile>> ownCatalogs = new TreeMap<>();
    private final Set<String> catalogNames;
    private final Set<Locale> locales;
    private final LocaleFallback fallback;
    private final Locale defaultLocale;
    private final List<Problem> unread;
    private final List<Finding> unusedOverrides;
    private final OpenCatalogs open;
    private final Map<List<String>, CatalogSelection> selections = new ConcurrentHashMap<>();

    // Made on first use. A race at worst makes one twice.
    private volatile @Nullable Set<Locale> overriddenLocales;
    private volatile @Nullable Map<String, List<Entry>> byLabel;

    /**
     * Creates a snapshot.
     *
     * @param unread a hint for each file that lies beside the catalogs and isn't read
     * @param defaultLocale the root locale if none is set
     */
    public Snapshot(List<CatalogFile> files, List<Problem> unread, Locale defaultLocale) {
        this(null, files, unread, defaultLocale, List.of(), OpenCatalogs.ALL);
    }

    private Snapshot(
            @Nullable Snapshot shared,
            List<CatalogFile> files,
            List<Problem> unread,
            Locale defaultLocale,
            List<Finding> unusedOverrides,
            OpenCatalogs open) {
        this.shared = shared;
        this.unusedOverrides = unusedOverrides;
        this.open = open;
        this.ownFiles = List.copyOf(files);
        this.unread = List.copyOf(unread);
        this.defaultLocale = defaultLocale;
        Set<Locale> ownLocales = new LinkedHashSet<>();
        for (CatalogFile file : files) {
            ownCatalogs
                    .computeIfAbsent(file.catalog(), name -> new ArrayList<>())
                    .add(file);
            ownLocales.add(file.locale());
        }
        this.catalogNames = union(shared == null ? Set.of() : shared.catalogNames, ownCatalogs.keySet());
        this.locales = union(shared == null ? Set.of(Locale.ROOT) : shared.locales, ownLocales);
        this.fallback = shared != null && shared.fallback.knows(ownLocales)
                ? shared.fallback
                : new LocaleFallback(files(), defaultLocale);
    }

    private static <T> Set<T> union(Set<T> known, Set<T> more) {
        if (known.containsAll(more)) {
            return known;
        }
        Set<T> all = new LinkedHashSet<>(known);
        all.addAll(more);
        return Collections.unmodifiableSet(all);
    }

    /** This snapshot with a tenant's files after its own. */
    Snapshot withTenant(
            List<CatalogFile> files, List<Problem> unreadOfTenant, List<Finding> unused, OpenCatalogs changeable) {
        return new Snapshot(this, files, unreadOfTenant, defaultLocale, unused, changeable);
    }

    boolean isOfTenant() {
        return shared != null;
    }

    /** Whether it is a shared catalog that this tenant may not change. */
    boolean isClosed(String catalog) {
        return open.closes(catalog) && shared().catalogNames.contains(catalog);
    }

    boolean hasClosedCatalogs() {
        return !open.names().isEmpty();
    }

    /** A finding for the entries of the tenant's folder that were left out. */
    public List<Finding> unusedOverrides() {
        return unusedOverrides;
    }

    /** A label's entries in all catalogs and locales. */
    public List<Entry> entriesWith(String label) {
        Map<String, List<Entry>> index = byLabel;
        if (index == null) {
            index = files().stream()
                    .flatMap(file -> file.entries().stream())
                    .collect(Collectors.groupingBy(Entry::label));
            byLabel = index;
        }
        return index.getOrDefault(label, List.of());
    }

    /** The labels, and those that their entries include in any catalog and locale. */
    public Set<String> withAllTheyInclude(Set<String> labels) {
        Set<String> found = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(labels);
        while (!pending.isEmpty()) {
            String label = pending.remove();
            if (found.add(label)) {
                entriesWith(label).forEach(entry -> pending.addAll(entry.includedLabels()));
            }
        }
        return found;
    }

    /** The snapshot without any tenant's files, which may be this one. */
    public Snapshot shared() {
        return requireNonNullElse(shared, this);
    }

    /** The tenant's own files. Empty for the shared snapshot. */
    public List<CatalogFile> tenantFiles() {
        return shared == null ? List.of() : ownFiles;
    }

    /** The entries of those files, without the notes. */
    public List<Entry> tenantEntries() {
        List<Entry> entries = new ArrayList<>();
        for (CatalogFile file : tenantFiles()) {
            entries.addAll(file.entries());
        }
        entries.removeIf(Entry::isNote);
        return entries;
    }

    public List<CatalogFile> files() {
        return shared == null ? ownFiles : concat(shared.ownFiles, ownFiles);
    }

    public List<CatalogFile> files(String catalog) {
        return shared == null ? ownFiles(catalog) : concat(shared.ownFiles(catalog), ownFiles(catalog));
    }

    List<CatalogFile> ownFiles() {
        return ownFiles;
    }

    List<CatalogFile> ownFiles(String catalog) {
        return Collections.unmodifiableList(ownCatalogs.getOrDefault(catalog, List.of()));
    }

    static List<CatalogFile> concat(List<CatalogFile> first, List<CatalogFile> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    public Set<String> catalogNames() {
        return catalogNames;
    }

    /** Whether one of a tenant's entries wins along a chain of locales. If none does, the tenant has the shared text there. */
    boolean overridesAlong(List<Locale> chain) {
        for (CatalogFile file : ownFiles) {
            if (chain.contains(file.locale())) {
                LabelTable others = shared().select(List.of(file.catalog())).tableFor(chain);
                for (Entry entry : file.entries()) {
                    if (!entry.isNote() && !others.outranks(entry)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private Set<Locale> findOverriddenLocales() {
        Set<Locale> overridden = new LinkedHashSet<>();
        for (Locale locale : locales) {
            if (overridesAlong(chain(locale))) {
                overridden.add(locale);
            }
        }
        return Collections.unmodifiableSet(overridden);
    }

    /** Its locales, but for a tenant only those in which it has other text than the shared files. */
    public Set<Locale> localesToCheck() {
        Set<Locale> known = shared == null ? locales : overriddenLocales;
        if (known == null) {
            known = findOverriddenLocales();
            overriddenLocales = known;
        }
        return known;
    }

    /** The root locale, which stands for every language that has no file, and the locale of every file. */
    public Set<Locale> locales() {
        return locales;
    }

    /** The files' locales that answer for a requested locale, closest first. */
    public List<Locale> chain(Locale requested) {
        return fallback.chain(requested);
    }

    /** One catalog's entries in each locale that is to be checked. */
    public List<Entries> inEveryLocale(String catalog) {
        return localesToCheck().stream().map(select(List.of(catalog))::entries).toList();
    }

    /** The language tags of a catalog's translations. */
    public List<String> translations(String catalog) {
        return files(catalog).stream()
                .map(CatalogFile::locale)
                .filter(locale -> !locale.equals(Locale.ROOT))
                .map(Locale::toLanguageTag)
                .distinct()
                .sorted()
                .toList();
    }

    public void requireCatalog(String name, String where) {
        if (!catalogNames.contains(name)) {
            throw new TextCatalogException(
                    "There is no catalog named '" + name + "'. The catalogs are " + catalogNames() + ".",
                    "Correct the name in " + where + ". It is the file's name without a language or extension."
                            + " If the file is in another folder, add it to textcat.locations.");
        }
    }

    public List<Problem> unread() {
        return unread;
    }

    /** The labels that were added, removed or given other text since an earlier snapshot, in any file. */
    public Set<String> labelsChangedSince(Snapshot earlier) {
        Map<Version, Long> counts = Stream.concat(earlier.entriesNotIn(this), entriesNotIn(earlier))
                .map(entry -> new Version(entry.placement(), entry.label(), entry.text()))
                .collect(Collectors.groupingBy(version -> version, Collectors.counting()));
        // A version that both snapshots have is counted twice.
        counts.values().removeIf(count -> count == 2);
        Set<String> changed = new TreeSet<>();
        counts.keySet().forEach(version -> changed.add(version.label()));
        return Collections.unmodifiableSet(changed);
    }

    /** The entries that another snapshot lacks, or has in a different version. */
    public Stream<Entry> entriesNotIn(Snapshot other) {
        Set<Entry> kept = other.entriesOfFilesNotIn(this).collect(Collectors.toSet());
        return entriesOfFilesNotIn(other).filter(entry -> !kept.contains(entry));
    }

    private Stream<Entry> entriesOfFilesNotIn(Snapshot other) {
        Set<CatalogFile> common = new HashSet<>(other.files());
        return files().stream().filter(file -> !common.contains(file)).flatMap(file -> file.entries().stream());
    }

    public Locale defaultLocale() {
        return defaultLocale;
    }

    /** The named catalogs, later ones winning, or all of them if none is named. */
    public CatalogSelection select(List<String> names) {
        CatalogSelection known = selections.get(names);
        return known != null ? known : selections.computeIfAbsent(names, key -> new CatalogSelection(this, key));
    }

    private record Version(Placement placement, String label, String text) {}
}
