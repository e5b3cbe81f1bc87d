package io.github.textcat.internal.check;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds apostrophes that are written for the wrong message syntax. */
public final class ApostropheCheck {

    // A quoted string, as in SQL, where '' is the right way to write an apostrophe. Or else '' between letters.
    private static final Pattern DOUBLED = Pattern.compile(
            "(?<![\\p{L}\\p{M}\\d'])[NEne]?'[^']*+(?:''[^']*+)*+'(?![\\p{L}\\d])|(?<=[\\p{L}\\p{M}])('')(?=\\p{L})");
    private static final Pattern QUOTE_OR_ARGUMENT = Pattern.compile("''?|\\{(\\d{1,9})\\s*+[,}]");

    private ApostropheCheck() {}

    /** Makes each {@code ''} between letters one apostrophe, except in a quoted string. */
    public static String undouble(String text) {
        return DOUBLED.matcher(text).replaceAll(found -> found.group(1) == null ? "$0" : "'");
    }

    static void findDoubled(Entry entry, Findings findings) {
        String message =
                Quotes.label(entry.label()) + " has '' in a word, and both apostrophes will be printed. Write one.";
        DOUBLED.matcher(entry.text())
                .results()
                .filter(found -> found.group(1) != null)
                .findFirst()
                .ifPresent(found -> findings.add(
                        FindingKind.DOUBLED_APOSTROPHE,
                        entry.owner(),
                        new Problem(entry.originAt(found.start()), message),
                        entry.label()));
    }

    /** In MessageFormat, an apostrophe makes everything up to the next one plain text. */
    static void findQuotedArgument(Entry entry, Findings findings) {
        int open = -1;
        for (Matcher found = QUOTE_OR_ARGUMENT.matcher(entry.text()); found.find(); ) {
            if (found.group().equals("'")) {
                open = open < 0 ? found.start() : -1;
            } else if (found.group(1) != null && open >= 0) {
                String message = "In " + Quotes.label(entry.label()) + ", an apostrophe stops {" + found.group(1)
                        + "} from being filled, because textcat.message-source.syntax is message-format. Write '' for an apostrophe,"
                        + " or remove that setting if the text was imported without --verbatim. If the braces are text, write '{'"
                        + found.group(1) + "}.";
                findings.add(
                        FindingKind.DOUBTFUL_PLACEHOLDER, entry.owner(), new Problem(entry.originAt(open), message));
                return;
            }
        }
    }

    /** Looks for a doubled apostrophe. */
    static final class QuickTest {
        private QuickTest() {}

        static boolean suspects(Section section) {
            return section.isPlain() && section.text().contains("''");
        }
    }
}
