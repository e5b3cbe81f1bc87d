package io.github.textcat.internal.catalog;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import java.util.ArrayList;
import java.util.Collections;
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

/** Every catalog at one moment. Immutable, apart from caches. */
public final class Snapshot {

    /** When it was made, in epoch milliseconds. */
    public final long loadedAt = System.currentTimeMillis();

    private final List<CatalogFile> files;
    private final Locale defaultLocale;
    private final Map<String, List<CatalogFile>> catalogs = new TreeMap<>();
    private final Map<List<String>, CatalogSelection> selections = new ConcurrentHashMap<>();
    private final Set<Locale> locales = new LinkedHashSet<>(List.of(Locale.ROOT));
    private final List<Problem> unread;
    private final LocaleFallback fallback;

    /**
     * Creates a snapshot.
     *
     * @param unread a hint for each file that lies beside the catalogs and isn't read
     * @param defaultLocale the root locale if none is set
     */
    public Snapshot(List<CatalogFile> files, List<Problem> unread, Locale defaultLocale) {
        this.unread = List.copyOf(unread);
        this.files = List.copyOf(files);
        this.defaultLocale = defaultLocale;
        this.fallback = new LocaleFallback(files, defaultLocale);
        for (CatalogFile file : files) {
            catalogs.computeIfAbsent(file.catalog(), name -> new ArrayList<>()).add(file);
            locales.add(file.locale());
        }
    }

    public List<CatalogFile> files() {
        return files;
    }

    public List<CatalogFile> files(String catalog) {
        return Collections.unmodifiableList(catalogs.getOrDefault(catalog, List.of()));
    }

    public Set<String> catalogNames() {
        return Collections.unmodifiableSet(catalogs.keySet());
    }

    /** The root locale, which stands for every language that has no file, and the locale of every file. */
    public Set<Locale> locales() {
        return Collections.unmodifiableSet(locales);
    }

    /** The files' locales that answer for a requested locale, closest first. */
    public List<Locale> chain(Locale requested) {
        return fallback.chain(requested);
    }

    /** One catalog's entries in each of those locales. */
    public List<Entries> inEveryLocale(String catalog) {
        return locales().stream().map(select(List.of(catalog))::entries).toList();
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
        if (!catalogs.containsKey(name)) {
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

    /** Whether all files have the same labels as in an earlier snapshot, each with the same includes. */
    public boolean hasSameIncludesAs(Snapshot earlier) {
        return includesOf(entriesNotIn(earlier)).equals(includesOf(earlier.entriesNotIn(this)));
    }

    private static Set<Includes> includesOf(Stream<Entry> entries) {
        return entries.map(entry -> new Includes(entry.placement(), entry.label(), entry.includedLabels()))
                .collect(Collectors.toSet());
    }

    /** The entries that another snapshot lacks, or has in a different version. */
    public Stream<Entry> entriesNotIn(Snapshot other) {
        Set<Entry> kept = other.entriesOfFilesNotIn(this).collect(Collectors.toSet());
        return entriesOfFilesNotIn(other).filter(entry -> !kept.contains(entry));
    }

    private Stream<Entry> entriesOfFilesNotIn(Snapshot other) {
        Set<CatalogFile> shared = new HashSet<>(other.files);
        return files.stream().filter(file -> !shared.contains(file)).flatMap(file -> file.entries().stream());
    }

    public Locale defaultLocale() {
        return defaultLocale;
    }

    /** The named catalogs, later ones winning, or all of them if none is named. */
    public CatalogSelection select(List<String> names) {
        return selections.computeIfAbsent(names, key -> new CatalogSelection(this, key));
    }

    private record Includes(Placement placement, String label, List<String> includedLabels) {}

    private record Version(Placement placement, String label, String text) {}
}
