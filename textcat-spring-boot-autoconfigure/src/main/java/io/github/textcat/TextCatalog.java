package io.github.textcat;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.view.StandaloneCatalogs;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;

/**
 * Labelled texts, read from files of {@code [label]} lines that are each followed by raw text.
 *
 * <p>Catalogs are safe across threads. No method takes or returns null. A Spring bean of this type is live: each call
 * sees the latest reload and, unless fixed by {@link #in}, the current locale. Where several catalogs share a label
 * and nothing orders them, asking for it throws a {@link TextCatalogException}.
 */
public interface TextCatalog {

    /**
     * Reads a file, or the {@code *.txt} files directly in a folder with their translations, with the default options.
     *
     * @throws TextCatalogException if it can't be read or decoded, is too large, or leaves a fence open, or if a folder has no such file
     */
    static TextCatalog load(Path file) {
        return load(file, ReadOptions.defaults());
    }

    /** Reads a file or a folder, and fails as {@link #load(Path)} does. */
    static TextCatalog load(Path file, ReadOptions options) {
        return StandaloneCatalogs.load(file, options);
    }

    /** Reads a stream to its end with the default options, and leaves it open. */
    static TextCatalog load(InputStream in) {
        return load(in, ReadOptions.defaults());
    }

    /** Reads a stream to its end and leaves it open. Fails as {@link #load(Path)} does. */
    static TextCatalog load(InputStream in, ReadOptions options) {
        return StandaloneCatalogs.read("<stream>", options, reader -> reader.read(in));
    }

    /** Reads characters to their end with the default options, and leaves the reader open. */
    static TextCatalog load(Reader in) {
        return load(in, ReadOptions.defaults());
    }

    /** Reads characters to their end and leaves the reader open. The options' encoding plays no part. */
    static TextCatalog load(Reader in, ReadOptions options) {
        return StandaloneCatalogs.read("<reader>", options, reader -> reader.read(in));
    }

    /**
     * Reads a catalog from a string. Text comes back with the platform's newline.
     *
     * @throws TextCatalogException if it leaves a fence open
     */
    static TextCatalog parse(String content) {
        return StandaloneCatalogs.read("<string>", ReadOptions.defaults(), reader -> reader.parse(content));
    }

    /**
     * Returns an entry's text as written.
     *
     * @throws MissingLabelException if no file has the label
     */
    String get(String label);

    /** Returns an entry's text as written, or empty if no file has the label. */
    Optional<String> find(String label);

    /**
     * Returns an entry's text with the file's own line breaks.
     *
     * @throws MissingLabelException if no file has the label
     */
    String raw(String label);

    /**
     * Returns a live handle on an entry.
     *
     * @throws MissingLabelException at once, if no file has the label
     */
    Text text(String label);

    /** Returns the labels in file order, as an unmodifiable snapshot. */
    Set<String> labels();

    /** Returns the texts in file order, as an unmodifiable snapshot, less any label that nothing orders. */
    Map<String, String> asMap();

    /** Returns {@link #asMap()} as a bundle. */
    ResourceBundle asResourceBundle();

    /** Returns a view fixed to a locale. It still follows reloads. */
    TextCatalog in(Locale locale);

    /**
     * Returns a live view that takes a label from this catalog if it has one for the locale or any fallback of that locale,
     * and otherwise from {@code other}. Includes are looked up in the combined view. If only one of the two catalogs is
     * a bean, or is fixed to a locale, the view has that catalog's locale and zone.
     */
    default TextCatalog withFallback(TextCatalog other) {
        return LiveCatalog.layered(this, requireNonNull(other, "other"));
    }

    /** Returns the mistakes in this catalog's files that strict mode refuses, in all locales, by file and line. */
    List<Problem> problems();

    /** Returns what is probably a mistake but may be meant, by file and line. Only pedantic mode refuses these. */
    default List<Problem> hints() {
        return List.of();
    }
}
