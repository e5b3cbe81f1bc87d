package io.github.textcat.internal.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The includes that a check has followed, each with the entry that it led to. Entries never change, and a reload keeps
 * those that weren't edited. So the check's result still holds wherever each include leads to the same entry.
 */
public final class FollowedIncludes {

    private final List<Link> links;
    private final boolean allFound;

    public FollowedIncludes(List<Expansion> expansions) {
        List<Link> followed = new ArrayList<>();
        boolean noneBad = true;
        for (Expansion expansion : expansions) {
            expansion.includes().forEach((use, included) -> followed.add(new Link(use.entry(), included)));
            noneBad &= expansion.badIncludes().isEmpty();
        }
        this.links = List.copyOf(followed);
        this.allFound = noneBad;
    }

    /** Always false after a bad include, since any new label could correct it or change what is suggested. */
    public boolean leadToSameIn(Supplier<Entries> entries) {
        if (!allFound) {
            return false;
        }
        try {
            for (Link link : links) {
                if (!link.included.equals(entries.get().findAnywhere(link.included.label(), link.including))) {
                    return false;
                }
            }
            return true;
        } catch (TiedLabelException e) {
            return false;
        }
    }

    private record Link(Entry including, Entry included) {}
}
