package io.github.textcat.internal.check;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds invisible space at the end of an entry, where it would break a subject or a link. */
record TrailingSpaceCheck(Entry entry, Findings findings) {

    private static final Pattern ONE_LINE_AND_BREAK = Pattern.compile("\\h*+\\S.*+\\R\\s*+");
    private static final Pattern MORE_ON_LINE = Pattern.compile("[\\h}]*+\\S");

    void run() {
        if (ONE_LINE_AND_BREAK.matcher(entry.text()).matches()) {
            report("a line break, which is printed too. Leave just one empty line below it, with no spaces in it");
        }
    }

    /** Checks the entry where another includes it, and returns whether it was reported. */
    boolean run(Expansion.Use include) {
        String around = include.entry().text();
        Matcher more = MORE_ON_LINE.matcher(around).region(include.placeholder.end(), around.length());
        boolean midLine = entry.section().endsInSpace()
                && !ONE_LINE_AND_BREAK.matcher(entry.text()).matches()
                && more.lookingAt();
        if (midLine) {
            report("a space or line break, which "
                    + Quotes.label(include.entry().label()) + " prints in the middle of a line. Remove it");
        }
        return midLine;
    }

    private void report(String mistake) {
        String message = "the text ends in " + mistake + ".";
        Problem problem = entry.problemAt(entry.text().length() - 1, message);
        findings.add(FindingKind.STRAY_LINE, entry.owner(), problem, entry.label());
    }
}
