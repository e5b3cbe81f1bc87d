package io.github.textcat.internal.state;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.check.Markup;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.template.PlaceholderType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the checks of other entries can see of an entry: its placeholders, includes and markup, but not its words. */
final class EntryForm {

    private EntryForm() {}

    /** Equal for two versions that differ only in their words. */
    static List<Object> of(Entry entry) {
        Outline outline = entry.outline();
        String text = entry.text();
        List<Object> form = new ArrayList<>();
        Collections.addAll(
                form, entry.section().fenced(), entry.isIntended(), outline.printsNothing(), Markup.subjectsIn(text));
        // Braces are judged by the words around them, and so is space at the end.
        if (outline.printed().hasBraces()
                || outline.isMalformed()
                || entry.section().endsInSpace()) {
            form.add(text);
            return form;
        }
        for (ArgumentUse use : outline.uses()) {
            int start = use.key().offset();
            form.add(text.substring(text.startsWith("$", start - 1) ? start - 1 : start, use.end()));
            form.add(outline.printed().isInQuotes(start));
        }
        return form;
    }

    /** The names that its placeholders start with, and those of its loops' elements. */
    static Set<String> namesIn(Entry entry) {
        Set<String> names = new HashSet<>();
        for (ArgumentUse use : entry.outline().uses()) {
            names.add(use.key().root());
            names.add(requireNonNullElse(use.element(), ""));
        }
        return names;
    }

    static Set<Include> includesIn(Entry entry) {
        Set<Include> includes = new HashSet<>();
        for (ArgumentUse use : entry.outline().uses()) {
            if (use.key().isInclude()) {
                List<String> branches = ArgumentUse.Branch.outwards(use.within())
                        .map(branch -> branch.owner().key().head() + branch.selector())
                        .toList();
                includes.add(new Include(
                        use.key().includedLabel(),
                        use.type(),
                        use.guarded(),
                        entry.outline().printed().isInQuotes(use.key().offset()),
                        branches));
            }
        }
        return includes;
    }

    /** An include, with the branches around it. They decide which names the included entry has. */
    record Include(String label, PlaceholderType type, boolean guarded, boolean inQuotes, List<String> branches) {}
}
