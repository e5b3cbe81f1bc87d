package io.github.textcat.internal.command;

import static java.util.Objects.requireNonNull;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.naming.LocaleTags;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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

              check [--pedantic] [--allow-missing] DIR
                  Prints each problem and hint in the *.txt catalogs below DIR.
                  Hints fail it only with --pedantic. Labels that a translation
                  lacks fail it, unless you add --allow-missing.
                  --default-locale=en and --languages=sco,ast work as the
                  textcat.* properties of the same names do.
              import [--force] DIR OUT
                  Turns the .properties files below DIR into catalogs in OUT,
                  and reports where an answer may change.
              export [--force] DIR OUT
                  Writes the catalogs below DIR as UTF-8 .properties files in OUT,
                  for a translation platform.
              import --verbatim [--force] DIR OUT
                  Brings such files back, with their text unchanged. A catalog
                  that is already in OUT keeps its header, notes and order.

            No file is replaced without --force.
            Exits with 0, with 1 for findings or a refusal, or with 2 for a wrong call.""";

    private static final String DEFAULT_LOCALE = "--default-locale";
    private static final String LANGUAGES = "--languages";
    private static final Set<String> WITH_VALUE = Set.of(DEFAULT_LOCALE, LANGUAGES);
    private static final Map<String, Set<String>> OPTIONS = Map.of(
            "check",
            Set.of("--pedantic", "--allow-missing", DEFAULT_LOCALE, LANGUAGES),
            "import",
            Set.of("--force", "--verbatim"),
            "export",
            Set.of("--force"));

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(List.of(args), new Terminal(System.out), new Terminal(System.err)));
    }

    static int run(List<String> args, Consumer<String> out, Consumer<String> err) {
        if (args.contains("--help") || args.contains("-h") || args.equals(List.of("help"))) {
            HELP.lines().forEach(out);
            return DONE;
        }
        Map<String, String> options = new LinkedHashMap<>();
        List<String> operands = new ArrayList<>();
        for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
            String arg = rest.next();
            String[] parts = arg.split("=", 2);
            if (WITH_VALUE.contains(parts[0])) {
                options.put(parts[0], parts.length == 2 ? parts[1] : rest.hasNext() ? rest.next() : "");
            } else if (arg.startsWith("-")) {
                options.put(arg, "");
            } else {
                operands.add(arg);
            }
        }
        String error = usageError(operands, options);
        if (error != null) {
            err.accept(error + " See --help.");
            return WRONG_CALL;
        }
        return execute(operands, options, out, err);
    }

    private static int execute(
            List<String> operands, Map<String, String> options, Consumer<String> out, Consumer<String> err) {
        try {
            Path dir = Path.of(operands.get(1));
            if (operands.get(0).equals("check")) {
                return checkWith(options).run(dir, out) ? DONE : FOUND;
            }
            Output output = new Output(Path.of(operands.get(2)));
            List<String> report = operands.get(0).equals("export")
                    ? ExportCommand.run(dir, output)
                    : new ImportCommand(options.containsKey("--verbatim")).run(dir, output);
            String written = output.write(options.containsKey("--force"));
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

    private static CheckCommand checkWith(Map<String, String> options) {
        String languages = options.get(LANGUAGES);
        LocaleTags tags = new LocaleTags(languages == null ? List.of() : List.of(languages.split(",")));
        Locale defaultLocale = tags.require(options.getOrDefault(DEFAULT_LOCALE, ""), DEFAULT_LOCALE);
        return new CheckCommand(
                options.containsKey("--pedantic"), options.containsKey("--allow-missing"), tags, defaultLocale);
    }

    private static @Nullable String usageError(List<String> args, Map<String, String> options) {
        Set<String> allowed = args.isEmpty() ? null : OPTIONS.get(args.get(0));
        if (allowed == null) {
            return (args.isEmpty() ? "" : args.get(0) + " is no command. ") + "Use check, import or export.";
        }
        String command = args.get(0);
        for (Map.Entry<String, String> option : options.entrySet()) {
            if (!allowed.contains(option.getKey())) {
                return command + " has no option " + option.getKey() + ".";
            }
            if (WITH_VALUE.contains(option.getKey()) && option.getValue().isEmpty()) {
                return option.getKey() + " needs a value, as in " + option.getKey() + "=en.";
            }
        }
        try {
            checkWith(options);
        } catch (TextCatalogException e) {
            return e.getMessage();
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
