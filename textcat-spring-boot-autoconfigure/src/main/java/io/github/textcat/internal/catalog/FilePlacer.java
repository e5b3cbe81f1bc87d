package io.github.textcat.internal.catalog;

import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.naming.CatalogAndLocale;
import io.github.textcat.internal.naming.CatalogNames;
import io.github.textcat.internal.naming.LocaleTags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Gives files their catalogs and locales, for locations, tenants and the command alike. */
public record FilePlacer(LocaleTags tags, Locale defaultLocale) {

    public static final FilePlacer STANDARD = new FilePlacer(LocaleTags.STANDARD, Locale.ROOT);

    public List<CatalogFile> place(List<UnplacedFile> files) {
        return place(files, catalog -> List.of(), List.of());
    }

    /**
     * A file that two locations have found belongs to the later one, so listing a file again makes it win.
     *
     * @param below gives a catalog's files that these are placed on top of, which have a say in what a name means
     * @param earlier the last result, of which all that is unchanged is kept
     */
    public List<CatalogFile> place(
            List<UnplacedFile> files, Function<String, List<CatalogFile>> below, List<CatalogFile> earlier) {
        if (files.isEmpty()) {
            return List.of();
        }
        CatalogNames names = namesOf(files, below);
        Map<Placement, CatalogFile> known = new HashMap<>();
        earlier.forEach(file -> known.put(file.placement(), file));
        Map<List<String>, CatalogFile> placed = new LinkedHashMap<>();
        for (UnplacedFile file : files) {
            CatalogAndLocale name = names.settle(file.name());
            Placement placement = new Placement(
                    name.catalog(),
                    name.locale(),
                    names.languageOf(name),
                    file.location(),
                    file.root(),
                    file.address(),
                    file.library(),
                    name.loose());
            CatalogFile last = known.get(placement);
            placed.put(
                    List.of(name.catalog(), file.address()),
                    last == null ? new CatalogFile(placement, file.parsed()) : last.updated(file.parsed()));
        }
        return List.copyOf(placed.values());
    }

    private CatalogNames namesOf(List<UnplacedFile> files, Function<String, List<CatalogFile>> below) {
        Map<CatalogAndLocale, List<ParsedFile>> found = new HashMap<>();
        Set<String> possibleCatalogs = new HashSet<>();
        for (UnplacedFile file : files) {
            found.computeIfAbsent(file.name(), name -> new ArrayList<>()).add(file.parsed());
            possibleCatalogs.add(file.name().catalog());
            for (CatalogAndLocale split : tags.splits(file.name().catalog())) {
                possibleCatalogs.add(split.catalog());
            }
        }
        for (String catalog : possibleCatalogs) {
            for (CatalogFile file : below.apply(catalog)) {
                CatalogAndLocale name = new CatalogAndLocale(catalog, file.locale(), false);
                found.computeIfAbsent(name, same -> new ArrayList<>()).add(file.parsed());
            }
        }
        return new CatalogNames(found, tags, defaultLocale);
    }
}
