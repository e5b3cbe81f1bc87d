package io.github.textcat.internal.command;

import io.github.textcat.internal.check.ApostropheCheck;
import io.github.textcat.internal.template.Arguments;
import io.github.textcat.internal.template.CompiledText;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.value.FormatContext;
import java.text.ChoiceFormat;
import java.text.DateFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.time.Instant;
import java.util.Arrays;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A message converted to catalog text, and how its output differs from Spring's when both format sample arguments.
 *
 * @param change null if nothing else differs
 * @param undoubled whether it takes no arguments, and a {@code ''} between letters became one apostrophe
 */
record Conversion(String text, @Nullable Change change, boolean undoubled) {

    private static final Pattern ESCAPED_ARGUMENT = Pattern.compile("\\{\\{\\d+(,[^{}]*)?}}");
    // MessageFormat refuses any text with an include, so there is never one to compare.
    private static final CompiledText.Includes NO_INCLUDES = (key, filler) -> "";
    private static final Date DATE = Date.from(Instant.parse("2031-03-04T05:06:07Z"));

    /** Converts a value. {@code pattern} is true if the key takes arguments in any locale. */
    static Conversion of(String value, boolean pattern) {
        PatternConverter converted = pattern ? orNull(() -> new PatternConverter(value)) : null;
        String text = converted == null ? ApostropheCheck.undouble(value) : converted.text();
        Change change = changeOf(value, text, converted);
        boolean undoubled = converted == null && !text.equals(value);
        return new Conversion(text, undoubled && change == Change.UNQUOTED ? null : change, undoubled);
    }

    private static @Nullable Change changeOf(String value, String text, @Nullable PatternConverter converted) {
        try {
            if (hasSameOutput(new MessageFormat(value, Locale.US), text)) {
                Change change = ESCAPED_ARGUMENT.matcher(text).find() ? Change.QUOTED_ARGUMENT : Change.UNQUOTED;
                return text.equals(value) ? null : change;
            }
        } catch (IllegalArgumentException e) {
            return converted == null ? Change.NO_PATTERN : Change.APOSTROPHE;
        }
        if (converted == null) {
            return text.contains("''") ? Change.DOUBLED : Change.AS_TYPED;
        }
        boolean loneApostrophe =
                converted.keptApostrophe && !CompiledText.of(text).outline().isMalformed();
        return loneApostrophe ? Change.APOSTROPHE : Change.DIFFERENT;
    }

    private static boolean hasSameOutput(MessageFormat original, String text) {
        CompiledText compiled = CompiledText.of(text);
        Format[] formats = original.getFormatsByArgumentIndex();
        // A choice's branches may take arguments that the JDK doesn't list.
        int count = Math.max(formats.length, 10);
        Set<Object> samples = new LinkedHashSet<>(List.of(-1, 1234.5, "text", DATE));
        for (Format format : original.getFormats()) {
            if (format instanceof ChoiceFormat choice) {
                DoubleStream.of(choice.getLimits()).forEach(samples::add);
            }
        }
        for (Object sample : samples) {
            Object[] arguments = new Object[count];
            Arrays.fill(arguments, sample);
            for (int i = 0; i < formats.length; i++) {
                if (formats[i] != null) {
                    arguments[i] = formats[i] instanceof DateFormat ? DATE : sample instanceof Number ? sample : 1;
                }
            }
            String expected = orNull(() -> original.format(arguments));
            Arguments same = Arguments.ofMessage(arguments, FormatContext.TRIAL);
            if (expected != null && !expected.equals(orNull(() -> compiled.fill(same, NO_INCLUDES)))) {
                return false;
            }
        }
        return true;
    }

    private static <T> @Nullable T orNull(Supplier<T> call) {
        try {
            return call.get();
        } catch (IllegalArgumentException | PlaceholderException e) {
            return null;
        }
    }

    /** The kinds of change, most important first. Harmless changes are listed several to a line. */
    enum Change {
        DIFFERENT("can't be converted exactly, and now prints differently. Rewrite it, or keep it in .properties."),
        APOSTROPHE(
                "has a single apostrophe. MessageFormat dropped it, and left any argument after it unfilled. The catalog prints both the apostrophe and the argument."),
        QUOTED_ARGUMENT(
                "has a placeholder between apostrophes. MessageFormat printed it as text, so the catalog has it in double braces. To have it filled, make the braces single."),
        DOUBLED(
                "has '' and no placeholder, and the '' is kept. If the key is used with arguments, as validation messages are, change '' to one apostrophe."),
        // The rest are harmless.
        UNQUOTED(
                "MessageFormat's quoting is removed from these keys. Given arguments, they print the same text as before:"),
        AS_TYPED(
                "These keys are unchanged. If they are ever given arguments, they now keep the apostrophes that Spring dropped:"),
        NO_PATTERN(
                "These keys are unchanged. They differ only when given arguments, where MessageFormat threw an exception:");

        final String reason;

        Change(String reason) {
            this.reason = reason;
        }

        boolean isHarmless() {
            return compareTo(UNQUOTED) >= 0;
        }
    }
}
