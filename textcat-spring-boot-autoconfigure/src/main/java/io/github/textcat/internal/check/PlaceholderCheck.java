package io.github.textcat.internal.check;

import io.github.textcat.Origin;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.file.LineFinder;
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
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds an entry's malformed placeholders, and braces that are text only because their type is unknown. */
public final class PlaceholderCheck {

    private static final Pattern TYPED = Pattern.compile(
            "\\{(\\s*+)([\\p{L}_][\\p{L}\\d_.-]*+|\\d{1,9}+)(?:\\s*+,|(?=\\s++(?:plural|select|selectordinal)\\s*+,\\s*+=?\\w++\\s*+\\{))(\\s*+)([A-Za-z_]{3,20}+)\\s*+(?:}|,(\\s*+=?\\w++\\s*+\\{)?)");
    private static final Pattern MISCASED_DATE =
            Pattern.compile("YY[-./ ]+[Mm]{2}|[Md][-./, ]+YY|[Mm][-./]DD|DD[-./ ]+[Mm]{2}|[yd][-./]mm[-./][yd]");
    // What ICU, newer JDKs and other libraries have, and what to write here.
    private static final Map<String, String> FOREIGN = Map.ofEntries(
            Map.entry("datetime", "date or time"),
            Map.entry("spellout", "number"),
            Map.entry("ordinal", "selectordinal"),
            Map.entry("duration", "number"),
            Map.entry("integer", "number,integer"),
            Map.entry("percent", "number,percent"),
            Map.entry("decimal", "number"),
            Map.entry("money", "currency"),
            Map.entry("foreach", "each"));

    private PlaceholderCheck() {}

    static void run(Entry entry, Findings findings) {
        String text = entry.text();
        if (!mayHaveType(text) || entry.section().isNote()) {
            return;
        }
        String source = entry.origin().source();
        LineFinder lines = entry.section().lines();
        if (Outline.hasTypes(text)) {
            checkTypes(entry, findings);
        }
        unknownTypes(
                text,
                fault -> findings.add(
                        Kind.DOUBTFUL_PLACEHOLDER,
                        new Origin(source, lines.lineAt(fault.offset())),
                        () -> entry.describe(fault) + " " + fault.action()));
    }

    /** Whether any brace starts more than {@code {word}}, which spares most texts the rest. */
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

    /** Finds braces that would be a placeholder but for their type. */
    public static void unknownTypes(String text, Consumer<PlaceholderException> found) {
        Matcher typed = TYPED.matcher(text);
        for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
            String mend = typed.region(at, text.length()).lookingAt() ? mendOf(typed) : null;
            if (mend != null) {
                found.accept(new PlaceholderException(
                        Key.of(typed.group(2), at),
                        "has '" + typed.group(4) + "' where no type is known, so it prints as written.",
                        "ArgumentUse " + mend + ". If it is text, write it with a space after the {."));
            }
        }
    }

    private static void checkTypes(Entry entry, Findings findings) {
        String source = entry.origin().source();
        LineFinder lines = entry.section().lines();
        Outline outline = entry.outline();
        // What is at fault only through an optional type may be text, to calls that don't give its argument.
        List<PlaceholderException> sure = entry.compiled().outline(key -> false).faults();
        Set<Integer> reported = new HashSet<>();
        for (PlaceholderException fault : sure) {
            reported.add(fault.offset());
            findings.add(
                    fault.isMissingIcu() ? Kind.NO_ICU : Kind.MALFORMED,
                    new Origin(source, lines.lineAt(fault.offset())),
                    () -> entry.describe(fault) + " " + fault.action());
        }
        for (PlaceholderException fault : outline.faults()) {
            if (!reported.contains(fault.offset())) {
                findings.add(
                        fault.isMissingIcu() ? Kind.NO_ICU : Kind.DOUBTFUL_PLACEHOLDER,
                        new Origin(source, lines.lineAt(fault.offset())),
                        "",
                        true,
                        () -> entry.describe(fault) + " " + fault.action() + " If it is text, double its braces.");
            }
        }
        for (ArgumentUse use : outline.uses()) {
            String doubt = doubtAbout(use, Quotes.shorten(use.key().name()));
            if (doubt != null) {
                findings.add(
                        Kind.DOUBTFUL_PLACEHOLDER,
                        new Origin(source, lines.lineAt(use.key().offset())),
                        () -> "In " + Quotes.label(entry.label()) + ", " + doubt);
            }
        }
    }

    /** What is probably wrong with a placeholder that is well formed. */
    private static @Nullable String doubtAbout(ArgumentUse use, String name) {
        if (use.type() == PlaceholderType.NUMBER && use.style().equalsIgnoreCase("currency")) {
            return "{" + name
                    + ",number,currency} takes its currency from the reader's country, so dollars become euros. Name it, as in {"
                    + name + ",currency,USD}. If that is meant, use the pattern ¤#,##0.00.";
        }
        if ((use.type() == PlaceholderType.DATE || use.type() == PlaceholderType.TIME)
                && MISCASED_DATE.matcher(use.style()).find()) {
            return "{" + name
                    + "} has a date pattern in which YYYY is the week's year, DD the day of the year, or mm the minute. Write yyyy-MM-dd. If it is meant, use Y, D or m alone.";
        }
        return use.hasCountInMarkup()
                ? "{" + name
                        + "} prints its number for a # in an entity or a colour. Type the character itself, or move the markup out of the plural."
                : null;
    }

    private static @Nullable String mendOf(MatchResult typed) {
        String type = typed.group(4).toLowerCase(Locale.ROOT);

        boolean numbered = Character.isDigit(typed.group(2).charAt(0));
        List<String> known = PlaceholderType.words();
        if (known.contains(type)) {
            return typed.group().indexOf(',') > typed.start(4) - typed.start() ? "a comma before " + type : null;
        }
        String nearest = Spelling.nearest(type, known, 1).stream().findFirst().orElse(null);
        if (!typed.group(1).isEmpty()) {
            // Only ICU's long forms, with their branches, may be padded.
            return typed.group(5) != null ? nearest : null;
        }
        // As in code's {error, data}, {id, numbers} or {first,last}.
        if (type.equals("last") && !numbered) {
            return null;
        }
        boolean word = nearest != null
                && (type.equals("data") || type.startsWith(nearest))
                && !typed.group(3).isEmpty()
                && !numbered;
        String mend = FOREIGN.getOrDefault(type, word ? null : nearest);
        return mend == null && numbered ? "one of " + String.join(", ", known) : mend;
    }
}
