package io.github.textcat.internal.catalog;

import io.github.textcat.Problem;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects hints about how the application's code uses entries, apart from those that a note accepts. */
public final class CodeHints {

    private final Set<Problem> hints = new LinkedHashSet<>();

    private final Set<Entry> checkedOverrides = new HashSet<>();

    public void add(Entry about, Problem hint) {
        if (!about.isIntended()) {
            hints.add(new Problem(hint.origin(), hint.message() + Quotes.howToAccept(about.label())));
        }
    }

    /** Adds a hint that is about no entry. */
    public void add(Problem hint) {
        hints.add(hint);
    }

    public void addAll(CodeHints others) {
        hints.addAll(others.hints);
    }

    /** Notes that a tenant's entry has had its placeholders checked against a bundle. */
    public void markChecked(Entry override) {
        checkedOverrides.add(override);
    }

    public boolean isChecked(Entry override) {
        return checkedOverrides.contains(override);
    }

    public boolean isEmpty() {
        return hints.isEmpty();
    }

    public List<Finding> toFindings() {
        Findings findings = new Findings();
        hints.forEach(hint -> findings.add(Finding.Kind.ABOUT_CODE, hint));
        return Finding.sorted(findings.toList().stream());
    }
}
