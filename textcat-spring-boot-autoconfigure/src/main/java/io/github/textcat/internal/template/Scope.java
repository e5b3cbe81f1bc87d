package io.github.textcat.internal.template;

import io.github.textcat.Html;
import io.github.textcat.internal.value.Values;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One entry that a call is filling. Each included entry has a scope of its own.
 *
 * @param levels the includes and branches around the entry
 * @param charactersBefore how much the entries that include it have printed so far
 */
record Scope(
        RenderedText out,
        @Nullable UnaryOperator<String> escaper,
        boolean html,
        CompiledText.Includes includes,
        CallWarnings warnings,
        Limits limits,
        int levels,
        int charactersBefore) {

    String escape(String printed) {
        return escaper == null ? printed : escaper.apply(printed);
    }

    /** Escapes what a value has printed as, unless the value is {@link Html} in an HTML entry. */
    String escape(@Nullable Object value, String printed) {
        return html && Values.unwrap(value) instanceof Html ? printed : escape(printed);
    }

    int characters() {
        return charactersBefore + out.length();
    }
}
