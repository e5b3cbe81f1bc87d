package io.github.textcat.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code check} says about a project whose translations are incomplete, or have no base file. */
class PartlyTranslatedTest extends CommandTestSupport {

    private static String labels(String prefix, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "[" + prefix + i + "]\ntext\n\n")
                .collect(Collectors.joining());
    }

    @Test
    void gapsTakeOneLineForEachFileAndMayBeAllowed() throws IOException {
        write("in/m.txt", labels("k", 3000));
        write("in/m_de.txt", labels("k", 1));
        String line = "This translation lacks 2999 labels: [k1], [k2], [k3], [k4], [k5] and 2994 more. Add them.";
        assertThat(run("check in")).isOne();
        assertThat(printed).containsExactly("in/m_de.txt:1: error: " + line);
        assertThat(run("check --allow-missing --pedantic in")).isZero();
        assertThat(printed).containsExactly("in/m_de.txt:1: warning: " + line);
    }

    @Test
    void labelsThatOnlyATranslationHasTakeOneLineAndStillFail() throws IOException {
        write("in/m.txt", labels("k", 1));
        write("in/m_de.txt", labels("k", 1) + labels("stale", 1500));
        assertThat(run("check --allow-missing in")).isOne();
        assertThat(printed)
                .singleElement()
                .asString()
                .startsWith(
                        "in/m_de.txt:4: error: This translation has 1500 labels that the original lacks: [stale0],");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            ar:x de:{0} en:{0} fr:{0}                 ~ ar
            ar:{0} de:{0} en:{0} fr:x                 ~ fr
            ar:{1} de:{0} en:{0} fr:{0} zh:x          ~ ar zh
            ar:x en:{0}                               ~ ar
            de:{0} en:x fr:{0}                        ~ en
            ar:{g,select,other{x}} de:x en:x fr:x     ~
            """)
    void withNoBaseFileTheOddOneOutIsBlamed(String files, String blamed) throws IOException {
        for (String file : files.split(" ")) {
            write("in/m_" + file.substring(0, 2) + ".txt", "[a]\n" + file.substring(3));
        }
        run("check in");
        assertThat(printed.stream().map(line -> line.substring(5, 7)).distinct().collect(Collectors.joining(" ")))
                .isEqualTo(blamed == null ? "" : blamed);
        assertThat(load("in").problems()).hasSameSizeAs(printed);
    }

    @Test
    void theDefaultLocaleIsTheOriginal() throws IOException {
        write("in/m_de.txt", "[a]\nx");
        write("in/m_fr.txt", "[a]\nx");
        write("in/m_sco.txt", "[a]\n{0}");
        assertThat(Main.run(
                        List.of(
                                "check",
                                "--languages",
                                "ast,sco",
                                "--default-locale",
                                "sco",
                                dir.resolve("in").toString()),
                        printed::add,
                        printed::add))
                .isOne();
        assertThat(printed).hasSize(2).allMatch(line -> line.contains("[a] lacks {0}"));
        run("check --languages=sco in");
        assertThat(printed).singleElement().asString().startsWith("in/m_sco.txt:2: error: [a] has {0}");
    }

    @ParameterizedTest
    @CsvSource({
        "--default-locale,needs a value",
        "--default-locale=english,not a language tag",
        "--languages=pt-BR,not a language code"
    })
    void aBadValueIsAWrongCall(String option, String message) {
        assertThat(run("check in " + option)).isEqualTo(2);
        assertThat(printed).singleElement().asString().contains(message);
    }

    private static final String ACCEPTED = "[# intended: no number in French]\n[a]\nSupprimé\n\n[b]\n{0}\n";

    @ParameterizedTest
    @ValueSource(strings = {"in", "new"})
    void anIntendedNoteIsHonouredAndSurvivesTheRoundTrip(String target) throws IOException {
        write("in/m.txt", "[a]\n{0} deleted\n\n[b]\n{0}\n");
        write("in/m_fr.txt", ACCEPTED);
        assertThat(run("export in out")).isZero();
        assertThat(run("import --verbatim --force out " + target)).isZero();
        assertThat(dir.resolve(target + "/m_fr.txt")).usingCharset(UTF_8).hasContent(ACCEPTED);
        assertThat(run("check --pedantic " + target)).isZero();
        assertThat(printed).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"in", "new"})
    void anIntendedNoteIsRemovedWithItsEntry(String target) throws IOException {
        write("in/m_fr.txt", ACCEPTED);
        write("out/m_fr.properties", "# intended: no number in French\na=\nb=Rien\n");
        assertThat(run("import --verbatim --force out " + target)).isZero();
        assertThat(dir.resolve(target + "/m_fr.txt")).usingCharset(UTF_8).hasContent("[b]\nRien\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"# [# ask legal]|# More words", "# Intended", "# [# intended]|# A reason", "# One|# Two"})
    void anImportedCommentRaisesNoHint(String comment) throws IOException {
        write("in/m.properties", "a=A\n" + comment.replace('|', '\n') + "\nb=B\n");
        assertThat(run("import in out")).isZero();

        assertThat(load("out").hints()).isEmpty();
        assertThat(Files.readString(dir.resolve("out/m.txt"))).contains(comment.replaceFirst(".*# ", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "m_de_informal,rename its catalog to m_de.txt",
        "m_sr_RS@latin,m_sr_Latn_RS.txt",
        "m_sco,list its language"
    })
    void importSaysHowToNameATranslation(String name, String advice) throws IOException {
        write("in/m.properties", "a=A");
        write("in/" + name + ".properties", "a=B");
        run("import in out");

        assertThat(printed).anyMatch(line -> line.contains(advice)).noneMatch(line -> line.contains("add a base file"));
    }
}
