package io.github.textcat.internal.check;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.check.brace.JudgedBraces;
import io.github.textcat.internal.check.brace.PrintedBraces;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Quotes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares what one label's translations print with what the original prints. */
record TranslatedPlaceholderCheck(Function<Locale, Entries> catalog, Entry original, Findings findings) {

    private static final Pattern BRACE = Pattern.compile("[{}｛｝]");

    void compare(List<Entry> all, Function<Entry, Leeway> leeways, CheckMemory memory) {
        if (Stream.concat(Stream.of(original), all.stream())
                .noneMatch(entry -> BRACE.matcher(entry.text()).find())) {
            return;
        }
        // A malformed placeholder hides the placeholders inside it, and is already reported.
        List<Entry> translations = all.stream()
                .filter(entry -> !entry.outline().isMalformed() && !entry.isIntended())
                .toList();
        if (original.outline().isMalformed() || reportOriginal(translations, leeways)) {
            return;
        }
        for (Entry translation : translations) {
            Leeway leeway = leeways.apply(translation);
            findings.addAll(memory.run(
                    List.of(original, translation, leeway),
                    () -> catalog.apply(translation.locale()),
                    own -> new TranslatedPlaceholderCheck(catalog, original, own).compare(translation, leeway)));
        }
    }

    /** Compares with no memory, and never blames the original. */
    void compareAlone(Entry translation, Leeway leeway) {
        if (!original.outline().isMalformed() && !translation.outline().isMalformed()) {
            compare(translation, leeway);
        }
    }

    /** Returns the expansions that it has read. */
    private List<Expansion> compare(Entry translation, Leeway leeway) {
        List<Expansion> read = new ArrayList<>();
        compareValues(translation, leeway, entry -> {
            Expansion expansion = expand(entry, translation);
            read.add(expansion);
            return new Printout(expansion);
        });
        compareBraces(translation);
        return read;
    }

    /** If all translations have a placeholder that the original lacks, reports the mistake in the original. */
    private boolean reportOriginal(List<Entry> translations, Function<Entry, Leeway> leeways) {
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
        if (own.isEmpty()
                && missing.stream()
                        .allMatch(use -> leeways.apply(first).mayAdd(use, entry -> printoutOf(entry, first)))) {
            return false;
        }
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

    private void compareValues(Entry entry, Leeway leeway, Function<Entry, Printout> printout) {
        Printout wanted = printout.apply(original);
        Printout printed = printout.apply(entry);
        List<Use> added = new ArrayList<>(printed.argumentsNotIn(wanted, false));
        added.removeIf(use -> leeway.mayAdd(use, printout));
        // A translation may leave out a number or gender that only chooses a branch.
        List<Use> dropped = wanted.argumentsNotIn(printed, true);
        Differences differences = new Differences(original, entry, findings);
        for (Use use : dropped) {
            String fix = added.isEmpty() ? "Add the placeholder." : "Use the same name in both files.";
            if (!leeway.mayDrop(use, printout)) {
                differences.dropped(kindOf(use, entry), use, fix);
            }
        }
        for (Use use : added) {
            differences.added(kindOf(use, original), use, "Use the same name in both files.");
        }
        if (dropped.isEmpty()) {
            wanted.lostIn(printed).forEach(differences::lost);
        }
    }

    private static FindingKind kindOf(Use use, Entry lacking) {
        return isProblem(use, lacking) ? FindingKind.OTHER_PLACEHOLDERS : FindingKind.OTHER_PRINTOUT;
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

    private Printout printoutOf(Entry entry, Entry translation) {
        return new Printout(expand(entry, translation));
    }

    private Expansion expand(Entry entry, Entry translation) {
        return Printout.expand(entry, catalog, translation.locale());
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
