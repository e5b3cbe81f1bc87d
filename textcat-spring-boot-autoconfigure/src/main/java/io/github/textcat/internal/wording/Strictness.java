package io.github.textcat.internal.wording;

/** Which findings stop start-up, reject an edit or fail the check command. */
public record Strictness(boolean strict, boolean pedantic, boolean allowMissing, boolean allowExtra) {

    /** For files that have no application's settings. */
    public static final Strictness DEFAULT = new Strictness(false, false, false, false);

    /** Whether the finding is about a label that a file may lack, or may be the only one to have. */
    public boolean allows(Finding finding) {
        return (allowMissing && finding.kind().isGap())
                || (allowExtra && finding.kind().isExtra());
    }

    public boolean refuses(Finding finding) {
        return !allows(finding) && (pedantic || (strict && !finding.hint()));
    }
}
