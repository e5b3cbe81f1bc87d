package io.github.textcat.internal.template;

import io.github.textcat.internal.value.Escapers;
import io.github.textcat.internal.value.Lazy;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An entry's text, compiled.
 *
 * <p>Braces with a tentative type, such as {@code {xs,list}}, are a placeholder only for a call that gives their
 * argument. So one text can read in several ways. Nearly every call gives all the arguments, and any other gets a
 * variant that is compiled when it is first needed.
 */
public final class CompiledText {

    // Callers choose which arguments to leave out, and n tentative types allow 2^n variants.
    private static final int MOST_VARIANTS = 32;

    private final Source source;
    private final Outline outline;
    private final List<Key> tentativeKeys;
    private final CallWarnings warnings;
    private final Lazy<Outline> certainOutline;
    private final Lazy<Outline> includesOnly;
    private final List<Variant> variants = new CopyOnWriteArrayList<>();

    /** The describer adds the file and line to a warning about a call. Without one, no warnings are logged. */
    public CompiledText(Source source, @Nullable Function<PlaceholderException, String> describer) {
        this.source = source;
        Compiler compiler = new Compiler(source, key -> true, false);
        this.outline = compiler.compile();
        this.tentativeKeys =
                compiler.tentativeKeys().stream().filter(Key::isTentative).toList();
        this.warnings = new CallWarnings(outline, describer);
        boolean certain = compiler.tentativeKeys().isEmpty();
        this.certainOutline = new Lazy<>(() -> certain ? outline : new Compiler(source, key -> false, false).compile());
        this.includesOnly = new Lazy<>(() -> new Compiler(source, key -> true, true).compile());
    }

    /** Compiles a text that belongs to no entry. */
    public static CompiledText of(String text) {
        return new CompiledText(new Source(text, Locale.ROOT, false, "\n", false), null);
    }

    /** Describes the text as it reads for a call that gives every argument. */
    public Outline outline() {
        return outline;
    }

    /** Describes the text as it reads for a call that gives only some arguments. */
    public Outline outline(Predicate<Key> given) {
        for (Key key : tentativeKeys) {
            if (!given.test(key)) {
                return variant(given);
            }
        }
        return outline;
    }

    /** Describes the text with conditions and tentative types as text. Only mistakes here are problems. */
    public Outline certainOutline() {
        return certainOutline.get();
    }

    /** Fills the placeholders, or throws a {@link PlaceholderException}. */
    public String fill(Arguments arguments, Includes includes) {
        UnaryOperator<String> escaper = arguments.context().escaper();
        escaper = source.html() && escaper == null ? warnings.watchForMarkup(arguments) : escaper;
        return render(arguments, scope(escaper, includes, new Limits(), 0, 0));
    }

    /** Fills the text for the entry that includes it. The include's type may encode the result. */
    String include(PlaceholderType type, Arguments arguments, Includes includes, Scope outer, int levels) {
        // Plain text in HTML, or encoded text, is a value: it is escaped as a whole, and not value by value.
        boolean htmlInHtml = outer.html() && source.html();
        boolean value = type.isEncoding() || (outer.html() && !source.html());
        UnaryOperator<String> escaper = value && !htmlInHtml ? null : outer.escaper();
        if (type.isEncoding() && source.html() && arguments.source() instanceof ArgumentSource.OfMethod) {
            escaper = Escapers::html; // As when a bundle returns the entry itself.
        }
        String filled = render(arguments, scope(escaper, includes, outer.limits(), levels, outer.characters()));
        return value ? outer.escape(type.encode(filled)) : filled;
    }

    private Scope scope(
            @Nullable UnaryOperator<String> escaper, Includes includes, Limits limits, int levels, int before) {
        RenderedText out = new RenderedText(source.text().length());
        return new Scope(out, escaper, source.html(), includes, warnings, limits, levels, before);
    }

    private String render(Arguments given, Scope scope) {
        Arguments arguments = outline.firstNumber != null
                ? given
                : given.adoptLone(outline.names).adoptLone(outline.includes);
        Outline reading = arguments.source() instanceof ArgumentSource.IncludesOnly
                ? includesOnly.get()
                : outline(arguments::fills);
        boolean isVariant = !reading.equals(outline);
        warnings.check(arguments, isVariant);
        reading.template.render(arguments, scope);
        String filled = scope.out().finish();
        if (isVariant) {
            warnings.checkUnfilled(arguments, filled);
        }
        return filled;
    }

    private Outline variant(Predicate<Key> given) {
        boolean givesAny = tentativeKeys.stream().anyMatch(given);
        Predicate<Key> filled = key -> !key.isTentative() || (givesAny && given.test(key));
        for (Variant known : variants) {
            if (known.met.stream().filter(filled).toList().equals(known.given)) {
                return known.outline;
            }
        }
        Compiler compiler = new Compiler(source, filled, false);
        Outline compiled = compiler.compile();
        List<Key> met = List.copyOf(compiler.tentativeKeys());
        if (variants.size() >= MOST_VARIANTS) {
            variants.clear();
        }
        variants.add(new Variant(compiled, met, met.stream().filter(filled).toList()));
        return compiled;
    }

    /** The text as it reads for any call that, of the keys that compiling has met, gives just these. */
    private record Variant(Outline outline, List<Key> met, List<Key> given) {}

    /**
     * An entry's text, with what the compiler needs to know about it.
     *
     * @param language whose plural rules and list words apply; the root locale if it isn't known
     * @param languageAssumed whether the language comes from the settings, and not from the file's name
     */
    public record Source(String text, Locale language, boolean languageAssumed, String newline, boolean html) {}

    /** Finds the entries that the entry being filled includes. */
    public interface Includes {

        /** Has the entry that a key names filled, with the finder of its own includes. Or throws a {@link PlaceholderException}. */
        String fill(Key key, BiFunction<CompiledText, Includes, String> filler);
    }
}
