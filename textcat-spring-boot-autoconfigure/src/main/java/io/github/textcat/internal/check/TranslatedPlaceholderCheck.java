package io.github.textcat.internal.check;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.catalog.Suggestions;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares what one label's translations or overrides print with what the original prints. */
record TranslatedPlaceholderCheck(Function<Locale, Entries> catalog, Entry original, Findings findings) {

    private static final Pattern BRACE = Pattern.compile("[{}｛｝]");

    void compare(List<Entry> all, CheckMemory memory) {
        if (Stream.concat(Stream.of(original), all.stream())
                .noneMatch(entry -> BRACE.matcher(entry.text()).find())) {
            return;
        }
        // A malformed placeholder hides the placeholders inside it, and is already reported.
        List<Entry> translations = all.stream()
                .filter(entry -> !entry.outline().isMalformed() && !entry.isIntended())
                .toList();
        if (original.outline().isMalformed() || reportOriginal(translations)) {
            return;
        }
        for (Entry translation : translations) {
            findings.addAll(memory.run(
                    List.of(original, translation),
                    () -> catalog.apply(translation.locale()),
                    own -> new TranslatedPlaceholderCheck(catalog, original, own).compare(translation)));
        }
    }

    /** Compares with no memory, and never blames the original. */
    void compareEach(List<Entry> translations) {
        for (Entry translation : translations) {
            if (!original.outline().isMalformed() && !translation.outline().isMalformed()) {
                compare(translation);
            }
        }
    }

    private List<Expansion> compare(Entry translation) {
        Expansion wanted = expand(original, translation);
        Expansion printed = expand(translation, translation);
        compareValues(translation, new Printout(wanted), new Printout(printed));
        compareBraces(translation);
        return List.of(wanted, printed);
    }

    /** If all translations have a placeholder that the original lacks, reports the mistake in the original. */
    private boolean reportOriginal(List<Entry> translations) {
        boolean includes = original.mayInclude() || translations.stream().anyMatch(Entry::mayInclude);
        if (translations.size() < 2 || includes || original.isIntended()) {
            return false;
        }
        Entry first = translations.get(0);
        Printout agreed = printoutOf(first, first);
        Printout inOriginal = printoutOf(original, first);
        List<Use> missing = agreed.argumentsNotIn(inOriginal, false);
        if (missing.isEmpty()
                || !translations.stream()
                        .allMatch(other -> printoutOf(other, first).arguments().equals(agreed.arguments()))) {
            return false;
        }
        List<Use> own = inOriginal.argumentsNotIn(agreed, false);
        String label = Quotes.label(original.label());
        String others = "all " + translations.size() + " translations have " + Quotes.some(missing, Use::key, 3);
        Origin origin = own.isEmpty() ? original.origin() : own.get(0).origin();
        boolean hint = missing.stream().noneMatch(use -> isProblem(use, original))
                || translations.stream().allMatch(entry -> entry.placement().loose());
        String message = own.isEmpty()
                ? label + " lacks a placeholder: " + others + ". Add it here, or remove it from the translations."
                : label + " has " + Quotes.some(own, Use::key, 3) + " where " + others
                        + ". Correct the name here, or in the translations.";
        FindingKind kind = hint ? FindingKind.ORIGINAL_MAY_DIFFER : FindingKind.ORIGINAL_DIFFERS;
        findings.add(kind, original.owner(), new Problem(origin, message));
        return true;
    }

    private void compareValues(Entry entry, Printout wanted, Printout printed) {
        List<Use> added = printed.argumentsNotIn(wanted, false);
        // A translation may leave out a number or gender that only chooses a branch.
        List<Use> dropped = wanted.argumentsNotIn(printed, true);
        for (Use use : dropped) {
            String fix = added.isEmpty() ? "Add the placeholder." : "Use the same name in both files.";
            report(entry, entry.origin(), "lacks " + nameOf(use), "has. " + fix, isProblem(use, entry));
        }
        for (Use use : added) {
            Origin origin = use.place.outer() != null ? entry.origin() : use.origin();
            report(
                    entry,
                    origin,
                    "has " + nameOf(use),
                    "lacks. Use the same name in both files.",
                    isProblem(use, original));
        }
        if (dropped.isEmpty()) {
            reportLost(entry, wanted.lostIn(printed));
        }
    }

    /** An override may leave a value out, or add one. It may not damage one that it keeps. */
    void compareOverride(Entry entry) {
        Printout wanted = printoutOf(original, entry);
        Printout printed = printoutOf(entry, entry);
        if (!entry.outline().isMalformed()) {
            reportLost(entry, wanted.damagedIn(printed));
        }

        PrintedBraces.surplus(
                        JudgedBraces.of(entry, original).all(),
                        JudgedBraces.of(original, original).all())
                .stream()
                .filter(braces -> braces.isMistake() && braces.wrongType() == null)
                .forEach(braces -> findings.add(FindingKind.DOUBTFUL_PLACEHOLDER, entry.owner(), braces.hint()));
    }

    /** An override may leave out a value, so only this shows that {@code [name]} was meant as {@code {name}}. */
    void findSquareBrackets(Entry entry) {
        for (Key name : original.outline().uses().stream()
                .map(ArgumentUse::key)
                .filter(Key::isNamed)
                .toList()) {
            String bracketed = "[" + name.name() + "]";
            int at = entry.text().indexOf(bracketed);
            if (at >= 0 && entry.outline().firstUseOf(name) < 0) {
                findings.add(
                        FindingKind.DOUBTFUL_PLACEHOLDER,
                        entry.owner(),
                        entry.problemAt(at, bracketed + " is printed as written. Write " + name + "."));
                return;
            }
        }
    }

    /** For an override that no bundle checks: its callers know only the original's arguments. */
    void findAdded(Entry entry) {
        for (Use use : printoutOf(entry, entry).argumentsNotIn(printoutOf(original, entry), false)) {
            Origin origin = use.place.outer() != null ? entry.origin() : use.origin();
            report(entry, origin, "has " + nameOf(use), "lacks. Use only the names that it has.", false);
        }
    }

    private void reportLost(Entry entry, List<Printout.Part> lost) {
        for (Printout.Part part : lost) {
            String where = part.within() == null ? "" : " in " + part.within().selector() + "{...}";
            String difference = "lacks the " + part.describe() + " of " + nameOf(part.use()) + where;
            report(
                    entry,
                    entry.origin(),
                    difference,
                    "has. Copy it from " + part.use().origin() + ".",
                    false);
        }
    }

    private void report(Entry entry, Origin origin, String difference, String rest, boolean problem) {
        String subject = Quotes.label(original.label()) + " " + difference;
        String message = subject + ", which " + original.origin() + " " + rest;
        FindingKind kind = problem ? FindingKind.OTHER_PLACEHOLDERS : FindingKind.OTHER_PRINTOUT;
        findings.add(kind, entry.owner(), new Problem(origin, message), subject);
    }

    /** The original shows which braces are meant, so this needs no bundle. */
    private void compareBraces(Entry entry) {
        List<PrintedBraces> meant = JudgedBraces.of(original, original).all();
        boolean hasCode = meant.stream().anyMatch(PrintedBraces::isCode);
        for (PrintedBraces braces :
                PrintedBraces.surplus(JudgedBraces.of(entry, original).all(), meant)) {
            boolean fillable = braces.quote().equals("{}") && !entry.outline().emptyBracesAreText();
            // PlaceholderCheck reports a wrong type.
            if (!braces.isExcused() && !(braces.isCode() && hasCode) && !fillable && braces.wrongType() == null) {
                findings.add(FindingKind.DOUBTFUL_PLACEHOLDER, entry.owner(), braces.hint());
            }
        }
    }

    private static String nameOf(Use use) {
        String from = " from " + Quotes.label(use.entry().label());
        return use.key() + (use.place.outer() == null ? "" : from);
    }

    private Printout printoutOf(Entry entry, Entry translation) {
        return new Printout(expand(entry, translation));
    }

    /** Both entries take their includes from the translation's locale, so that an include in both is never a difference. */
    private Expansion expand(Entry entry, Entry translation) {
        Supplier<Entries> entries = () -> catalog.apply(translation.locale());
        return Expansion.of(List.of(entry), entries, Expansion.Reading.FULL, Suggestions.NEVER);
    }

    /** A difference that shows only through an include, a condition or a tentative type is a hint. */
    private static boolean isProblem(Use use, Entry lacking) {
        Entry having = use.entry();
        Outline certain = having.compiled().outlineWithoutTentativeTypes();
        Outline other = lacking.compiled().outlineWithoutTentativeTypes();
        if (use.place.outer() != null || use.placeholder.tentative()) {
            return false;
        }
        return (certain.equals(having.outline()) && other.equals(lacking.outline()))
                || (other.firstUseOf(use.key()) < 0
                        && certain.firstUseOf(use.key()) == use.key().offset()
                        && !(use.key().name().isEmpty() && certain.emptyBracesAreText()));
    }
}
