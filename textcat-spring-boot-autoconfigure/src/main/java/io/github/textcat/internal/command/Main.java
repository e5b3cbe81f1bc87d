package io.github.textcat.internal.command;

import static java.util.Objects.requireNonNull;

import io.github.textcat.TextCatalogException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The command: reads its words, and turns the outcome into an exit code. */
final class Main {

    static final int DONE = 0;
    static final int FOUND = 1;
    static final int WRONG_CALL = 2;

    private static final String HELP = """
            Usage: java -jar textcat-spring-boot-autoconfigure.jar COMMAND

              check [--pedantic] DIR
                  Prints each problem and hint in the *.txt catalogs below DIR.
                  Hints fail it only with --pedantic.
              import [--force] DIR OUT
                  Turns the .properties bundles below DIR into catalogs in OUT,
                  and lists each key whose answer may change.
              export [--force] DIR OUT
                  Writes the catalogs below DIR as UTF-8 .properties files in OUT,
                  for a translation platform.
              import --verbatim [--force] DIR OUT
                  Brings such files back, with their text unchanged.

            No file is replaced without --force.
            Exits with 0, with 1 for findings or a refusal, or with 2 for a wrong call.""";

    private static final Map<String, Set<String>> OPTIONS = Map.of(
            "check", Set.of("--pedantic"), "import", Set.of("--force", "--verbatim"), "export", Set.of("--force"));

    private Main() {}

    public static void main(String[] words) {
        System.exit(run(List.of(words), new Terminal(System.out), new Terminal(System.err)));
    }

    static int run(List<String> words, Consumer<String> out, Consumer<String> err) {
        if (words.contains("--help") || words.contains("-h") || words.equals(List.of("help"))) {
            HELP.lines().forEach(out);
            return DONE;
        }
        List<String> options =
                words.stream().filter(word -> word.startsWith("-")).toList();
        List<String> rest = words.stream().filter(word -> !word.startsWith("-")).toList();
        String fault = faultOf(rest, options);
        if (fault != null) {
            err.accept(fault + " See --help.");
            return WRONG_CALL;
        }
        try {
            Path dir = Path.of(rest.get(1));
            if (rest.get(0).equals("check")) {
                return CheckCommand.run(dir, options.contains("--pedantic"), out) ? DONE : FOUND;
            }
            Output output = new Output(Path.of(rest.get(2)));
            List<String> report = rest.get(0).equals("export")
                    ? ExportCommand.run(dir, output)
                    : new ImportCommand(options.contains("--verbatim")).run(dir, output);
            String written = output.write(options.contains("--force"));
            report.forEach(out);
            out.accept(written);
            return DONE;
        } catch (TextCatalogException e) {
            err.accept(requireNonNull(e.getMessage()));
        } catch (InvalidPathException e) {
            err.accept(
                    e.getInput() + ": The name can't be used here. If it isn't ASCII, run this under a UTF-8 locale.");
        }
        return FOUND;
    }

    private static @Nullable String faultOf(List<String> words, List<String> options) {
        Set<String> allowed = words.isEmpty() ? null : OPTIONS.get(words.get(0));
        if (allowed == null) {
            return (words.isEmpty() ? "" : words.get(0) + " is no command. ") + "ArgumentUse check, import or export.";
        }
        String command = words.get(0);
        for (String option : options) {
            if (!allowed.contains(option)) {
                return command + " has no option " + option + ".";
            }
        }
        if (words.contains("")) {
            return "A folder's name is empty. Write . for this one.";
        }
        if (command.equals("check")) {
            return words.size() == 2 ? null : "check takes one folder.";
        }
        return words.size() == 3 ? null : command + " takes a folder to read, and a folder to write.";
    }
}
