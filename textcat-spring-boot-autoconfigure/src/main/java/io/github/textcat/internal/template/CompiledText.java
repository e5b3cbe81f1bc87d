package io.github.textcat.internal.template;

import io.github.textcat.internal.value.Lazy;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An entry's text, compiled. A call that leaves out the argument of an optional type gets a variant, in which those braces are text. */
public final class CompiledText {

    // Callers choose which arguments to leave out, and n optional types allow 2^n variants.
    private static final int MOST_VARIANTS = 32;

    private final String text;
    private final Locale language;
    private final String newline;
    private final Template whole;
    private final Outline outline;
    private final List<Key> optionalKeys;
    private final CallWarnings warnings;
    private final Lazy<List<Key>> possibleOptionalKeys = new Lazy<>(this::findOptionalKeys);
    // Copied on each write. A race at worst compiles a variant twice.
    private volatile Map<Set<String>, Template> variants = Map.of();

    /**
     * Compiles a text.
     *
     * @param language whose plural rules and list words apply; the root locale if the text's language isn't known
     * @param describer adds the file and line to a warning about a call; null to log no warnings
     */
    public CompiledText(
            String text, Locale language, String newline, @Nullable Function<PlaceholderException, String> describer) {
        this.text = text;
        this.language = language;
        this.newline = newline;
        Compiler compiler = new Compiler(text, language, newline, key -> true);
        this.whole = compiler.compile();
        this.optionalKeys = List.copyOf(compiler.optionalKeys());
        this.outline = new Outline(whole, !optionalKeys.isEmpty());
        this.warnings = new CallWarnings(outline, describer);
    }

    /** Compiles a text that belongs to no entry. */
    public static CompiledText of(String text) {
        return new CompiledText(text, Locale.ROOT, "\n", null);
    }

    /** Describes the text as it reads for a call that gives every argument. */
    public Outline outline() {
        return outline;
    }

    /** Describes the text as it reads for a call that gives only some arguments. */
    public Outline outline(Predicate<Key> given) {
        return optionalKeys.stream().allMatch(given) ? outline : new Outline(variant(given), true);
    }

    /** Fills the placeholders, or throws a {@link PlaceholderException}. */
    public String fill(Arguments given) {
        boolean byName = !given.isBundleCall() && outline.firstNumber() == null;
        Arguments arguments = byName ? given.adoptLone(outline.names()) : given;
        Template template = templateFor(arguments);
        warnings.check(arguments, template != whole);
        return template.render(arguments);
    }

    Template templateFor(Arguments arguments) {
        if (!arguments.isBundleCall()) {
            for (Key key : optionalKeys) {
                if (!arguments.gives(key)) {
                    return variant(arguments::gives);
                }
            }
        }
        return whole;
    }

    private Template variant(Predicate<Key> given) {
        Set<String> names = optionalKeys.stream().noneMatch(given)
                ? Set.of()
                : possibleOptionalKeys.get().stream()
                        .filter(given)
                        .map(Key::name)
                        .collect(Collectors.toSet());
        Template variant = variants.get(names);
        if (variant == null) {
            variant = new Compiler(text, language, newline, key -> names.contains(key.name())).compile();
            Map<Set<String>, Template> more = new HashMap<>(variants.size() < MOST_VARIANTS ? variants : Map.of());
            more.put(names, variant);
            variants = more;
        }
        return variant;
    }

    /** More than {@code optionalKeys}: once an {@code each} is text, the names inside it refer to the call's arguments. */
    private List<Key> findOptionalKeys() {
        return PlaceholderHead.allIn(text)
                .filter(head -> head.type().isOptional())
                .map(PlaceholderHead::name)
                .distinct()
                .map(name -> Key.of(name, 0))
                .toList();
    }
}
