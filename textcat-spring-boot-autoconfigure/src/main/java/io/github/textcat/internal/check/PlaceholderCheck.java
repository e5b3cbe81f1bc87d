package io.github.textcat.internal.check;

import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.check.brace.JudgedBraces;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds an entry's placeholders that are malformed, or that will probably print the wrong thing. */
record PlaceholderCheck(Entry entry, Findings findings) {

    private static final Pattern MISCASED_DATE = Pattern.compile(
            "YY[-./ ]+[Mm]{2}|[Md][-./, ]+YY|[Mm][-./]DD|DD[-./ ]+[Mm]{2}|[yd][-./]mm[-./][yd]|[Hh]:MM");
    // A # that is joined to an address, an entity, a colour, a word or another number. Units such as #kg are short.
    private static final Pattern JOINED_HASH =
            Pattern.compile("(?<=[A-Za-z\\d&/}])#|(?<=href=.)#|#(?:[\\d{#]|[A-Za-z]{4}|\\p{XDigit}{3}\\b)");

    void run() {
        checkSyntax();
        entry.outline().uses().forEach(this::check);
        // Without a bundle, nothing shows that the entry is ever filled, so only the surest mistakes are reported.
        JudgedBraces.of(entry, entry.outline(), Set.of()).doubtful().stream()
                .filter(braces -> braces.isMistake() && braces.wrongType() != null)
                .forEach(braces -> findings.add(FindingKind.DOUBTFUL_PLACEHOLDER, entry.owner(), braces.hint()));
    }

    private void checkSyntax() {
        Outline certain = entry.compiled().outlineWithoutTentativeTypes();
        certain.errors()
                .forEach(error -> report(error, error.isMissingIcu() ? FindingKind.NO_ICU : FindingKind.MALFORMED));
        // The other errors come from a tentative type, which is text for a call that leaves out the argument.
        Set<Integer> reported =
                certain.errors().stream().map(PlaceholderException::offset).collect(Collectors.toSet());
        entry.outline().errors().stream()
                .filter(error -> !reported.contains(error.offset()))
                .forEach(error -> report(
                        error, error.isMissingIcu() ? FindingKind.MAY_NEED_ICU : FindingKind.DOUBTFUL_PLACEHOLDER));
    }

    private void report(PlaceholderException error, FindingKind kind) {
        findings.add(kind, entry.owner(), entry.problemAt(error.offset(), error.withFix()));
    }

    private void check(ArgumentUse use) {
        String name = Quotes.shorten(use.key().name());
        String mistake = mistakeIn(use, name);
        if (mistake != null) {
            hint(use.key().offset(), "{" + name + mistake);
        }
        if (use.type() == PlaceholderType.PLURAL || use.type() == PlaceholderType.SELECTORDINAL) {
            checkHashes(use, name);
        }
    }

    /** The message continues from the placeholder's name. */
    private @Nullable String mistakeIn(ArgumentUse use, String name) {
        if (use.type() == PlaceholderType.NUMBER && use.style().equalsIgnoreCase("currency")) {
            return ",number,currency} takes its currency from the locale, so an amount in dollars can print as euros. Name the currency, as in {"
                    + name + ",currency,USD}.";
        }
        if (use.type().isTime() && MISCASED_DATE.matcher(use.style()).find()) {
            return "} has a date pattern with letters in the wrong case. Use yyyy for the year, MM for the month, dd for the day and mm for the minute.";
        }
        if (use.addsBlankLines() && !entry.isHtml()) {
            return "} prints blank lines, because a loop keeps the line breaks at the ends of its branch. Write {"
                    + name
                    + ",each,item{- {item}}}, with no line break after item{ or before its }.";
        }
        Locale language = entry.placement().language();
        List<String> missing = language.getLanguage().isEmpty() ? List.of() : use.missingForms(language);
        return missing.isEmpty()
                ? null
                : "} has no branch for " + String.join(" or ", missing) + ", which "
                        + language.getDisplayLanguage(Locale.ENGLISH)
                        + " needs for whole numbers. Add each missing branch, even if its text is the same as other{...}.";
    }

    /** A # that stands alone is meant as the number, and one that is joined to something is meant as text. */
    private void checkHashes(ArgumentUse plural, String name) {
        Set<Integer> counts = plural.counts().keySet();
        Matcher joined = JOINED_HASH.matcher(entry.text()).useTransparentBounds(true);
        String fix = " To print #, put it in an entry of its own, and include that. To print the number, write {" + name
                + ",plural,other{#}} in its place.";
        for (int at = plural.key().offset(); at < plural.end(); at++) {
            boolean alone = entry.text().charAt(at) == '#'
                    && !joined.region(at, plural.end()).lookingAt();
            if (counts.contains(at) && !alone) {
                String joinedHash = "a # that is joined to other text, as in &#160; or /cart#top,";
                hint(at, joinedHash + " prints the plural's number." + fix);
            } else if (alone && entry.outline().printed().has(at)) {
                hint(at, "a # is printed as written, because it is not directly in the plural's branch." + fix);
            }
        }
    }

    private void hint(int offset, String message) {
        findings.add(FindingKind.DOUBTFUL_PLACEHOLDER, entry.owner(), entry.problemAt(offset, message));
    }

    /** Looks for a comma in braces. Only a placeholder with a type has one, and only those can be malformed. */
    static final class QuickTest {
        private QuickTest() {}

        static boolean suspects(Section section) {
            String text = section.text();
            for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at)) {
                do {
                    at++;
                } while (at < text.length() && "{},".indexOf(text.charAt(at)) < 0);
                if (text.startsWith(",", at)) {
                    return true;
                }
            }
            return false;
        }
    }
}
