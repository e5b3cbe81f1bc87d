package io.github.textcat.internal.wording;

/** The kinds of finding, each with its level and whether a note accepts it. A log lists them in this order. */
public enum FindingKind {
    TENANT_REJECTED(Level.SURE_PROBLEM, Accepted.NEVER),
    MALFORMED(Level.SURE_PROBLEM, Accepted.NEVER),
    NO_ICU(Level.SURE_PROBLEM, Accepted.NEVER),
    MAY_NEED_ICU(Level.HINT, Accepted.BY_NOTE),
    TIED(Level.SURE_PROBLEM, Accepted.NEVER),
    CLOSED_CATALOG(Level.SURE_PROBLEM, Accepted.NEVER),
    LOST_TEXT(Level.PROBLEM, Accepted.BY_NOTE_IF_A_HINT),
    ORIGINAL_DIFFERS(Level.PROBLEM, Accepted.NEVER),
    ORIGINAL_MAY_DIFFER(Level.HINT, Accepted.NEVER),
    OTHER_PLACEHOLDERS(Level.PROBLEM, Accepted.BY_NOTE),
    OTHER_PRINTOUT(Level.HINT, Accepted.BY_NOTE),
    MISSPELLED_TRANSLATION(Level.PROBLEM, Accepted.BY_NOTE),
    ONLY_TRANSLATED(Level.PROBLEM, Accepted.BY_NOTE),
    MISSING_LABEL(Level.PROBLEM, Accepted.NEVER),
    ACCIDENTAL_LABEL(Level.HINT, Accepted.BY_NOTE),
    MISPLACED_NOTE(Level.HINT, Accepted.BY_NOTE),
    BAD_INCLUDE(Level.HINT, Accepted.BY_NOTE),
    MISSPELLED_OVERRIDE(Level.HINT, Accepted.BY_NOTE),
    OVERRIDES_NOTHING(Level.HINT, Accepted.BY_NOTE),
    MISPLACED_OVERRIDE(Level.HINT, Accepted.BY_NOTE),
    OVERRIDE_UNTRANSLATED(Level.HINT, Accepted.BY_NOTE),
    MISNAMED(Level.HINT, Accepted.NEVER),
    SECOND_CATALOG(Level.HINT, Accepted.BY_NOTE),
    HIDDEN_MESSAGE(Level.HINT, Accepted.BY_NOTE),
    BROKEN_MARKUP(Level.HINT, Accepted.BY_NOTE),
    STRAY_LINE(Level.HINT, Accepted.BY_NOTE),
    DOUBTFUL_PLACEHOLDER(Level.HINT, Accepted.BY_NOTE),
    ABOUT_CODE(Level.HINT, Accepted.BY_NOTE),
    DOUBLED_APOSTROPHE(Level.HINT, Accepted.BY_NOTE),
    EMPTY(Level.HINT, Accepted.BY_NOTE),
    UNREAD(Level.HINT, Accepted.NEVER),
    DUPLICATE_LABEL(Level.HINT, Accepted.BY_NOTE);

    private final Level level;
    private final Accepted accepted;

    FindingKind(Level level, Accepted accepted) {
        this.level = level;
        this.accepted = accepted;
    }

    /** Whether it says that a language lacks a label. */
    public boolean isGap() {
        return this == MISSING_LABEL || this == OVERRIDE_UNTRANSLATED;
    }

    /** Whether it says that only a translation or an override has a label, which looks like no misspelling. */
    public boolean isExtra() {
        return this == ONLY_TRANSLATED || this == OVERRIDES_NOTHING;
    }

    boolean isHintFor(Owner owner) {
        return level == Level.HINT || (level == Level.PROBLEM && owner.looselyNamed());
    }

    boolean canBeAcceptedFor(Owner owner) {
        return owner.label() != null
                && (accepted == Accepted.BY_NOTE || (accepted == Accepted.BY_NOTE_IF_A_HINT && isHintFor(owner)));
    }

    /** The sentence that ends a finding which a note can accept. */
    String howToAccept(String label) {
        String start = this == ACCIDENTAL_LABEL ? " If it is the label that you want" : " To accept it";
        return start + ", put [# intended] above " + Quotes.label(label) + ".";
    }

    private enum Level {
        /** A look-up or call is sure to go wrong. */
        SURE_PROBLEM,
        /** A problem, but only a hint in a file that may not be a translation at all. */
        PROBLEM,
        HINT
    }

    private enum Accepted {
        NEVER,
        BY_NOTE_IF_A_HINT,
        BY_NOTE
    }
}
