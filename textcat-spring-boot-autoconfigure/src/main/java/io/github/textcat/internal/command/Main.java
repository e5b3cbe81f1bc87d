package io.github.textcat.internal.command;

import static java.util.Objects.requireNonNull;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.OpenCatalogs;
import io.github.textcat.internal.naming.LocaleTags;
import io.github.textcat.internal.wording.Strictness;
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
    static final int WRONG_ARGUMENTS = 2;

    private static final String HELP = """
            Usage: java -jar textcat-spring-boot-autoconfigure.jar COMMAND

              check [OPTIONS] DIR...
                  Lists the mistakes in the *.txt catalogs in and below each DIR.
                  As in textcat.locations, later folders win.
                  --pedantic           Fail on warnings too
                  --tenants=FOLDER     Also check each tenant in FOLDER against the DIRs
                  These are the same as the textcat.* properties:
                  --allow-missing  --allow-extra  --default-locale=en
                  --languages=sco,ast  --tenant-catalogs=wording,emails
              import [--force] DIR OUT
                  Converts the .properties files in and below DIR to catalogs in OUT,
                  and lists the messages that may now print differently.
              export [--force] DIR OUT
                  Converts the catalogs in and below DIR to UTF-8 .properties files
                  in OUT, for translators.
              import --verbatim [--force] DIR OUT
                  Imports translated files without changing their text. A catalog
                  that is already in OUT keeps its header, notes and order.

            DIR may also be one file. check and export then read its translations too.
            An existing file is replaced only with --force.
            Exit code: 0 for success, 1 for failure, 2 for wrong arguments.""";

    private static final String DEFAULT_LOCALE = "--default-locale";
    private static final String LANGUAGES = "--languages";
    private static final String TENANTS = "--tenants";
    private static final String TENANT_CATALOGS = "--tenant-catalogs";
    // The options that take a value, each with an example of one.
    private static final Map<String, String> WITH_VALUE =
            Map.of(DEFAULT_LOCALE, "en", LANGUAGES, "sco", TENANTS, "tenants", TENANT_CATALOGS, "wording");
    private static final Map<String, Set<String>> OPTIONS = Map.ofEntries(
            Map.entry(
                    "check",
                    Set.of(
                            "--pedantic",
                            "--allow-missing",
                            "--allow-extra",
                            DEFAULT_LOCALE,
                            LANGUAGES,
                            TENANTS,
                            TENANT_CATALOGS)),
            Map.entry("import", Set.of("--force", "--verbatim")),
            Map.entry("export", Set.of("--force")));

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
            if (WITH_VALUE.containsKey(parts[0])) {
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
            return WRONG_ARGUMENTS;
        }
        return execute(operands, options, out, err);
    }

    private static int execute(
            List<String> operands, Map<String, String> options, Consumer<String> out, Consumer<String> err) {
        try {
            if (operands.get(0).equals("check")) {
                return checkWith(options)
                                .run(operands.stream().skip(1).map(Path::of).toList(), out)
                        ? DONE
                        : FOUND;
            }
            Path input = Path.of(operands.get(1));
            Output output = new Output(Path.of(operands.get(2)), new LinkedHashMap<>());
            List<String> report = operands.get(0).equals("export")
                    ? ExportCommand.run(input, output)
                    : new ImportCommand(options.containsKey("--verbatim")).run(input, output);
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
        Strictness strictness = new Strictness(
                true,
                options.containsKey("--pedantic"),
                options.containsKey("--allow-missing"),
                options.containsKey("--allow-extra"));
        return new CheckCommand(strictness, tags, defaultLocale, tenantsIn(options));
    }

    private static @Nullable TenantsFolder tenantsIn(Map<String, String> options) {
        String folder = options.get(TENANTS);
        String catalogs = options.get(TENANT_CATALOGS);
        if (folder == null && catalogs != null) {
            throw new TextCatalogException(TENANT_CATALOGS + " needs tenants to check.", "Add --tenants=FOLDER.");
        }
        OpenCatalogs open = catalogs == null
                ? OpenCatalogs.ALL
                : new OpenCatalogs(Set.copyOf(List.of(catalogs.split("\\s*,\\s*"))));
        return folder == null ? null : new TenantsFolder(Path.of(folder.replaceFirst("^file:", "")), open);
    }

    private static @Nullable String usageError(List<String> args, Map<String, String> options) {
        Set<String> allowed = args.isEmpty() ? null : OPTIONS.get(args.get(0));
        if (allowed == null) {
            return (args.isEmpty() ? "" : args.get(0) + " is not a command. ") + "Use check, import or export.";
        }
        String command = args.get(0);
        for (Map.Entry<String, String> option : options.entrySet()) {
            if (!allowed.contains(option.getKey())) {
                return command + " has no option " + option.getKey() + ".";
            }
            if (WITH_VALUE.containsKey(option.getKey()) && option.getValue().isEmpty()) {
                return option.getKey() + " needs a value, as in " + option.getKey() + "="
                        + WITH_VALUE.get(option.getKey()) + ".";
            }
        }
        try {
            checkWith(options);
        } catch (TextCatalogException | InvalidPathException e) {
            return e.getMessage();
        }
        if (args.contains("")) {
            return "A folder's name is empty. Write . for the current folder.";
        }
        if (command.equals("check")) {
            return args.size() >= 2 ? null : "check takes one or more folders.";
        }
        return args.size() == 3 ? null : command + " takes a file or folder to read, and a folder to write.";
    }
}
