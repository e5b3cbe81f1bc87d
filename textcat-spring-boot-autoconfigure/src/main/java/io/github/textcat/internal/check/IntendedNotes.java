package io.github.textcat.internal.check;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Finding.Kind;
import io.github.textcat.internal.wording.Quotes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies the {@code [# intended]} notes of some files. A finding is about the entry that its line is in. */
final class IntendedNotes {

    private static final Set<Kind> NOT_ABOUT_ONE_ENTRY =
            Set.of(Kind.MISSING_LABEL, Kind.ORIGINAL_DIFFERS, Kind.MISNAMED, Kind.UNREAD);
    private static final Set<Kind> COMPARISONS = Set.of(Kind.OTHER_PLACEHOLDERS, Kind.ONLY_TRANSLATED);

    private final Map<String, ParsedFile> bySource = new HashMap<>();

    IntendedNotes(List<CatalogFile> files) {
        for (CatalogFile file : files) {
            bySource.put(file.source(), file.parsed());
        }
    }

    boolean accepts(Finding finding) {
        Section entry = entryThatCouldAccept(finding);
        return entry != null && entry.intended();
    }

    /** Adds how to accept the finding, if a note could. */
    Finding withAdvice(Finding finding) {
        Section entry = entryThatCouldAccept(finding);
        if (entry == null) {
            return finding;
        }
        String advice = finding.kind() == Kind.ACCIDENTAL_LABEL
                ? " If it is the label that you want, put [# intended] above " + Quotes.label(entry.label()) + "."
                : Quotes.howToAccept(entry.label());
        Problem advised = new Problem(finding.origin(), finding.problem().message() + advice);
        return new Finding(finding.kind(), finding.hint(), advised, finding.subject(), finding.count());
    }

    private @Nullable Section entryThatCouldAccept(Finding finding) {
        boolean acceptable = finding.hint() || COMPARISONS.contains(finding.kind());
        if (!acceptable || NOT_ABOUT_ONE_ENTRY.contains(finding.kind()) || finding.isRemainder()) {
            return null;
        }
        ParsedFile file = bySource.get(finding.origin().source());
        Section section = file == null ? null : file.sectionAt(finding.origin().line());
        return section == null || section.isNote() ? null : section;
    }
}
