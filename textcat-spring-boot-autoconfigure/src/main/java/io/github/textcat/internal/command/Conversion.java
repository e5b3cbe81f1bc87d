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
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A message converted to catalog text, and how its output differs from Spring's when both format sample arguments.
 *
 * @param changes how else it differs
 * @param undoubled whether it takes no arguments, and a {@code ''} between letters became one apostrophe
 */
record Conversion(String text, Set<Change> changes, boolean undoubled) {

    private static final Pattern ESCAPED_ARGUMENT = Pattern.compile("\\{\\{\\d+(,[^{}]*)?}}");

    private static final Date DATE = Date.from(Instant.parse("2031-03-04T05:06:07Z"));

    /** Converts a value. {@code pattern} is true if the key takes arguments in any locale. */
    static Conversion of(String value, boolean pattern) {
        PatternConverter converted = pattern ? orNull(() -> new PatternConverter(value)) : null;
        String text = converted == null ? ApostropheCheck.undouble(value) : converted.text();
        Set<Change> changes = changesOf(value, text, converted);
        boolean undoubled = converted == null && !text.equals(value);
        if (undoubled) {
            changes.remove(Change.UNQUOTED);
        }
        return new Conversion(text, changes, undoubled);
    }

    /** Each change is established by comparing what both print, so that its sentence is true. */
    private static Set<Change> changesOf(String value, String text, @Nullable PatternConverter converted) {
        Set<Change> changes = EnumSet.noneOf(Change.class);
        Change difference = differenceOf(value, text, converted);
        if (difference != null) {
            changes.add(difference);
        }
        if (converted != null
                && difference != Change.DIFFERENT
                && ESCAPED_ARGUMENT.matcher(text).find()) {
            changes.add(Change.QUOTED_ARGUMENT);
        }
        if (changes.isEmpty() && !text.equals(value)) {
            changes.add(Change.UNQUOTED);
        }
        // Spring formats a constraint's message again only if it has {0}.
        if (text.contains("{0}") && converted != null && (text.contains("{{") || text.contains("''"))) {
            changes.add(Change.NOT_FOR_A_CONSTRAINT);
        } else if (text.contains("{0}") && text.replace("''", "").contains("'")) {
            changes.add(Change.AS_VALIDATION_MESSAGE);
        }
        return changes;
    }

    /** Null if the text prints what the value printed. */
    private static @Nullable Change differenceOf(String value, String text, @Nullable PatternConverter converted) {
        if (orNull(() -> new MessageFormat(value, Locale.US)) == null) {
            return converted == null ? Change.NO_PATTERN : Change.DIFFERENT;
        }
        if (printsAlike(value, text, String::equals)) {
            return null;
        }
        if (converted == null && !PatternConverter.hasArgument(value)) {
            return text.contains("''") ? Change.DOUBLED : Change.AS_TYPED;
        }
        if (printsAlike(value, text, Conversion::differOnlyInDroppedApostrophes)) {
            return Change.APOSTROPHE;
        }
        boolean explained = converted != null && printsAlike(converted.correctedPattern(), text, String::equals);
        return explained ? Change.UNFILLED_ARGUMENT : Change.DIFFERENT;
    }

    private static boolean differOnlyInDroppedApostrophes(String before, String now) {
        return before.length() <= now.length() && before.replace("'", "").equals(now.replace("'", ""));
    }

    private static boolean printsAlike(String pattern, String text, BiPredicate<String, String> alike) {
        MessageFormat original = orNull(() -> new MessageFormat(pattern, Locale.US));
        if (original == null) {
            return false;
        }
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
            // MessageFormat refuses any text with an include, so there is never one to compare.
            Arguments same = Arguments.ofMessage(arguments, FormatContext.TRIAL);
            String printed = orNull(() -> compiled.fill(same, CompiledText.Includes.NONE));
            if (expected != null && (printed == null || !alike.test(expected, printed))) {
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
        UNFILLED_ARGUMENT(
                "has a single apostrophe before an argument. MessageFormat dropped it, and left the argument unfilled. The catalog prints both."),
        APOSTROPHE("has a single apostrophe. MessageFormat dropped it, and the catalog prints it."),
        QUOTED_ARGUMENT(
                "has a placeholder between apostrophes. MessageFormat printed it as text, so the catalog has it in double braces. To have it filled, make the braces single, and add any apostrophes that should be printed."),
        DOUBLED(
                "has '' and no placeholder, and the '' is kept. If the key is used with arguments, as validation messages are, change '' to one apostrophe."),
        // The rest are harmless, or rarely apply.
        NOT_FOR_A_CONSTRAINT(
                "As a constraint's message, these keys may print differently, because of their doubled braces or apostrophes. If they are used so, keep them in .properties:"),
        AS_VALIDATION_MESSAGE(
                "As a constraint's message, these keys lose their apostrophes, and an argument after one, while there is a messages.properties or a MessageSource of your own. Delete that file, or use the typographic apostrophe, U+2019:"),
        UNQUOTED(
                "MessageFormat's quoting is removed from these keys. Given arguments, they print the same text as before:"),
        AS_TYPED("If these keys are ever given arguments, they now keep the apostrophes that Spring dropped:"),
        NO_PATTERN(
                "If these keys were given arguments by a call, and not by a validator, MessageFormat threw an exception. Their braces are left as they are:");

        final String reason;

        Change(String reason) {
            this.reason = reason;
        }

        boolean isHarmless() {
            return compareTo(NOT_FOR_A_CONSTRAINT) >= 0;
        }
    }
}
