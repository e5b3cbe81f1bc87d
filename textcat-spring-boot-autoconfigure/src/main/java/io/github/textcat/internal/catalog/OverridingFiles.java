package io.github.textcat.internal.catalog;

import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.naming.CatalogAndLocale;
import io.github.textcat.internal.naming.CatalogNames;
import io.github.textcat.internal.naming.LocaleTags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives files that were loaded on their own the catalogs, locales and languages of what they override. */
public final class OverridingFiles {

    private OverridingFiles() {}

    /** {@code originals} are the entries of the overridden files, for a reader whose language has no translation. */
    public static List<CatalogFile> place(List<CatalogFile> files, List<CatalogFile> overridden, Entries originals) {
        Map<CatalogAndLocale, List<ParsedFile>> found = new HashMap<>();
        Set<String> languages = new HashSet<>();
        for (CatalogFile file : overridden) {
            found.computeIfAbsent(CatalogAndLocale.base(file.catalog()), name -> new ArrayList<>())
                    .add(file.parsed());
            languages.add(file.locale().getLanguage());
        }
        languages.remove("");
        files.forEach(file -> found.putIfAbsent(nameOf(file), List.of(file.parsed())));
        CatalogNames names = new CatalogNames(found, new LocaleTags(languages), Locale.ROOT);
        List<CatalogFile> placed = new ArrayList<>();
        for (CatalogFile file : files) {
            CatalogAndLocale name = names.settle(nameOf(file));
            Locale language = name.isTranslation() ? name.locale() : languageOf(file, files, originals);
            Placement placement =
                    new Placement(name.catalog(), name.locale(), language, 0, 0, file.source(), false, name.loose());
            placed.add(new CatalogFile(placement, file.parsed()));
        }
        return placed;
    }

    private static CatalogAndLocale nameOf(CatalogFile file) {
        return CatalogAndLocale.base(file.source().replaceFirst("\\.[^.]*$", ""));
    }

    /** That of the first entry that the file overrides. A file with only new labels follows the files beside it. */
    private static Locale languageOf(CatalogFile base, List<CatalogFile> files, Entries originals) {
        return Stream.concat(Stream.of(base), files.stream())
                .flatMap(file -> file.entries().stream())
                .map(override -> originalOf(override, originals))
                .filter(Objects::nonNull)
                .map(original -> original.placement().language())
                .findFirst()
                .orElse(Locale.ROOT);
    }

    /** The entry whose place an override takes, in any catalog. Null if there is none, or no single one. */
    private static @Nullable Entry originalOf(Entry override, Entries originals) {
        try {
            return override.isNote() ? null : originals.findAnywhere(override.label(), override);
        } catch (TiedLabelException e) {
            return null;
        }
    }
}
