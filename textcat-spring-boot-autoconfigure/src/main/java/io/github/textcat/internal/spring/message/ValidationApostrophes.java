package io.github.textcat.internal.spring.message;

import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.value.ValueFormats;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ConcurrentReferenceHashMap;

/**
 * Keeps the apostrophes of an entry that a validator has used as its message. If that message has {@code {0}}, Spring
 * formats it again with MessageFormat, which drops a single apostrophe. Nothing says where the message came from, so it
 * is recognized by the words around the apostrophe. Any other default message is left to MessageFormat.
 */
public final class ValidationApostrophes {

    // What the validator replaces, such as {min} and ${validatedValue}.
    private static final Pattern REPLACED = Pattern.compile("\\$?\\{(?!\\d)[^{}]*+}|\\\\.");
    private static final Pattern SINGLE_APOSTROPHE = Pattern.compile("(?<!')'(?!')");
    private static final Pattern WORD_OR_ARGUMENT = Pattern.compile("\\p{L}|\\{\\d");
    // An argument, one or two apostrophes, or opening braces that are text.
    private static final Pattern SYNTAX = Pattern.compile("\\{\\d[^{}]*+}|''?|((?:\\{(?!\\d))++)");

    // Weak, so that it keeps no snapshot alive.
    private static final Map<Entries, List<String>> PHRASES =
            new ConcurrentReferenceHashMap<>(16, ConcurrentReferenceHashMap.ReferenceType.WEAK);

    private ValidationApostrophes() {}

    /** The pattern that prints the message with its apostrophes, or null if the message isn't from the entries. */
    public static @Nullable String patternFor(String message, Entries entries) {
        if (!SINGLE_APOSTROPHE.matcher(message).find()) {
            return null;
        }
        List<String> phrases = PHRASES.get(entries);
        if (phrases == null) {
            phrases = phrasesWithAnApostrophe(entries);
            PHRASES.put(entries, phrases);
        }
        if (phrases.stream().noneMatch(message::contains)) {
            return null;
        }
        String pattern = SYNTAX.matcher(message).replaceAll(ValidationApostrophes::quoted);
        return isValid(pattern) ? pattern : null;
    }

    /** A pair of apostrophes stays a pair, since an entry may have been written for MessageFormat. */
    private static String quoted(MatchResult found) {
        if (found.group(1) != null) {
            return "'$1'";
        }
        return found.group().equals("'") ? "''" : "$0";
    }

    private static List<String> phrasesWithAnApostrophe(Entries entries) {
        List<String> phrases = new ArrayList<>();
        for (String label : entries.labels()) {
            Entry entry = entries.findUnlessTied(label);
            if (entry != null && !entry.isNote() && entry.text().contains("'")) {
                Stream.of(REPLACED.split(entry.text()))
                        .filter(SINGLE_APOSTROPHE.asPredicate().and(WORD_OR_ARGUMENT.asPredicate()))
                        .forEach(phrases::add);
            }
        }
        return phrases;
    }

    /** Spring prints an invalid pattern as it is, which would show the doubled apostrophes. */
    private static boolean isValid(String pattern) {
        return ValueFormats.succeeds(() -> new MessageFormat(pattern, Locale.ROOT));
    }
}
