package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;

class TranslationChecksTest extends ContextTestSupport {

    private List<String> problems(String... properties) {
        List<String> problems = new ArrayList<>();
        runner(properties)
                .run(context -> catalog(context).problems().forEach(problem -> problems.add(problem.toString())));
        return problems;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            [a]|x|[b]|y    ~ [a]|x                   ~ t_de.txt:1: This translation lacks [b], which t.txt:3 has
            [a]|x          ~ [a]|x|[b]|y             ~ t_de.txt:3: [b] is only in this translation
            [a]|{n} {m}    ~ |[a]|{n}                ~ t_de.txt:2: [a] drops {m}, which t.txt:1 has
            [a]|{n}        ~ [a]|{n}|{m}             ~ t_de.txt:3: [a] has {m}, which t.txt:1 lacks
            [a]|{} {}      ~ [a]|{}                  ~ t_de.txt:1: [a] drops {}
            [a]|{n}        ~ [a]|{n,number,integr}   ~ t_de.txt:2: In [a], {n} is malformed
            [a]|{n} {m}    ~ [a]|{n,plural,one{{m}}} ~ t_de.txt:2: In [a], {n} is malformed: its plural has no 'other'
            """)
    void eachMistakeHasFileAndLine(String base, String translation, String problem) throws IOException {
        write("t.txt", base.replace('|', '\n'));
        write("t_de.txt", translation.replace('|', '\n'));
        assertThat(problems()).singleElement().asString().startsWith(problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {"a": {}, "b": {"c": 1}}        ~ {"a": [], "b": 1}
            {name} {}                       ~ {name}
            p{color:red} {{x}}              ~ { y } {{z}} {a, b}
            {} {}                           ~ {1} {0}
            {id, select: {a: 1}}            ~ {a, choice of two} {b, plural forms}
            {n,plural,one{# a} other{# b}}  ~ {n}個
            """)
    void theseAreNoMistakes(String base, String translation) throws IOException {
        write("t.txt", "[a]\n" + base);
        write("t_de.txt", "[a]\n" + translation);
        assertThat(problems()).isEmpty();
    }

    @Test
    void aRegionalFileMayOnlyOverride() throws IOException {
        write("t.txt", "[a]\n[b]\n");
        write("t_de.txt", "[a]\n[b]\n");
        write("t_de_CH.txt", "[a]\n");
        write("t_en_GB.txt", "[a]\n");
        write("t_pt_BR.txt", "[a]\n");
        assertThat(problems()).singleElement().asString().startsWith("t_pt_BR.txt:1: This translation lacks [b]");
    }

    @Test
    void withNoBaseFileTheDefaultLocaleIsTheOriginal() throws IOException {
        write("t_en.txt", "[a]\n");
        write("t_de.txt", "[a]\n[b]\n");
        assertThat(problems("textcat.default-locale=en"))
                .singleElement()
                .asString()
                .contains("t_de.txt:2: [b] is only in", "t_en.txt");
        assertThat(problems()).singleElement().asString().startsWith("t_en.txt:1: This translation lacks [b]");
    }

    @Test
    void problemsAreLoggedBrieflyOrAllFailAStrictStart(CapturedOutput output) throws IOException {
        write("t.txt", "[a]\n[b]\n[c]\n[d]\n[e]\n[f]\n[g]\n[h]\n");
        write("t_de.txt", "[a]\n");
        assertThat(problems()).hasSize(7);
        assertThat(output)
                .containsOnlyOnce("Problems in text catalogs (7)")
                .contains("lacks [b]", "and 2 more")
                .doesNotContain("lacks [h]");
        assertThat(failureOf(runner("textcat.strict=true"))).contains("lacks [b]", "lacks [h]", "textcat.strict=false");
    }
}
