package io.github.textcat.internal.check;

import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.FollowedIncludes;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Findings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Gives a check's findings from the last run over a catalog, unless something that the check read has changed. */
final class CheckMemory {

    private Map<Object, Result> lastRun = Map.of();
    private Map<Object, Result> thisRun = new HashMap<>();

    /** Adds the findings of a check that reads only one file. */
    void run(CatalogFile file, Findings into, Consumer<Findings> check) {
        Result result = lastRun.get(file);
        if (result == null) {
            Findings found = new Findings();
            check.accept(found);
            result = new Result(found.toList(), new FollowedIncludes(List.of()));
        }
        thisRun.put(file, result);
        into.addAll(result.findings);
    }

    /**
     * Returns the findings of a check that follows includes.
     *
     * @param inputs the entries that the check starts from, which identify it
     * @param entries where it looks for includes
     */
    List<Finding> run(Object inputs, Supplier<Entries> entries, Check check) {
        Result result = lastRun.get(inputs);
        if (result == null || !result.includes.leadToSameIn(entries)) {
            Findings found = new Findings();
            FollowedIncludes includes = new FollowedIncludes(check.run(found));
            result = new Result(found.toList(), includes);
        }
        thisRun.put(inputs, result);
        return result.findings;
    }

    /** Forgets the results that this run had no use for. */
    void endRun() {
        lastRun = thisRun;
        thisRun = new HashMap<>();
    }

    interface Check {
        /** Returns every expansion that it has read. */
        List<Expansion> run(Findings findings);
    }

    private record Result(List<Finding> findings, FollowedIncludes includes) {}
}
