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

/** Parses the command line, runs the command, and turns the result into an exit code. */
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

    public static void main(String[] args) {
        System.exit(run(List.of(args), new Terminal(System.out), new Terminal(System.err)));
    }

    static int run(List<String> args, Consumer<String> out, Consumer<String> err) {
        if (args.contains("--help") || args.contains("-h") || args.equals(List.of("help"))) {
            HELP.lines().forEach(out);
            return DONE;
        }
        List<String> options = args.stream().filter(arg -> arg.startsWith("-")).toList();
        List<String> operands =
                args.stream().filter(arg -> !arg.startsWith("-")).toList();
        String error = usageError(operands, options);
        if (error != null) {
            err.accept(error + " See --help.");
            return WRONG_CALL;
        }
        try {
            Path dir = Path.of(operands.get(1));
            if (operands.get(0).equals("check")) {
                return CheckCommand.run(dir, options.contains("--pedantic"), out) ? DONE : FOUND;
            }
            Output output = new Output(Path.of(operands.get(2)));
            List<String> report = operands.get(0).equals("export")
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

    private static @Nullable String usageError(List<String> args, List<String> options) {
        Set<String> allowed = args.isEmpty() ? null : OPTIONS.get(args.get(0));
        if (allowed == null) {
            return (args.isEmpty() ? "" : args.get(0) + " is no command. ") + "Use check, import or export.";
        }
        String command = args.get(0);
        for (String option : options) {
            if (!allowed.contains(option)) {
                return command + " has no option " + option + ".";
            }
        }
        if (args.contains("")) {
            return "A folder's name is empty. Write . for this one.";
        }
        if (command.equals("check")) {
            return args.size() == 2 ? null : "check takes one folder.";
        }
        return args.size() == 3 ? null : command + " takes a folder to read, and a folder to write.";
    }
}
