package io.github.textcat.internal.template;

import io.github.textcat.Html;
import io.github.textcat.internal.value.Escapers;
import io.github.textcat.internal.value.FormatContext;
import io.github.textcat.internal.value.Values;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One entry while a call fills it. An included entry has a scope of its own, and prints into the same text. */
final class Scope {
    final Arguments arguments;
    final RenderedText out;
    final Limits limits;
    final CompiledText.Includes includes;
    final @Nullable UnaryOperator<String> escaper;

    /** The includes and branches around the entry. */
    final int levels;

    /** The method's arguments, and then the current element of each loop. See {@link Names}. */
    final @Nullable Object[] slots;

    /** What a # prints in the innermost plural. */
    String count = "";

    /** The innermost loop, which may be in an entry that includes this one. */
    @Nullable
    RunningLoop loop;

    private final CompiledText text;

    /** {@code outer} is the scope of the entry that includes this one, or null for the entry that the call names. */
    Scope(
            CompiledText text,
            Binding binding,
            Arguments arguments,
            CompiledText.Includes includes,
            @Nullable UnaryOperator<String> escaper,
            @Nullable Scope outer,
            int levels) {
        this.text = text;
        this.arguments = arguments;
        this.includes = includes;
        this.escaper = escaper;
        this.levels = levels;
        this.out = outer == null ? RenderedText.start(text.expectedLength()) : outer.out;
        this.limits = outer == null ? new Limits() : outer.limits;
        this.loop = outer == null ? null : outer.loop;
        this.slots = withRoom(outer == null ? arguments.slots() : outer.slots, binding);
    }

    private static @Nullable Object[] withRoom(@Nullable Object[] slots, Binding binding) {
        return slots.length < binding.slots() ? Arrays.copyOf(slots, binding.slots()) : slots;
    }

    FormatContext context() {
        return arguments.context();
    }

    Locale locale() {
        return arguments.context().locale();
    }

    boolean isHtml() {
        return text.isHtml();
    }

    CallWarnings warnings() {
        return text.warnings();
    }

    /** Whether a value is printed unescaped, as {@link Html} is in an HTML entry. */
    boolean trusts(@Nullable Object value) {
        return isHtml() && Values.unwrap(value) instanceof Html;
    }

    String escape(String printed) {
        return escaper == null ? printed : escaper.apply(printed);
    }

    /** Ends a value that was printed from an offset on, and escapes it. */
    void endValue(int start) {
        if (escaper != null && Escapers.mayChange(escaper, out, start)) {
            out.append(escaper.apply(out.cut(start)));
        }
        out.endValue(start);
    }

    /** The same for a value that has only digits, which HTML leaves as they are. */
    @SuppressWarnings("ReferenceEquality")
    void endDigits(int start) {
        if (escaper == null || escaper == Escapers.HTML) {
            out.endValue(start);
        } else {
            endValue(start);
        }
    }

    void appendEscaped(String value) {
        int start = out.length();
        out.append(value);
        endValue(start);
    }

    /** The result has tags, so it must be used as HTML. That is why it is escaped even if the call has no escaper. */
    void appendWithLineBreaks(String value) {
        UnaryOperator<String> used = escaper != null && context().escaper() != null ? escaper : Escapers.HTML;
        out.appendValue(Escapers.withBrTags(used.apply(value)));
    }
}
