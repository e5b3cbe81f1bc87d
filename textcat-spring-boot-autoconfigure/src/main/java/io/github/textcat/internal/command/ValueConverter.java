package io.github.textcat.internal.command;

import static io.github.textcat.internal.command.FileNameReport.list;
import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.check.ApostropheCheck;
import io.github.textcat.internal.command.Conversion.Change;
import io.github.textcat.internal.command.PropertiesFile.Pair;
import io.github.textcat.internal.file.CatalogWriter;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.Quotes;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the values of {@code .properties} files into catalog text, and reports those whose output may change. */
final class ValueConverter {

    private final boolean verbatim;
    private final List<String> report;
    private final List<String> harmless;
    // By base name, the keys that take arguments in some locale.
    private final Map<String, Set<String>> patterns = new HashMap<>();
    // The values with '' in a word, in all files. They share one line of the report.
    private final List<PairInFile> doubled = new ArrayList<>();

    ValueConverter(List<PropertiesFile> files, boolean verbatim, List<String> report, List<String> harmless) {
        this.verbatim = verbatim;
        this.report = report;
        this.harmless = harmless;
        for (PropertiesFile file : files) {
            Set<String> keys = patterns.computeIfAbsent(FileNameReport.baseNameOf(file.input), name -> new HashSet<>());
            file.pairs().stream()
                    .filter(pair -> PatternConverter.hasArgument(pair.value()))
                    .forEach(pair -> keys.add(pair.key()));
        }
    }

    /** The catalog text of each key that is imported. */
    Map<String, String> convert(PropertiesFile file, @Nullable ExistingCatalog existing) {
        List<Section> before = existing == null ? List.of() : existing.parsed().sections();
        Set<String> explicitlyEmpty = before.stream()
                .filter(section -> section.fenced() && section.text().isEmpty())
                .map(Section::label)
                .collect(Collectors.toSet());
        // A catalog that already doubles its apostrophes is written for syntax=message-format.
        boolean doublesOnPurpose = before.stream().anyMatch(section -> hasDoubled(section.text()));
        Set<String> withArguments = requireNonNull(patterns.get(FileNameReport.baseNameOf(file.input)));
        Map<String, String> texts = new LinkedHashMap<>();
        Map<Change, List<Pair>> changes = new EnumMap<>(Change.class);
        for (Pair pair : file.pairs()) {
            String value = valueOf(file.input, pair);
            if (value == null) {
                continue;
            }
            Conversion conversion = verbatim
                    ? new Conversion(value, Set.of(), false)
                    : Conversion.of(value, withArguments.contains(pair.key()));
            texts.put(pair.key(), conversion.text());
            if (verbatim ? !doublesOnPurpose && hasDoubled(value) : conversion.undoubled()) {
                doubled.add(new PairInFile(file.input, pair));
            }
            for (Change change : conversion.changes()) {
                changes.computeIfAbsent(change, kind -> new ArrayList<>()).add(pair);
            }
        }
        changes.forEach((change, pairs) -> report(file.input, change, pairs));
        if (verbatim && file.input.isTranslation()) {
            removeUntranslated(file, explicitlyEmpty, texts);
        }
        return texts;
    }

    private static boolean hasDoubled(String text) {
        return !ApostropheCheck.undouble(text).equals(text);
    }

    private void removeUntranslated(PropertiesFile file, Set<String> explicitlyEmpty, Map<String, String> texts) {
        List<Pair> empty = file.pairs().stream()
                .filter(pair -> pair.value().isEmpty() && !explicitlyEmpty.contains(pair.key()))
                .toList();
        empty.forEach(pair -> texts.remove(pair.key()));
        if (!empty.isEmpty()) {
            String message = "Empty values are left out, so that the original's text is used:";
            harmless.add(file.input.at(empty.get(0).line(), message + list(PropertiesFile.keysOf(empty))));
        }
    }

    /** The value with {@code \n} line breaks, or null if the key is not imported. */
    private @Nullable String valueOf(InputFile file, Pair pair) {
        String key = Quotes.label(pair.key());
        if (!CatalogWriter.canLabel(pair.key()) || !CatalogWriter.canHold(pair.value())) {
            String why = CatalogWriter.canLabel(pair.key())
                    ? " contains a NUL or half of a surrogate pair"
                    : " can't be a label";
            report.add(
                    file.at(pair.line(), key + why + ", and is left out. Keep it in .properties, in every language."));
            return null;
        }
        if (pair.value().indexOf('\r') >= 0) {
            String message =
                    " has a \\r, which is now a line break like any other. textcat.newline chooses how those print.";
            report.add(file.at(pair.line(), key + message));
        }
        return pair.value().replace("\r\n", "\n").replace('\r', '\n');
    }

    private void report(InputFile file, Change change, List<Pair> pairs) {
        if (!change.isHarmless()) {
            pairs.forEach(pair -> report.add(file.at(pair.line(), Quotes.label(pair.key()) + " " + change.reason)));
            return;
        }
        for (List<Pair> some : FileNameReport.inLines(pairs)) {
            harmless.add(file.at(some.get(0).line(), change.reason + list(PropertiesFile.keysOf(some))));
        }
    }

    void reportDoubled() {
        if (doubled.isEmpty()) {
            return;
        }
        PairInFile first = doubled.get(0);
        long files = doubled.stream().map(PairInFile::file).distinct().count();
        String values = doubled.size() + (doubled.size() == 1 ? " value" : " values")
                + (files == 1 ? "" : " of " + files + " files") + ", starting with "
                + Quotes.label(first.pair().key()) + ", ";
        String change = verbatim
                ? "'' in a word is kept. That is right for textcat.message-source.syntax=message-format. With the default syntax, both apostrophes are printed."
                : "'' between letters became one apostrophe. Spring showed both only in a call with no arguments.";
        report.add(first.file().at(first.pair().line(), "In " + values + change));
    }

    private record PairInFile(InputFile file, Pair pair) {}
}
