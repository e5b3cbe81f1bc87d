package io.github.textcat.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.internal.file.CatalogWriter;
import io.github.textcat.internal.file.ParsedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
                file.append("[%s <<Z]\n%s\n[Z]\n".formatted(label, randomText(random)));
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
    void exportWarnsOfAnEmptyEntryOnlyInATranslation() throws IOException {
        write("in/m.txt", "[a]\n\n[b]\nText");
        write("in/m_de.txt", "[b]\nText\n\n[a]\n");
        run("export in sent");
        assertThat(printed).hasSize(2).first().asString().startsWith("in/m_de.txt:4: [a] is empty");
    }

    @Test
    void whatATranslatorLeftEmptyFallsBack() throws IOException {
        write("sent/m_de.properties", "a=\nb=Hallo");
        assertThat(run("import --verbatim sent back")).isZero();
        assertThat(load("back/m_de.txt").labels()).containsExactly("b");
        assertThat(printed.get(0)).endsWith("Empty values are left out, so that the original's text is used: [a]");
    }

    @Test
    void whatAPlatformDroppedOrDoubledIsNamedAndAMeantEmptinessStays() throws IOException {
        write("in/m_fr.txt", "[# Note]\n[a]\nC'est\n\n[b]\nx\n\n[suffix <<END]\n[END]");
        write("sent/m_fr.properties", "a=C''est\nsuffix=");
        assertThat(run("import --verbatim --force sent in")).isZero();
        assertThat(String.join("\n", printed))
                .contains("they are removed: [b]", "starting with [a], '' in a word is kept");
        assertThat(dir.resolve("in/m_fr.txt"))
                .usingCharset(UTF_8)
                .hasContent("[# Note]\n[a]\nC''est\n\n[suffix <<END]\n[END]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aCatalogKeepsEveryLineButTheChangedText(String newline) throws IOException {
        String catalog =
                "\uFEFFA header\n\n[# About z]\n[z]\nzed\n\n[fenced <<SQL]\nold\n[SQL]\n[a]\nsame\n[last]\nend\n";
        write("in/m_de.txt", catalog.replace("\n", newline));
        write(
                "sent/m_de.properties",
                "#Mon Dec 21 03:12:22 UTC 2026\nnew=neu\na=same\nfenced=one\\ntwo\nlast=end\nz=zett");
        assertThat(run("import --verbatim --force sent in")).isZero();
        assertThat(printed).containsExactly("Wrote 1 file to in.");
        String expected = catalog.replace("zed", "zett").replace("old", "one\ntwo") + "\n[new]\nneu\n";
        assertThat(Files.readString(dir.resolve("in/m_de.txt"))).isEqualTo(expected.replace("\n", newline));
    }

    /** Seeded. */
    @Test
    void anyTextComesBackOverAnyCatalog() throws IOException {
        Random random = new Random(20);
        int files = 400;
        for (String folder : List.of("old", "new")) {
            for (int i = 0; i < files; i++) {
                List<String> labels = new ArrayList<>(LABELS);
                Collections.shuffle(labels, random);
                CatalogWriter file = new CatalogWriter(Set.of());
                labels.subList(0, 1 + random.nextInt(10))
                        .forEach(label -> file.add(
                                label, randomText(random) + (random.nextBoolean() ? "\n# needs a fence" : "")));
                write(
                        folder + "/m" + i + ".txt",
                        file.toString().substring(0, file.toString().length() - i % 2));
            }
        }
        List<List<String>> notes = IntStream.range(0, files)
                .mapToObj(i -> sectionsOf("old/m" + i + ".txt", true))
                .toList();
        assertThat(List.of(run("export new sent"), run("import --verbatim --force sent old")))
                .containsOnly(0);
        for (int i = 0; i < files; i++) {
            assertThat(sectionsOf("old/m" + i + ".txt", false))
                    .as("file %d", i)
                    .containsExactlyInAnyOrderElementsOf(sectionsOf("new/m" + i + ".txt", false));
            assertThat(sectionsOf("old/m" + i + ".txt", true)).as("file %d", i).isEqualTo(notes.get(i));
        }
    }

    private List<String> sectionsOf(String path, boolean notes) {
        return new InputFile(dir.resolve(path), "")
                .readCatalog().written().stream()
                        .filter(section -> section.isNote() == notes)
                        .map(section -> section.label() + "→" + section.text())
                        .toList();
    }

    private static String randomText(Random random) {
        return random.ints(random.nextInt(6), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    @Test
    void aLocaleThatComesBackSpeltDifferentlyUpdatesItsCatalog() throws IOException {
        write("in/sub/m_pt-BR.txt", "[a]\nold");
        write("in/sub/m_pt.txt", "[a]\nother");
        write("sent/sub/m_pt_BR.properties", "a=novo");
        assertThat(run("import --verbatim --force sent in")).isZero();
        assertThat(dir.resolve("in/sub/m_pt-BR.txt")).usingCharset(UTF_8).hasContent("[a]\nnovo");
        assertThat(dir.resolve("in/sub/m_pt_BR.txt")).doesNotExist();
    }

    @Test
    void aTimestampIsNoNoteAndANewCommentIsReported() throws IOException {
        write("sent/m.properties", "#Mon Dec 21 03:12:22 CET 2026\n! Header\na=1");
        run("import --verbatim sent in");
        assertThat(dir.resolve("in/m.txt")).usingCharset(UTF_8).hasContent("Header\n[a]\n1");
        write("sent/m.properties", "! Header\n# Is this right?\na=1");
        run("import --verbatim --force sent in");
        assertThat(printed.get(0)).startsWith("sent/m.properties:2: The catalog keeps its own notes");
    }

    @Test
    void aCatalogInMessageFormatsSyntaxComesBackWithNoWarning() throws IOException {
        write("in/m.txt", "[a]\nIt''s {0}");
        write("sent/m.properties", "a=It''s {0}\nb=Don''t");
        run("import --verbatim --force sent in");
        assertThat(printed).containsExactly("Wrote 1 file to in.");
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
