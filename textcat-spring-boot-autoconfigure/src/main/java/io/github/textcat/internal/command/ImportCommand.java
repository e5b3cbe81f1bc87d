package io.github.textcat.internal.command;

import static io.github.textcat.internal.command.FileNameReport.list;
import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.catalog.CatalogFolder;
import io.github.textcat.internal.command.Conversion.Change;
import io.github.textcat.internal.command.PropertiesFile.Comment;
import io.github.textcat.internal.command.PropertiesFile.Pair;
import io.github.textcat.internal.file.CatalogWriter;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Converts {@code .properties} files to catalogs, and reports each key whose output may change. */
final class ImportCommand {

    private static final Pattern DOUBLED = Pattern.compile("\\p{L}''\\p{L}");

    private final boolean verbatim;
    private final List<String> report = new ArrayList<>();
    private final List<String> harmless = new ArrayList<>();
    // By bundle, the keys that take arguments in some locale.
    private final Map<String, Set<String>> patterns = new HashMap<>();

    ImportCommand(boolean verbatim) {
        this.verbatim = verbatim;
    }

    List<String> run(Path dir, Output output) {
        List<PropertiesFile> files = new ArrayList<>();
        for (InputFile file : InputFile.below(dir, ".properties")) {
            if (!verbatim && file.stem().matches("(.*/)?(application|bootstrap)(-.*)?")) {
                report.add(file.at(1, "The file holds Boot's settings, and is left out."));
            } else {
                files.add(new PropertiesFile(file, report));
            }
        }
        for (PropertiesFile file : files) {
            Set<String> keys =
                    patterns.computeIfAbsent(FileNameReport.bundleOf(file.file()), bundle -> new HashSet<>());
            file.pairs().stream()
                    .filter(pair -> PatternConverter.hasArgument(pair.value()))
                    .forEach(pair -> keys.add(pair.key()));
        }
        Map<String, ParsedFile> written = new LinkedHashMap<>();
        for (PropertiesFile file : files) {
            List<Section> replaced = output.replaced(file.file().stem() + ".txt");
            String catalog = write(file, replaced);
            output.add(file.file().stem() + ".txt", catalog);
            ParsedFile parsed = file.file().reader().parse(catalog);
            written.put(file.file().stem(), parsed);
            reportLost(file.file(), replaced, parsed);
        }
        if (!verbatim) {
            FileNameReport.compare(files, CatalogFolder.place(written), report);
        }
        report.addAll(harmless);
        return report;
    }

    private void reportLost(InputFile file, List<Section> replaced, ParsedFile now) {
        Set<String> lost = new LinkedHashSet<>();
        replaced.forEach(section -> lost.add(section.label()));
        now.sections().forEach(section -> lost.remove(section.label()));
        if (!lost.isEmpty()) {
            report.add(file.at(1, "The catalog that this replaced had more, which is now gone:" + list(lost)));
        }
    }

    private String write(PropertiesFile file, List<Section> replaced) {
        Set<String> explicitlyEmpty = replaced.stream()
                .filter(section -> section.fenced() && section.text().isEmpty())
                .map(Section::label)
                .collect(Collectors.toSet());
        Set<String> withArguments = requireNonNull(patterns.get(FileNameReport.bundleOf(file.file())));
        CatalogWriter catalog = new CatalogWriter();
        Deque<Comment> comments = new ArrayDeque<>(file.comments());
        Comment first = comments.peek();
        if (verbatim && first != null && first.mark() == '!' && first.line() == 1) {
            comments.remove().lines().forEach(catalog::addHeader);
        }
        Map<Change, List<Pair>> changes = new EnumMap<>(Change.class);
        for (Pair pair : file.pairs()) {
            addNotes(comments, pair.line(), catalog);
            if (pair.value().isEmpty() && explicitlyEmpty.contains(pair.key())) {
                catalog.add(pair.key(), "", true);
                continue;
            }
            String value = valueOf(file.file(), pair);
            if (value != null) {
                Conversion conversion = verbatim
                        ? new Conversion(value, null)
                        : Conversion.of(value, withArguments.contains(pair.key()));
                catalog.add(pair.key(), conversion.text());
                if (conversion.change() != null) {
                    changes.computeIfAbsent(conversion.change(), change -> new ArrayList<>())
                            .add(pair);
                }
            }
        }
        addNotes(comments, Integer.MAX_VALUE, catalog);
        changes.forEach((change, pairs) -> report(file.file(), change, pairs));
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
        String key = "[" + pair.key() + "]";
        if (!CatalogWriter.canLabel(pair.key()) || !CatalogWriter.canHold(pair.value())) {
            String why = CatalogWriter.canLabel(pair.key()) ? " has a NUL or half a character" : " can't be a label";
            report.add(
                    file.at(pair.line(), key + why + ", and is left out. Keep it in .properties, in every language."));
            return null;
        }
        if (verbatim && pair.value().isEmpty() && file.isTranslation()) {
            harmless.add(file.at(pair.line(), key + " is empty, and is left out so that it falls back."));
            return null;
        }
        if (verbatim && DOUBLED.matcher(pair.value()).find()) {
            String message = " has '' in a word, and readers will see both. If the platform doubled it, turn that off.";
            report.add(file.at(pair.line(), key + message));
        }
        if (pair.value().indexOf('\r') >= 0) {
            String message =
                    " has a \\r, which is now a line break like any other. textcat.newline chooses how those print.";
            report.add(file.at(pair.line(), key + message));
        }
        return pair.value().replace("\r\n", "\n").replace('\r', '\n');
    }

    private void report(InputFile file, Change change, List<Pair> pairs) {
        if (change.harmless) {
            harmless.add(file.at(pairs.get(0).line(), change.reason + list(PropertiesFile.keysOf(pairs))));
        } else {
            pairs.forEach(pair -> report.add(file.at(pair.line(), "[" + pair.key() + "] " + change.reason)));
        }
    }
}
