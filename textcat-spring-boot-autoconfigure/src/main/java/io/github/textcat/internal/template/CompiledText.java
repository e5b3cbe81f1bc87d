package io.github.textcat.internal.template;

import io.github.textcat.internal.value.Escapers;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An entry's text, compiled.
 *
 * <p>Whatever can be decided early is. The first call with a method's signature has the {@link Compiler} make a
 * {@link Binding}: a {@link Template} in which each placeholder knows where its value is. Later calls only walk that
 * template, with a {@link Scope} that holds their values and their output.
 */
public final class CompiledText {
    private final boolean html;
    private final int length;
    private final CompiledForms forms;
    private final CallWarnings warnings;

    // Most entries have only one kind of caller. A race is harmless, since a binding is immutable.
    private @Nullable Binding first;

    /** The describer adds the file and line to a warning about a call. Without one, no warnings are logged. */
    public CompiledText(Source source, @Nullable Function<PlaceholderException, String> describer) {
        this.html = source.html();
        this.length = source.text().length();
        this.forms = new CompiledForms(source);
        this.warnings = new CallWarnings(forms, describer);
    }

    /** Compiles a text that belongs to no entry. */
    public static CompiledText of(String text) {
        return new CompiledText(new Source(text, Locale.ROOT, false, "\n", false), null);
    }

    /** Describes the text as it reads for a call that gives every argument. */
    public Outline outline() {
        return forms.outline();
    }

    /** Describes the text as it reads for a call that gives only some arguments. */
    public Outline outline(Predicate<Key> given) {
        return forms.outline(given);
    }

    /** Does the same for a text that is included inside loops, whose elements have the given names. */
    public Outline outline(Predicate<Key> given, Set<String> elements) {
        return forms.outline(given, elements);
    }

    /** Describes the text with conditions and tentative types as text. Only mistakes here are problems. */
    public Outline outlineWithoutTentativeTypes() {
        return forms.outlineWithoutTentativeTypes();
    }

    boolean isHtml() {
        return html;
    }

    /** With room for the values too. */
    int expectedLength() {
        return length + 64;
    }

    CallWarnings warnings() {
        return warnings;
    }

    /** Fills the placeholders, or throws a {@link PlaceholderException}. */
    public String fill(Arguments given, Includes includes) {
        UnaryOperator<String> escaper = given.context().escaper();
        if (escaper == null && isHtml()) {
            escaper = warnings.watchForMarkup(given);
        }
        Arguments arguments = adopt(given);
        Binding binding = bind(arguments.names(), arguments);
        Scope scope = new Scope(this, binding, arguments, includes, escaper, null, 0);
        render(binding, scope);
        return scope.out.finish();
    }

    /** Fills the text in the place of an include, which is at the given path of another entry. */
    void include(ValuePath path, Includes includes, Scope outer, int levels) {
        PlaceholderType type = path.key.type();
        Arguments arguments = adopt(outer.arguments);
        Binding binding = bind(path.names, arguments);
        int start = outer.out.length();
        render(binding, new Scope(this, binding, arguments, includes, escaperInside(outer, type), outer, levels));
        if (!isValueIn(outer, type)) {
            return;
        }
        String filled = outer.out.cut(start);
        if (type == PlaceholderType.BR) {
            outer.appendWithLineBreaks(filled);
        } else {
            outer.appendEscaped(type.encode(filled));
        }
    }

    /** Encoded text, and plain text in HTML, is a value: it is escaped as a whole, and not value by value. */
    private boolean isValueIn(Scope outer, PlaceholderType type) {
        return !type.printsAsItIs() || (outer.isHtml() && !isHtml());
    }

    private @Nullable UnaryOperator<String> escaperInside(Scope outer, PlaceholderType type) {
        if (!isValueIn(outer, type)) {
            return outer.escaper;
        }
        if (!isHtml()) {
            return null;
        }
        // Encoded HTML is still HTML to its reader, so its values are escaped as if it were called itself.
        if (outer.arguments.source() instanceof ArgumentSource.OfMethod) {
            return Escapers.HTML;
        }
        return outer.isHtml() ? outer.escaper : null;
    }

    /** In a text with no {0}, a lone argument may have the names that the text uses. */
    private Arguments adopt(Arguments given) {
        if (!given.hasLone() || outline().firstNumber != null) {
            return given;
        }
        return given.adoptLone(outline().names).adoptLone(outline().includes);
    }

    private Binding bind(Names names, Arguments arguments) {
        if (arguments.source() instanceof ArgumentSource.IncludesOnly) {
            return forms.includesOnly();
        }
        Binding binding = first;
        if (binding == null) {
            binding = forms.bind(names);
            first = binding;
        } else if (!binding.names().equals(names)) {
            binding = forms.bind(names);
        }
        List<Key> open = binding.openKeys();
        for (int i = 0; i < open.size(); i++) {
            if (!arguments.source().gives(open.get(i))) {
                return forms.bind(names, key -> arguments.fills(key, names));
            }
        }
        return binding;
    }

    private void render(Binding binding, Scope scope) {
        if (!scope.context().hasLocale()) {
            warnings.checkWithoutLocale(scope.arguments);
        }
        if (binding.isVariant()) {
            warnings.checkVariant(binding.names(), scope.arguments);
        }
        int start = scope.out.length();
        binding.template().renderAsPart(scope);
        if (binding.isVariant()) {
            warnings.checkEncodings(binding.names(), scope, start);
        }
    }

    /**
     * An entry's text, with what the compiler needs to know about it.
     *
     * @param language whose plural rules and list words apply; the root locale if it isn't known
     * @param languageAssumed whether the language comes from the settings, and not from the file's name
     */
    public record Source(String text, Locale language, boolean languageAssumed, String newline, boolean html) {}

    /** Finds the entries that the entry being filled includes. */
    public interface Includes {
        /** For a text that is known to have no includes. */
        Includes NONE = (key, filler) -> {
            throw new PlaceholderException(
                    key, "can't be included, because this text belongs to no catalog.", "Remove the include.");
        };

        /** Has the entry that a key names filled, with the finder of its own includes. Or throws a {@link PlaceholderException}. */
        void fill(Key key, BiConsumer<CompiledText, Includes> filler);
    }
}
