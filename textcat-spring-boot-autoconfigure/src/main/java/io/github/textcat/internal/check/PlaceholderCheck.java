package io.github.textcat.internal.check;

import io.github.textcat.Origin;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.wording.Finding.Kind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.internal.wording.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds an entry's malformed placeholders, and braces that are text only because their type is unknown. */
public record PlaceholderCheck(Entry entry, Findings findings) {

    private static final Pattern TYPED = Pattern.compile(
            "\\{(\\s*+)([\\p{L}_][\\p{L}\\d_.-]*+|\\d{1,9}+)(?:\\s*+,|(?=\\s++(?:plural|select|selectordinal)\\s*+,\\s*+=?\\w++\\s*+\\{))(\\s*+)([A-Za-z_]{3,20}+)\\s*+(?:}|,(\\s*+=?\\w++\\s*+\\{)?)");
    private static final Pattern IF_WITHOUT_BRANCH = Pattern.compile(
            "\\{([\\p{L}_][\\p{L}\\d_.-]*+|\\d{1,9}+)\\s*+,\\s*+if\\b(?!\\s*+,?\\s*+(?:then|else)\\s*+\\{)");
    private static final Pattern MISCASED_DATE =
            Pattern.compile("YY[-./ ]+[Mm]{2}|[Md][-./, ]+YY|[Mm][-./]DD|DD[-./ ]+[Mm]{2}|[yd][-./]mm[-./][yd]");
    // Type names from ICU, newer JDKs and other libraries, each with textcat's equivalent.
    private static final Map<String, String> EQUIVALENT_TYPES = Map.ofEntries(
            Map.entry("datetime", "date or time"),
            Map.entry("spellout", "number"),
            Map.entry("ordinal", "selectordinal"),
            Map.entry("duration", "number"),
            Map.entry("integer", "number,integer"),
            Map.entry("percent", "number,percent"),
            Map.entry("decimal", "number"),
            Map.entry("money", "currency"),
            Map.entry("foreach", "each"));

    static void run(Entry entry, Findings findings) {
        String text = entry.text();
        if (!mayHaveType(text) || entry.section().isNote()) {
            return;
        }
        PlaceholderCheck check = new PlaceholderCheck(entry, findings);
        if (Outline.hasTypes(text)) {
            check.checkTypes();
        }
        unknownTypes(text, error -> check.report(Kind.DOUBTFUL_PLACEHOLDER, error, false));
    }

    private void report(Kind kind, PlaceholderException error, boolean mayBeText) {
        String advice = mayBeText ? " If it is text, double its braces." : "";
        Supplier<String> message = () -> entry.describe(error) + " " + error.action() + advice;
        findings.add(kind, entry.originAt(error.offset()), "", mayBeText, message);
    }

    /** Whether any brace starts something other than {@code {word}}. Most texts can skip the other checks. */
    private static boolean mayHaveType(String text) {
        for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at)) {
            do {
                at++;
            } while (at < text.length() && (text.charAt(at) == '.' || Character.isLetterOrDigit(text.charAt(at))));
            if (at == text.length() || text.charAt(at) != '}') {
                return true;
            }
        }
        return false;
    }

    /** Finds braces that would be a placeholder if their type were known. */
    public static void unknownTypes(String text, Consumer<PlaceholderException> found) {
        Matcher typed = TYPED.matcher(text);
        Matcher condition = IF_WITHOUT_BRANCH.matcher(text);
        for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
            String fix = typed.region(at, text.length()).lookingAt() ? suggestFix(typed) : null;
            if (fix != null) {
                found.accept(new PlaceholderException(
                        Key.of(typed.group(2), PlaceholderType.PLAIN, at),
                        "has the unknown type '" + typed.group(4) + "', so it can't be filled.",
                        "Use " + fix + ". To print it as text instead, put a space before the name."));
            } else if (condition.region(at, text.length()).lookingAt()) {
                found.accept(
                        new PlaceholderException(
                                Key.of(condition.group(1), PlaceholderType.PLAIN, at),
                                "has the type 'if' but no 'then' or 'else' branch, so it can't be filled.",
                                "Write {" + Quotes.shorten(condition.group(1))
                                        + ",if,then{...} else{...}}. To print it as text instead, put a space before the name."));
            }
        }
    }

    private void checkTypes() {
        Outline outline = entry.outline();
        Set<Integer> reported = new HashSet<>();
        Outline certain = entry.compiled().certainOutline();
        for (PlaceholderException error : certain.errors()) {
            reported.add(error.offset());
            report(error.isMissingIcu() ? Kind.NO_ICU : Kind.MALFORMED, error, false);
        }
        findings.addUnlisted(Kind.MALFORMED, entry.origin(), certain.unlistedErrors());
        // The other errors come from an optional type, which is text for a call that leaves out the argument.
        for (PlaceholderException error : outline.errors()) {
            if (!reported.contains(error.offset())) {
                report(error.isMissingIcu() ? Kind.NO_ICU : Kind.DOUBTFUL_PLACEHOLDER, error, true);
            }
        }
        for (ArgumentUse use : outline.uses()) {
            String name = Quotes.shorten(use.key().name());
            String general = hintFor(use, name);
            String hint = general != null ? general : hintForPlural(use, name);
            if (hint != null) {
                Origin origin = entry.originAt(use.key().offset());
                findings.add(
                        Kind.DOUBTFUL_PLACEHOLDER, origin, () -> "In " + Quotes.label(entry.label()) + ", " + hint);
            }
        }
    }

    private @Nullable String hintForPlural(ArgumentUse use, String name) {
        Locale language = entry.placement().language();
        List<String> missing = language.getLanguage().isEmpty() ? List.of() : use.missingForms(language);
        return missing.isEmpty()
                ? null
                : "{" + name + "} has no branch for " + String.join(" or ", missing) + ", which "
                        + language.getDisplayLanguage(Locale.ENGLISH)
                        + " needs for whole numbers. Add each missing branch, even if its text is the same as other{...}.";
    }

    /** What is probably wrong with a placeholder that is well formed. */
    private static @Nullable String hintFor(ArgumentUse use, String name) {
        if (use.type() == PlaceholderType.NUMBER && use.style().equalsIgnoreCase("currency")) {
            return "{" + name
                    + ",number,currency} takes its currency from the locale, so an amount in dollars can print as euros. Name the currency, as in {"
                    + name + ",currency,USD}. If you want the locale's currency, use the pattern ¤#,##0.00.";
        }
        if ((use.type() == PlaceholderType.DATE || use.type() == PlaceholderType.TIME)
                && MISCASED_DATE.matcher(use.style()).find()) {
            return "{" + name
                    + "} has a date pattern with letters in the wrong case. Use yyyy for the year, MM for the month and dd for the day. If you really want the week-based year, the day of the year or the minute, write a single Y, D or m.";
        }
        return use.hasCountInMarkup()
                ? "{" + name
                        + "} is a plural, so the # in an HTML entity or colour inside it is replaced by the number. Type the character instead of the entity, or move the markup out of the plural."
                : null;
    }

    private static @Nullable String suggestFix(MatchResult typed) {
        String type = typed.group(4).toLowerCase(Locale.ROOT);
        boolean numbered = Character.isDigit(typed.group(2).charAt(0));
        List<String> known = PlaceholderType.words();
        if (known.contains(type)) {
            return typed.group().indexOf(',') > typed.start(4) - typed.start() ? "a comma before " + type : null;
        }
        String nearest = Spelling.nearest(type, known, 1).stream().findFirst().orElse(null);
        if (!typed.group(1).isEmpty()) {
            // Only ICU's forms with branches may have a space after the brace.
            return typed.group(5) != null && nearest != null ? "the type " + nearest : null;
        }
        // Source code often contains {error, data}, {id, uri} or {first,last}.
        if (type.equals("last") && !numbered) {
            return null;
        }
        boolean ordinaryWord = nearest != null
                && isCommonInCode(type, nearest)
                && !typed.group(3).isEmpty()
                && !numbered;
        String fix = EQUIVALENT_TYPES.getOrDefault(type, ordinaryWord ? null : nearest);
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
