package io.github.textcat.internal.template;

import io.github.textcat.internal.value.Lazy;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An entry's text, compiled. A call that leaves out the argument of an optional type gets a variant, in which those braces are text. */
public final class CompiledText {

    // Callers choose which arguments to leave out, and n optional types allow 2^n variants.
    private static final int MOST_VARIANTS = 32;
    private static final int MOST_CAPACITY = 8192;
    private static final Key[] NO_KEYS = {};

    private final String text;
    private final Locale language;
    private final String newline;
    private final boolean html;
    private final Template whole;
    private final Outline outline;
    private final Key[] optionalKeys;
    private final CallWarnings warnings;
    // Copied from the outline and the warnings, which spares most calls several memory accesses.
    private final boolean hasNumbers;
    private final boolean mayWarnByPosition;
    private final Lazy<Outline> certainOutline;
    private final Lazy<Template> includesOnly =
            new Lazy<>(() -> compiler(key -> true, true).compile().template);
    private final Lazy<Collection<Key>> possibleOptionalKeys = new Lazy<>(this::findOptionalKeys);
    // Copied on each write. A race at worst compiles a variant twice.
    private volatile Map<Set<Key>, Outline> variants = Map.of();
    // The size of the buffer that the next call starts with.
    private int capacity = 64;

    /**
     * Compiles a text.
     *
     * @param language whose plural rules and list words apply; the root locale if the text's language isn't known
     * @param describer adds the file and line to a warning about a call; null to log no warnings
     */
    public CompiledText(
            String text,
            Locale language,
            String newline,
            boolean html,
            @Nullable Function<PlaceholderException, String> describer) {
        this.text = text;
        this.language = language;
        this.newline = newline;
        this.html = html;
        Compiler compiler = compiler(key -> true, false);
        this.outline = compiler.compile();
        this.whole = outline.template;
        this.optionalKeys = compiler.optionalKeys().stream()
                .filter(key -> key.type().isOptional())
                .toList()
                .toArray(NO_KEYS);
        this.warnings = new CallWarnings(outline, describer);
        this.hasNumbers = outline.firstNumber() != null;
        this.mayWarnByPosition = warnings.mayWarnByPosition();
        boolean certain = compiler.optionalKeys().isEmpty();
        this.certainOutline = new Lazy<>(
                () -> certain ? outline : compiler(key -> false, false).compile());
    }

    /** Compiles a text that belongs to no entry. */
    public static CompiledText of(String text) {
        return new CompiledText(text, Locale.ROOT, "\n", false, null);
    }

    private Compiler compiler(Predicate<Key> given, boolean keepsEscapes) {
        return new Compiler(text, language, newline, given, keepsEscapes);
    }

    /** Describes the text as it reads for a call that gives every argument. */
    public Outline outline() {
        return outline;
    }

    /** Describes the text as it reads for a call that gives only some arguments. */
    public Outline outline(Predicate<Key> given) {
        return Stream.of(optionalKeys).allMatch(given) ? outline : variant(given);
    }

    /** Describes the text with conditions and optional types as text, which they once were. Only mistakes here are problems. */
    public Outline certainOutline() {
        return certainOutline.get();
    }

    /** Fills the placeholders, or throws a {@link PlaceholderException}. {@code includes} may be null if the text has none. */
    public String fill(Arguments given, @Nullable Includes includes) {
        Arguments arguments = adopt(given);
        Template template = templateFor(arguments);
        if (mayWarnByPosition || arguments.isByName() || template != whole) {
            warnings.check(arguments, template != whole);
        }
        if (template.size() == 1 && template == whole) {
            return template.literals().get(0);
        }
        RenderedText out =
                template.flat ? new RenderedText(template.size()) : new RenderedText(new CharacterBuffer(capacity));
        out.escaper = arguments.context().escaper();
        if (html && out.escaper == null) {
            out.escaper = warnings.watchForMarkup(arguments);
        }
        out.includes = includes;
        out.html = html;
        out.warnings = warnings;
        template.render(arguments, out, "");
        String filled = out.toString();
        if (template != whole) {
            warnings.checkUnfilled(arguments, filled);
        }
        if (filled.length() > capacity && capacity < MOST_CAPACITY) {
            capacity = Math.min(filled.length() + 16, MOST_CAPACITY);
        }
        return filled;
    }

    /** Fills the text as a part of the entry that includes it. */
    public void include(Arguments given, RenderedText out, Includes includes) {
        Arguments arguments = adopt(given);
        Template template = templateFor(arguments);
        warnings.check(arguments, template != whole);
        UnaryOperator<String> outerEscaper = out.escaper;
        Includes outerIncludes = out.includes;
        boolean outerHtml = out.html;
        int outerStart = out.entryStart;
        CallWarnings outerWarnings = out.warnings;
        // In HTML, a plain entry is a value: it is filled with no escaper, and then escaped as a whole.
        boolean value = outerHtml && !html && outerEscaper != null;
        int start = out.buffer().length();
        out.escaper = value ? null : outerEscaper;
        out.includes = includes;
        out.html = html;
        out.entryStart = start;
        out.warnings = warnings;
        template.render(arguments, out, "");
        if (template != whole) {
            warnings.checkUnfilled(
                    arguments, out.buffer().subSequence(start, out.buffer().length()));
        }
        out.warnings = outerWarnings;
        out.escaper = outerEscaper;
        out.includes = outerIncludes;
        out.html = outerHtml;
        out.entryStart = outerStart;
        if (value) {
            String plain = out.buffer().subSequence(start, out.buffer().length());
            out.buffer().setLength(start);
            out.appendEscaped(plain);
        }
    }

    private Arguments adopt(Arguments given) {
        return hasNumbers || given.isByName()
                ? given
                : given.adoptLone(outline.names()).adoptLone(outline.includes());
    }

    Template templateFor(Arguments arguments) {
        if (arguments.isIncludesOnly()) {
            return includesOnly.get();
        }
        for (Key key : optionalKeys) {
            if (!arguments.fills(key)) {
                return variant(arguments::fills).template;
            }
        }
        return whole;
    }

    private Outline variant(Predicate<Key> given) {
        Set<Key> keys = Stream.of(optionalKeys).noneMatch(given)
                ? Set.of()
                : possibleOptionalKeys.get().stream().filter(given).collect(Collectors.toSet());
        Outline variant = variants.get(keys);
        if (variant == null) {
            Set<List<Object>> heads = keys.stream().map(Key::nameAndType).collect(Collectors.toSet());
            variant = compiler(key -> !key.type().isOptional() || heads.contains(key.nameAndType()), false)
                    .compile();
            Map<Set<Key>, Outline> more = new HashMap<>(variants.size() < MOST_VARIANTS ? variants : Map.of());
            more.put(keys, variant);
            variants = more;
        }
        return variant;
    }

    /** More than {@code optionalKeys}: once an {@code each} is text, the names inside it refer to the call's arguments. */
    private Collection<Key> findOptionalKeys() {
        return PlaceholderHead.allIn(text)
                .filter(head -> head.type().isOptional())
                .map(head -> new PlaceholderHead(head.name(), head.type(), 0))
                .distinct()
                .map(head -> Key.of(head.name(), head.type(), 0))
                .toList();
    }
}
