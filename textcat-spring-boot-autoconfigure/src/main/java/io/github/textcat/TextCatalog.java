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
 * A set of entries, read from catalog files. An entry is a {@code [label]} line and the text below it.
 *
 * <pre>
 * TextCatalog catalog = TextCatalog.parse("[bye]\nSee you soon!");
 * catalog.get("bye"); // See you soon!
 * </pre>
 *
 * <p>A catalog is thread-safe, and no method takes or returns null. A catalog that is a Spring bean uses the latest
 * reload and the current locale for each call. If several files define a label and no rule chooses between them, the
 * label is <i>ambiguous</i>, and looking it up throws a {@link TextCatalogException}.
 */
public interface TextCatalog {

    /**
     * Reads a file or a folder with the default options. For a folder, it reads the {@code *.txt} files directly in that
     * folder, including translations.
     *
     * @throws TextCatalogException if a file can't be read or decoded, is too large or has an unclosed fence, or if
     *     the folder has no {@code *.txt} file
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

    /** Reads characters to their end and leaves the reader open. The encoding in the options is ignored. */
    static TextCatalog load(Reader in, ReadOptions options) {
        return StandaloneCatalogs.read("<reader>", options, reader -> reader.read(in));
    }

    /**
     * Reads a catalog from a string. Returned text uses the platform's line break.
     *
     * @throws TextCatalogException if a fence is not closed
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
     * Returns an entry as a {@link Text}, which can fill placeholders and follows reloads.
     *
     * @throws MissingLabelException if no file has the label now
     */
    Text text(String label);

    /** Returns an unmodifiable copy of the labels, in file order. */
    Set<String> labels();

    /** Returns an unmodifiable copy of the entries, in file order. Notes and ambiguous labels are left out. */
    Map<String, String> asMap();

    /** Returns the entries of {@link #asMap()} as a {@code ResourceBundle}. */
    ResourceBundle asResourceBundle();

    /** Returns a view that always uses this locale. It still follows reloads. */
    TextCatalog in(Locale locale);

    /**
     * Returns a view that looks for each label in this catalog first, and then in {@code other}. All of this catalog's
     * fallback locales are tried before {@code other} is. Includes are looked up the same way, and the view follows
     * reloads.
     *
     * <p>This catalog's files are read as overrides. They take their languages from {@code other}, and needn't be
     * complete. The view's {@link #problems()} and {@link #hints()} cover both catalogs.
     *
     * <p>If only one of the two catalogs is a bean or has a fixed locale, the view uses that catalog's locale and time zone.
     */
    default TextCatalog withFallback(TextCatalog other) {
        return LiveCatalog.layered(this, requireNonNull(other, "other"));
    }

    /** Returns the mistakes that {@code textcat.strict} fails on. They cover all locales, and are sorted by file and line. */
    List<Problem> problems();

    /** Returns the likely mistakes, sorted by file and line. Only {@code textcat.pedantic} fails on these. */
    default List<Problem> hints() {
        return List.of();
    }
}
