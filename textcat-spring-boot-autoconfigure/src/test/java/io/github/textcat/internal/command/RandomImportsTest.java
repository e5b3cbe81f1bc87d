package io.github.textcat.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.text.MessageFormat;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded imports of random {@code .properties} files. */
class RandomImportsTest extends CommandTestSupport {

    private static final Object[] ARGUMENTS = {"ZERO", "ONE"};
    private static final List<String> PATTERN_PIECES = List.of(
            "word ",
            " ",
            "l'",
            "n'existe",
            "'",
            "'",
            "''",
            "{0}",
            "{0}",
            "{1}",
            "'{0}'",
            "''{1}''",
            "<b>",
            "</b>",
            "'<b>'",
            "'</b>'",
            "'{'",
            "'}'",
            "'Save'",
            "'<'",
            "<a href='x'>");
    private static final List<String> KEYS =
            List.of("a", "b.c", "Title", "ok?", "x-1", "YES", "sort.by", "1st", "größe");
    private static final List<String> VALUES = List.of(
            "Sort by:",
            "Dear reader,",
            "x",
            "",
            "one\ntwo\nthree",
            "line\n",
            "\nbelow",
            "x\n# TODO do it",
            "x\n-- The team",
            "[bye] Goodbye",
            "x\n\n  [name]",
            "```ini",
            "select a,",
            "x\n=======",
            "# intended");

    private void save(String path, Map<String, String> values) throws IOException {
        StringBuilder file = new StringBuilder();
        values.forEach((key, value) ->
                file.append(key + "=" + value.replace(" ", "\\ ").replace("\n", "\\n") + "\n"));
        write(path, file.toString());
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void eachResultPrintsAsBeforeOrIsReportedTruly() throws IOException {
        Random random = new Random(33);
        Map<String, String> patterns = new LinkedHashMap<>();
        while (patterns.size() < 5_000) {
            String pattern = Stream.generate(() -> pick(PATTERN_PIECES, random))
                    .limit(1 + random.nextInt(6))
                    .collect(Collectors.joining());
            if (pattern.matches(".*\\{\\d}.*") && printedBySpring(pattern) != null) {
                patterns.put("k" + patterns.size(), pattern);
            }
        }
        save("in/m.properties", patterns);
        assertThat(run("import in out")).isZero();
        Map<String, String> reports = new HashMap<>();
        for (String line : printed) {
            Pattern.compile("\\[(k\\d+)]")
                    .matcher(line)
                    .results()
                    .forEach(key -> reports.merge(key.group(1), line, String::concat));
        }
        TextCatalog catalog = load("out/m.txt");
        Set<String> claims = new HashSet<>();
        patterns.forEach((key, pattern) -> {
            String before = printedBySpring(pattern);
            String now = catalog.text(key).format(ARGUMENTS);
            String report = reports.getOrDefault(key, "");
            String about = "%s printed %s and now %s: %s".formatted(pattern, before, now, report);
            Map<String, Boolean> truths = truths(before, now, catalog.get(key));
            truths.forEach((claim, isTrue) -> {
                if (report.contains(claim)) {
                    claims.add(claim);
                    assertThat(isTrue).as(about).isTrue();
                }
            });
            assertThat(count(now, "ZERO|ONE")).as(about).isGreaterThanOrEqualTo(count(before, "ZERO|ONE"));
            if (!now.equals(before)) {
                assertThat(report).as(about).containsAnyOf("MessageFormat dropped it", "now prints differently");
            }
        });
        assertThat(claims).hasSizeGreaterThanOrEqualTo(4);
    }

    /** For each sentence of the report, whether it is true of a message. */
    private static Map<String, Boolean> truths(String before, String now, String entry) {
        boolean moreApostrophes = count(now, "'") > count(before, "'");
        return Map.of(
                "print the same text as before", now.equals(before),
                "now prints differently", !now.equals(before),
                "dropped it, and the catalog prints it",
                        moreApostrophes && now.replace("'", "").equals(before.replace("'", "")),
                "left the argument unfilled", moreApostrophes && count(now, "ZERO|ONE") > count(before, "ZERO|ONE"),
                "has it in double braces",
                        count(entry, "\\{\\{\\d}}") > 0 && count(before, "\\{\\d}") > 0 && count(now, "\\{\\d}") > 0);
    }

    private static long count(String text, String regex) {
        return Pattern.compile(regex).matcher(text).results().count();
    }

    private static String printedBySpring(String pattern) {
        try {
            return new MessageFormat(pattern, Locale.US).format(ARGUMENTS);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    @Test
    void whatImportLaysOutRaisesNoHint() throws IOException {
        Random random = new Random(33);
        for (int round = 0; round < 300; round++) {
            Map<String, String> values = new LinkedHashMap<>();
            for (int i = random.nextInt(6); i >= 0; i--) {
                values.put(pick(KEYS, random), pick(VALUES, random));
            }
            String out = "out" + round;
            // The second time, one text changes in a catalog that is there.
            for (String command : List.of("import", "import --verbatim --force")) {
                save("in/m.properties", values);
                assertThat(run(command + " in " + out)).isZero();
                assertThat(load(out).asMap()).isEqualTo(values);
                assertThat(run("check --pedantic " + out))
                        .as("%s%n%s", printed, Files.readString(dir.resolve(out + "/m.txt")))
                        .isZero();
                values.put(pick(List.copyOf(values.keySet()), random), pick(VALUES, random));
            }
        }
    }
}
