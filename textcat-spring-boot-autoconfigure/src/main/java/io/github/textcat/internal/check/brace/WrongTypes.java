package io.github.textcat.internal.check.brace;

import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.internal.wording.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognizes braces that would be a placeholder if their type were right. */
final class WrongTypes {

    private static final Pattern TYPED = Pattern.compile(
            "\\{(\\s*+)([\\p{L}_][\\p{L}\\d_.-]*+|\\d{1,9}+)(?:\\s*+,|(?=\\s++(?:plural|select|selectordinal)\\s*+,\\s*+=?\\w++\\s*+\\{))(\\s*+)([A-Za-z_]{3,20}+)\\s*+(?:}|,(\\s*+=?\\w++\\s*+\\{)?)");
    private static final Pattern IF_WITHOUT_BRANCH = Pattern.compile(
            "\\{([\\p{L}_][\\p{L}\\d_.-]*+|\\d{1,9}+)\\s*+,\\s*+if\\b(?!\\s*+,?\\s*+(?:then|else)\\s*+\\{)");
    // Type names from ICU, newer JDKs and other libraries, each with textcat's equivalent.
    private static final Map<String, String> EQUIVALENT_TYPES = Map.of(
            "datetime", "date or time",
            "spellout", "number",
            "ordinal", "selectordinal",
            "duration", "number",
            "integer", "number,integer",
            "percent", "number,percent",
            "decimal", "number",
            "money", "currency",
            "foreach", "each");

    // Too many words are a letter away from these, such as bar, yml and positions.
    private static final Set<String> NEVER_SUGGESTED = Set.of("br", "xml", "position");

    private WrongTypes() {}

    /** Explains the mistake in the braces at an offset, or returns null if it is not their type. */
    static @Nullable PlaceholderException at(String text, int at) {
        Matcher typed = TYPED.matcher(text).region(at, text.length());
        String fix = typed.lookingAt() ? fixFor(typed) : null;
        if (fix != null) {
            return new PlaceholderException(
                    Key.of(typed.group(2), PlaceholderType.PLAIN, at),
                    "has the unknown type '" + typed.group(4) + "', so it can't be filled.",
                    "Use " + fix + ".");
        }
        Matcher condition = IF_WITHOUT_BRANCH.matcher(text).region(at, text.length());
        return condition.lookingAt()
                ? new PlaceholderException(
                        Key.of(condition.group(1), PlaceholderType.PLAIN, at),
                        "has the type 'if' but no 'then' or 'else' branch, so it can't be filled.",
                        "Write {" + Quotes.shorten(condition.group(1)) + ",if,then{...} else{...}}.")
                : null;
    }

    private static @Nullable String fixFor(MatchResult typed) {
        String type = typed.group(4).toLowerCase(Locale.ROOT);
        boolean numbered = Character.isDigit(typed.group(2).charAt(0));
        List<String> known = PlaceholderType.words();
        if (known.contains(type)) {
            return typed.group().indexOf(',') > typed.start(4) - typed.start() ? "a comma before " + type : null;
        }
        List<String> others =
                known.stream().filter(word -> !NEVER_SUGGESTED.contains(word)).toList();
        String nearest = Spelling.nearest(type, others).orElse(null);
        if (!typed.group(1).isEmpty()) {
            // Only ICU's forms with branches may have a space after the brace.
            return typed.group(5) != null && nearest != null ? "the type " + nearest : null;
        }
        // Source code often contains {error, data}, {id, uri} or {first,last}.
        boolean ordinaryWord =
                type.equals("last") || (nearest != null && !typed.group(3).isEmpty() && isCommonInCode(type, nearest));
        String fix = EQUIVALENT_TYPES.getOrDefault(type, ordinaryWord && !numbered ? null : nearest);
        if (fix != null) {
            return "the type " + fix;
        }
        return numbered ? "one of the types " + String.join(", ", known) : null;
    }

    private static boolean isCommonInCode(String word, String nearestType) {
        return word.equals("data")
                || word.startsWith(nearestType)
                || List.of("if", "json", "url").contains(nearestType);
    }
}
