package io.github.textcat.internal.catalog;

import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Findings;
import java.util.HashSet;
import java.util.Set;

/**
 * What the checks against the application's code find in one snapshot.
 *
 * @param checkedOverrides a tenant's entries whose placeholders have been checked against a bundle
 */
public record CodeReport(Failures errors, Findings hints, Suggestions suggestions, Set<Entry> checkedOverrides) {

    public CodeReport(Failures errors) {
        this(errors, new Findings(), new Suggestions(), new HashSet<>());
    }
}
