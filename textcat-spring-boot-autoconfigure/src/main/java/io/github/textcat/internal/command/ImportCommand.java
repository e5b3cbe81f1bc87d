package io.github.textcat.internal.command;

import static io.github.textcat.internal.command.FileNameReport.list;
import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.catalog.CatalogFolder;
import io.github.textcat.internal.check.ApostropheCheck;
import io.github.textcat.internal.command.Conversion.Change;
import io.github.textcat.internal.command.PropertiesFile.Comment;
import io.github.textcat.internal.command.PropertiesFile.Pair;
import io.github.textcat.internal.file.CatalogWriter;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.Quotes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Converts {@code .properties} files to catalogs, and reports each key whose output may change. */
final class ImportCommand {

    private final boolean verbatim;
    private final List<String> report = new ArrayList<>();
    private final List<String> harmless = new ArrayList<>();
    // By bundle, the keys that take arguments in some locale.
    private final Map<String, Set<String>> patterns = new HashMap<>();
    // The values with '' in a word, in all files. They share one line of the report.
    private final List<Place> doubled = new ArrayList<>();

    ImportCommand(boolean verbatim) {
        this.verbatim = verbatim;
    }

    List<String> run(Path dir, Output output) {
        List<PropertiesFile> files = read(dir, output);
        for (PropertiesFile file : files) {
            Set<String> keys =
                    patterns.computeIfAbsent(FileNameReport.bundleOf(file.file()), bundle -> new HashSet<>());
            file.pairs().stream()
                    .filter(pair -> PatternConverter.hasArgument(pair.value()))
                    .forEach(pair -> keys.add(pair.key()));
        }
        Set<String> stems = files.stream().map(file -> file.file().stem()).collect(Collectors.toSet());
        Map<String, ParsedFile> written = new LinkedHashMap<>();
        for (PropertiesFile file : files) {
            String path = (verbatim
                            ? existingStem(file.file().stem(), stems, output)
                            : file.file().stem()) + ".txt";
            ExistingCatalog existing = ExistingCatalog.at(output.resolve(path), report);
            Map<String, String> texts = convert(file, existing);
            String catalog = verbatim && existing != null ? update(existing, file, texts) : write(file, texts);
            output.add(path, catalog);
            ParsedFile parsed = file.file().reader().parse(catalog);
            written.put(file.file().stem(), parsed);
            if (existing != null) {
                reportLost(file.file(), existing.parsed(), parsed);
            }
        }
        if (!verbatim) {
            FileNameReport.compare(files, CatalogFolder.place(written), report);
        }
        reportDoubled();
        report.addAll(harmless);
        return report;
    }

    private List<PropertiesFile> read(Path dir, Output output) {
        List<InputFile> found = InputFile.below(dir, ".properties");
        Map<InputFile, InputFile> twins = FileNameReport.ignoredTwins(found);
        List<PropertiesFile> files = new ArrayList<>();
        for (InputFile file : found) {
            InputFile twin = twins.get(file);
            if (!verbatim && file.stem().matches("(.*/)?(application|bootstrap)(-.*)?")) {
                report.add(file.at(1, "The file holds Boot's settings, and is left out."));
            } else if (twin != null && !(verbatim && Files.exists(output.resolve(file.stem() + ".txt")))) {
                report.add(
                        file.at(
                                1,
                                "The file is left out, because " + twin.path().getFileName() + " is for the same locale"
                                        + " and Spring never read this one. To use any of its text, move it there and import again."));
            } else {
                files.add(new PropertiesFile(file, report));
            }
        }
        return files;
    }

    /** A platform may return {@code m_pt-BR} as {@code m_pt_BR}. It then updates the catalog that is there. */
    private static String existingStem(String stem, Set<String> returned, Output output) {
        return Files.exists(output.resolve(stem + ".txt"))
                ? stem
                : output.catalogsBeside(stem).stream()
                        .filter(other -> !returned.contains(other) && FileNameReport.isSameTranslation(stem, other))
                        .findFirst()
                        .orElse(stem);
    }

    /** The catalog text of each key that is imported. */
    private Map<String, String> convert(PropertiesFile file, @Nullable ExistingCatalog existing) {
        List<Section> before = existing == null ? List.of() : existing.parsed().sections();
        Set<String> explicitlyEmpty = before.stream()
                .filter(section -> section.fenced() && section.text().isEmpty())
                .map(Section::label)
                .collect(Collectors.toSet());
        // A catalog that already doubles its apostrophes is written for syntax=message-format.
        boolean doublesOnPurpose = before.stream().anyMatch(section -> hasDoubled(section.text()));
        Set<String> withArguments = requireNonNull(patterns.get(FileNameReport.bundleOf(file.file())));
        Map<String, String> texts = new LinkedHashMap<>();
        Map<Change, List<Pair>> changes = new EnumMap<>(Change.class);
        for (Pair pair : file.pairs()) {
            String value = valueOf(file.file(), pair);
            if (value == null) {
                continue;
            }
            Conversion conversion = verbatim
                    ? new Conversion(value, null, false)
                    : Conversion.of(value, withArguments.contains(pair.key()));
            texts.put(pair.key(), conversion.text());
            if (verbatim ? !doublesOnPurpose && hasDoubled(value) : conversion.undoubled()) {
                doubled.add(new Place(file.file(), pair));
            }
            if (conversion.change() != null) {
                changes.computeIfAbsent(conversion.change(), change -> new ArrayList<>())
                        .add(pair);
            }
        }
        changes.forEach((change, pairs) -> report(file.file(), change, pairs));
        if (verbatim && file.file().isTranslation()) {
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
            harmless.add(file.file()
                    .at(
                            empty.get(0).line(),
                            "Empty values are left out, so that they fall back:" + list(PropertiesFile.keysOf(empty))));
        }
    }

    private String update(ExistingCatalog existing, PropertiesFile file, Map<String, String> texts) {
        file.comments().stream()
                .filter(comment -> !comment.lines().stream().allMatch(existing.content()::contains))
                .findFirst()
                .ifPresent(
                        comment -> harmless.add(
                                file.file()
                                        .at(
                                                comment.line(),
                                                "The catalog keeps its own notes, so this comment and any other new ones are left out.")));
        return existing.with(texts);
    }

    private String write(PropertiesFile file, Map<String, String> texts) {
        CatalogWriter catalog = new CatalogWriter();
        Deque<Comment> comments = new ArrayDeque<>(file.comments());
        Comment first = comments.peek();
        List<Pair> pairs = file.pairs();
        if (verbatim
                && first != null
                && first.mark() == '!'
                && (pairs.isEmpty() || first.line() < pairs.get(0).line())) {
            comments.remove().lines().forEach(catalog::addHeader);
        }
        for (Pair pair : pairs) {
            addNotes(comments, pair.line(), catalog);
            String text = texts.get(pair.key());
            if (text != null) {
                catalog.add(pair.key(), text);
            }
        }
        addNotes(comments, Integer.MAX_VALUE, catalog);
        return catalog.toString();
    }

    private static void addNotes(Deque<Comment> comments, int above, CatalogWriter catalog) {
        while (!comments.isEmpty() && comments.element().line() < above) {
            Note note = Note.ofComment(comments.remove().lines());
            catalog.add(note.label(), note.text());
        }
    }

    /** The value with {@code \n} line breaks, or null if the key is not imported. */
    private @Nullable String valueOf(InputFile file, Pair pair) {
        String key = Quotes.label(pair.key());
        if (!CatalogWriter.canLabel(pair.key()) || !CatalogWriter.canHold(pair.value())) {
            String why = CatalogWriter.canLabel(pair.key()) ? " has a NUL or half a character" : " can't be a label";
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
        if (!change.harmless) {
            pairs.forEach(pair -> report.add(file.at(pair.line(), Quotes.label(pair.key()) + " " + change.reason)));
            return;
        }
        for (int from = 0; from < pairs.size(); from += FileNameReport.KEYS_LISTED) {
            List<Pair> some = pairs.subList(from, Math.min(pairs.size(), from + FileNameReport.KEYS_LISTED));
            harmless.add(file.at(some.get(0).line(), change.reason + list(PropertiesFile.keysOf(some))));
        }
    }

    private void reportDoubled() {
        if (doubled.isEmpty()) {
            return;
        }
        Place first = doubled.get(0);
        String values = doubled.size() + (doubled.size() == 1 ? " value" : " values") + ", starting with "
                + Quotes.label(first.pair().key()) + ", ";
        String message = verbatim
                ? "In " + values
                        + "'' in a word is kept. That is right for textcat.message-source.syntax=message-format. With the default syntax, readers see both apostrophes."
                : "In " + values
                        + "'' between letters became one apostrophe. Spring showed both only in a call with no arguments.";
        report.add(first.file().at(first.pair().line(), message));
    }

    private void reportLost(InputFile file, ParsedFile replaced, ParsedFile now) {
        Set<String> lost = new LinkedHashSet<>();
        replaced.written().forEach(section -> lost.add(section.label()));
        now.sections().forEach(section -> lost.remove(section.label()));
        if (!lost.isEmpty()) {
            report.add(file.at(1, "The catalog that this replaced had more, which is now gone:" + list(lost)));
        }
        if (!replaced.header().isBlank() && now.header().isBlank()) {
            report.add(file.at(
                    1, "The catalog that this replaced had a header, which is now gone. Only --verbatim keeps it."));
        }
    }

    private record Place(InputFile file, Pair pair) {}
}
