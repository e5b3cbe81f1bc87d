package io.github.textcat.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.internal.file.ParsedFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest extends CommandTestSupport {

    private static final List<String> PIECES = List.of(
            "word",
            " ",
            "\n",
            "\n",
            "[x]",
            "[#]",
            "[END]",
            "#",
            "!",
            "=",
            ":",
            "\\",
            "\\u0041",
            "it''s {0}",
            "é世😀",
            "\t",
            "\f",
            "\uFEFF",
            "\u2028",
            "\u00A0");
    private static final List<String> LABELS = List.of(
            "a",
            "b c",
            " d ",
            "e=f:g",
            "#h",
            "!i",
            "j\\",
            "\uFEFFk",
            "l <<END",
            "#",
            "#",
            "# ",
            "# note",
            "#  two <<X");

    private static List<String> sectionsOf(Path file) {
        ParsedFile parsed = new InputFile(file, "").readCatalog();
        return Stream.concat(
                        Stream.of(parsed.header()),
                        parsed.written().stream().map(section -> section.label() + "→" + section.text()))
                .toList();
    }

    /** Seeded. */
    @Test
    void exportThenVerbatimImportGivesTheSameEntriesAndNotes() throws IOException {
        Random random = new Random(13);
        int files = 600;
        for (int i = 0; i < files; i++) {
            List<String> labels = new ArrayList<>(LABELS);
            Collections.shuffle(labels, random);
            StringBuilder file = new StringBuilder(List.of("", "A header\n\n").get(i % 2));
            for (String label : labels.subList(0, 1 + random.nextInt(6))) {
                String text = random.ints(random.nextInt(6), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .collect(Collectors.joining());
                file.append("[%s <<Z]\n%s\n[Z]\n".formatted(label, text));
            }
            write("in/m" + i + ".txt", file.toString());
        }
        assertThat(List.of(run("export in sent"), run("import --verbatim sent back")))
                .containsOnly(0);
        for (int i = 0; i < files; i++) {
            assertThat(sectionsOf(dir.resolve("back/m" + i + ".txt")))
                    .as("file %d", i)
                    .isEqualTo(sectionsOf(dir.resolve("in/m" + i + ".txt")));
        }
    }

    @Test
    void aPlatformSeesPlainPropertiesWithNotesAboveTheirKeys() throws IOException {
        write("in/m.txt", "[# Shown once]\n[hello]\nIt's {name},\nGrüße\n");
        run("export in sent");
        assertThat(dir.resolve("sent/m.properties"))
                .content(UTF_8)
                .isEqualTo("# Shown once\nhello=It's {name},\\nGrüße\n");
    }

    @Test
    void whatATranslatorLeftEmptyFallsBack() throws IOException {
        write("sent/m_de.properties", "a=\nb=Hallo");
        assertThat(run("import --verbatim sent back")).isZero();
        assertThat(load("back/m_de.txt").labels()).containsExactly("b");
        assertThat(printed.get(0)).contains("[a] is empty");
    }

    @Test
    void whatAPlatformDroppedOrDoubledIsNamedAndAMeantEmptinessStays() throws IOException {
        write("in/m_fr.txt", "[# Note]\n[a]\nC'est\n\n[b]\nx\n\n[suffix <<END]\n[END]");
        write("sent/m_fr.properties", "a=C''est\nsuffix=");
        assertThat(run("import --verbatim --force sent in")).isZero();
        assertThat(String.join("\n", printed)).contains("now gone: [# Note] [b]", "[a] has '' in a word");
        assertThat(dir.resolve("in/m_fr.txt")).hasContent("[a]\nC''est\n\n[suffix <<END]\n[END]");
    }

    @Test
    void anEmptyWordIsNoFolder() {
        assertThat(Main.run(List.of("import", "", ""), printed::add, printed::add))
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"import --verbatim", "import"})
    void includesConditionsAndEncodingsSurvive(String command) throws IOException {
        write(
                "in/m.txt",
                "[a]\nIt's {n,plural,other{#}} \"{q,json}\"\n\n{q,if,then{\n  ?q={q,url}\n}}\n\n{include.b}\n\n[b]\n{{include.a}} {0}{include.c}\n\n[c]\n");
        assertThat(List.of(run("export in sent"), run(command + " sent back"), run("check --pedantic back")))
                .containsOnly(0);
        assertThat(load("back").asMap()).isEqualTo(load("in").asMap()).hasSize(3);
    }
}
