package io.github.textcat.internal.command;

import static io.github.textcat.internal.command.FileNameReport.list;

import io.github.textcat.ReadOptions;
import io.github.textcat.internal.catalog.FilePlacer;
import io.github.textcat.internal.catalog.UnplacedFile;
import io.github.textcat.internal.command.PropertiesFile.Comment;
import io.github.textcat.internal.command.PropertiesFile.Pair;
import io.github.textcat.internal.file.CatalogReader;
import io.github.textcat.internal.file.CatalogWriter;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.Quotes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Converts {@code .properties} files to catalog files, and returns a report of what changed. */
final class ImportCommand {

    private final boolean verbatim;
    private final List<String> report = new ArrayList<>();
    private final List<String> harmless = new ArrayList<>();

    ImportCommand(boolean verbatim) {
        this.verbatim = verbatim;
    }

    List<String> run(Path input, Output output) {
        List<PropertiesFile> files = read(input, output);
        ValueConverter values = new ValueConverter(files, verbatim, report, harmless);
        Set<String> stems = files.stream().map(file -> file.input.stem()).collect(Collectors.toSet());
        List<UnplacedFile> written = new ArrayList<>();
        for (PropertiesFile file : files) {
            String stem = file.input.stem();
            String path = (verbatim ? existingStem(stem, stems, output) : stem) + ".txt";
            ExistingCatalog existing = ExistingCatalog.at(output.dir().resolve(path), report);
            Map<String, String> texts = values.convert(file, existing);
            String catalog = verbatim && existing != null
                    ? update(existing, file, texts)
                    : Layout.withoutHints(file.input.reader(), fenced -> write(file, texts, fenced));
            output.add(path, catalog);
            ParsedFile parsed = file.input.reader().parse(catalog);
            written.add(UnplacedFile.inFolder(0, stem, parsed));
            if (existing != null) {
                reportLost(file.input, existing.parsed(), parsed);
                if (isOriginal(file.input, output)) {
                    reportChanged(file, existing.parsed(), texts);
                }
            }
        }
        if (!verbatim) {
            // A catalog that is there already may be the base file of one that is imported.
            ParsedFile empty = new CatalogReader("", ReadOptions.defaults()).parse("");
            stems.stream()
                    .map(stem -> stem.substring(0, stem.lastIndexOf('/') + 1))
                    .distinct()
                    .flatMap(folder -> output.catalogsBeside(folder).stream())
                    .filter(other -> !stems.contains(other))
                    .forEach(other -> written.add(UnplacedFile.inFolder(1, other, empty)));
            FileNameReport.compare(files, FilePlacer.STANDARD.place(written), report);
        }
        values.reportDoubled();
        report.addAll(harmless);
        return report;
    }

    private List<PropertiesFile> read(Path input, Output output) {
        List<InputFile> found = InputFile.find(input, ".properties");
        Map<InputFile, InputFile> twins = FileNameReport.ignoredTwins(found);
        List<PropertiesFile> files = new ArrayList<>();
        for (InputFile file : found) {
            InputFile twin = twins.get(file);
            if (!verbatim && file.stem().matches("(.*/)?(application|bootstrap)(-.*)?")) {
                report.add(file.at(1, "The file holds Boot's settings, and is left out."));
            } else if (twin != null && !(verbatim && Files.exists(output.dir().resolve(file.stem() + ".txt")))) {
                String why = twin.path().getFileName() + " is for the same locale and Spring never read this one.";
                String action = " To use any of its text, move it there and import again.";
                report.add(file.at(1, "The file is left out, because " + why + action));
            } else {
                files.add(new PropertiesFile(file, report));
            }
        }
        return files;
    }

    /** A platform may return {@code m_pt-BR} as {@code m_pt_BR}. It then updates the catalog that is there. */
    private static String existingStem(String stem, Set<String> returned, Output output) {
        return Files.exists(output.dir().resolve(stem + ".txt"))
                ? stem
                : output.catalogsBeside(stem).stream()
                        .filter(other -> !returned.contains(other) && FileNameReport.isSameTranslation(stem, other))
                        .findFirst()
                        .orElse(stem);
    }

    private String update(ExistingCatalog existing, PropertiesFile file, Map<String, String> texts) {
        String message = "The catalog keeps its own notes, so this comment and any other new ones are left out.";
        file.comments.stream()
                .filter(comment -> !comment.lines().stream().allMatch(existing.content()::contains))
                .findFirst()
                .ifPresent(comment -> harmless.add(file.input.at(comment.line(), message)));
        return Layout.withoutHints(file.input.reader(), fenced -> existing.with(texts, fenced));
    }

    private String write(PropertiesFile file, Map<String, String> texts, Set<String> fenced) {
        CatalogWriter catalog = new CatalogWriter(fenced);
        Deque<Comment> comments = new ArrayDeque<>(file.comments);
        Comment first = comments.peek();
        List<Pair> pairs = file.pairs();
        boolean onTop =
                first != null && (pairs.isEmpty() || first.line() < pairs.get(0).line());
        if (verbatim && onTop && comments.element().mark() == '!') {
            comments.remove().lines().forEach(catalog::addHeader);
        }
        for (Pair pair : pairs) {
            String text = texts.get(pair.key());
            addNotes(comments, pair.line(), text != null, catalog);
            if (text != null) {
                catalog.add(pair.key(), text);
            }
        }
        addNotes(comments, Integer.MAX_VALUE, false, catalog);
        return catalog.toString();
    }

    /** Without its entry, an {@code [# intended]} note is left out, because it would accept the next one. */
    private void addNotes(Deque<Comment> comments, int above, boolean entryFollows, CatalogWriter catalog) {
        while (!comments.isEmpty() && comments.element().line() < above) {
            Note note = Note.ofComment(comments.remove().lines());
            if (entryFollows || !Section.acceptsNext(note.label())) {
                // An exported note comes back as it was.
                List<Note> parts = verbatim ? List.of(note) : note.withoutHints();
                parts.forEach(part -> catalog.add(part.label(), part.text()));
            }
        }
    }

    /** A base file, or the English file of a catalog that has none. */
    private static boolean isOriginal(InputFile file, Output output) {
        String catalog = FileNameReport.baseNameOf(file);
        return !file.isTranslation()
                || (file.stem().equals(catalog + "_en")
                        && !Files.exists(output.dir().resolve(catalog + ".txt")));
    }

    /** An original may have been edited since it was exported, and importing the old copy undoes that. */
    private void reportChanged(PropertiesFile file, ParsedFile replaced, Map<String, String> texts) {
        Map<String, Section> before = new HashMap<>();
        replaced.sections().forEach(section -> before.put(section.label(), section));
        for (Pair pair : file.pairs()) {
            Section old = before.get(pair.key());
            String text = texts.get(pair.key());
            if (old != null && text != null && !text.equals(old.text())) {
                String message = " replaces other text in the original, at " + replaced.source() + ":" + old.line()
                        + ". If that was newer, restore it, and import only the translations.";
                report.add(file.input.at(pair.line(), Quotes.label(pair.key()) + message));
            }
        }
    }

    private void reportLost(InputFile file, ParsedFile replaced, ParsedFile now) {
        Set<String> lost = new LinkedHashSet<>();
        replaced.written().forEach(section -> lost.add(section.label()));
        now.sections().forEach(section -> lost.remove(section.label()));
        lost.removeIf(Section::acceptsNext);
        for (List<String> some : FileNameReport.inLines(List.copyOf(lost))) {
            String message = "These labels were in the existing catalog but not in this file, so they are removed:";
            report.add(file.at(1, message + list(some)));
        }
        if (!replaced.header().isBlank() && now.header().isBlank()) {
            report.add(file.at(1, "The existing catalog's header is removed. Only --verbatim keeps it."));
        }
    }
}
