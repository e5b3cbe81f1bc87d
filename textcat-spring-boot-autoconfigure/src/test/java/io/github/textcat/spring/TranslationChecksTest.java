package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
            [a]|{n} {m}    ~ |[a]|{n}                ~ t_de.txt:2: [a] lacks {m}, which t.txt:1 has
            [a]|{n}        ~ [a]|{n}|{m}             ~ t_de.txt:3: [a] has {m}, which t.txt:1 lacks
            [a]|{n,plural,other{#}} ~ [a]|x          ~ t_de.txt:1: [a] lacks {n}
            [a]|{} {}      ~ [a]|{}                  ~ t_de.txt:1: [a] lacks {}
            [a]|{n}        ~ [a]|{n,number,integr}   ~ t_de.txt:2: In [a], {n} is malformed
            [a]|{n} {m}    ~ [a]|{n,plural,one{{m}}} ~ t_de.txt:2: In [a], {n} is malformed: it has no 'other'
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
            {n,plural,one{file} other{files}} {g,select,other{x}} ~ ファイル
            """)
    void theseAreNoMistakes(String base, String translation) throws IOException {
        write("t.txt", "[a]\n" + base);
        write("t_de.txt", "[a]\n" + translation);
        assertThat(problems()).isEmpty();
    }

    /** A translation with no expected hint prints all that it must. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {c,if,then{Use {c}}}                 ~ {c,if,then{Code}}                    ~ the value of {c} in then{...}
            {c,if,then{Use {c}}} {c}             ~ {c,if,then{Code}} {c}                ~ the value of {c} in then{...}
            {c,if,then{Use {c}}}                 ~ Code {c}                             ~ the then{...} branch of {c}
            {c,if,then{a} else{b}}               ~ {c,if,then{a}}                       ~ the else{...} branch of {c}
            {c,if,then{a {n}} else{b {n}}}       ~ {c,if,then{a {n}} else{b}}           ~ the value of {n} in else{...}
            {d,date} {d,time}                    ~ {d,time,HH:mm}                       ~ the date of {d}
            {d,date,d MMM HH:mm}                 ~ {d,date,d. MMM 'Ham'}                ~ the time of {d}
            {t,currency}                         ~ {t,number}                           ~ the currency of {t}
            {t,currency,EUR}                     ~ {t,number} €                         ~ the currency of {t}
            {t,currency,EUR} {t,currency,EUR}    ~ {t,currency,EUR} {t,currency,USD}    ~ the currency of {t}
            {n,plural,one{# a} other{# b}}       ~ {n,plural,one{# a} other{b}}         ~ the value of {n} in other{...}
            {n} files                            ~ {n,plural,one{# a} other{b}}         ~ the value of {n}
            {n,plural,other{#}}                  ~ {n,plural,one{a} few{b} other{#}}    ~ the value of {n} in other{...}
            {xs,plural,one{a} other{#}} {xs,list} ~ {xs,list}                           ~ the value of {xs} in other{...}
            {u} {u,url}                          ~ {u}                                  ~ the url encoding of {u}
            {xs,list}                            ~ {xs,each,x{x}}                       ~ the value of {xs}
            {xs,list}                            ~ {xs,each,x{{x}} between{, }}         ~
            {xs,each,x{- {x}}}                   ~ {xs,list}                            ~
            {include.code,url}                   ~ {include.code}                       ~ the url encoding of {include.code}
            {a} {b} {a}                          ~ {b} {a}                              ~
            {c,if,then{{c}} else{b}}             ~ {c,if,then{{include.code}} else{}}   ~
            {d,date,long} {d,time}               ~ {d,date,::yMMMdjm}                   ~
            {t,currency,EUR} {n}                 ~ {t,number,::currency/EUR} {n,number} ~
            {n,plural,one{# a} other{# b}}       ~ {n,plural,one{ein} other{{n} b}}     ~
            {n,plural,one{{a}} other{#}}         ~ {n,plural,=1{{a}} one{#} other{#}}   ~
            {n,if,then{{n}} else{none}}          ~ {n,plural,=0{kein} one{ein} other{#}} ~
            {g,select,FEMALE{Ms} other{Mr}} {a}  ~ {a}                                  ~
            {g,select,female{Ms} other{Mr}}      ~ {g,select,male{Herr} other{Frau}}    ~
            """)
    void aTranslationPrintsWhatItsOriginalPrints(String base, String translation, String lost) throws IOException {
        write("brand.txt", "[code]\n{c}");
        write("t.txt", "[a]\n" + base);
        write("t_de.txt", "[a]\n" + translation);
        TextCatalog catalog = TextCatalog.load(dir);
        assertThat(catalog.problems()).isEmpty();
        assertThat(catalog.hints())
                .hasSize(lost == null ? 0 : 1)
                .allSatisfy(hint -> assertThat(hint.toString())
                        .startsWith("t_de.txt:1: [a] lacks " + lost + ", which t.txt:1 has"));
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
                .containsOnlyOnce("t_de.txt:1: This translation lacks 7 labels: [b], [c], [d], [e], [f] and 2 more.");
        assertThat(failureOf(runner("textcat.strict=true")))
                .contains("lacks 7 labels: [b],", "textcat.strict is true", "textcat.allow-missing=true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# Empty on purpose.", "[a]\nx"})
    void aFileInTheBaseFilesLanguageMayOnlyOverride(String content) throws IOException {
        write("t.txt", "[a]\n1\n[b]\n2\n[#]\nFor translators");
        write("t_en.txt", content);
        write("t_de.txt", "[# Notiz]\n[a]\n1\n[b]\n2");
        assertThat(problems("textcat.pedantic=true")).isEmpty();
        assertThat(problems("textcat.pedantic=true", "textcat.default-locale=en"))
                .isEmpty();
    }

    @Test
    void anEmptyTranslationIsAHintUnlessItIsFenced() throws IOException {
        write("t.txt", "[a]\nSave\n[b]\nyen\n[c]\n");
        write("t_de.txt", "[b <<END]\n[END]\n[a]\n\n[c]\n");
        runner("textcat.strict=true")
                .run(context -> assertThat(catalog(context).hints())
                        .singleElement()
                        .asString()
                        .startsWith("t_de.txt:3: [a] is empty, where t.txt:1 has text"));
    }

    @Test
    void whereTheTranslationsAgreeTheBaseFileIsBlamed() throws IOException {
        write("t.txt", "[a]\nHello\n{nmae}");
        write("t_de.txt", "[a]\nHallo {name}");
        write("t_fr.txt", "[a]\nSalut {name}");
        assertThat(problems())
                .singleElement()
                .asString()
                .startsWith("t.txt:3: [a] has {nmae} where all 2 translations have {name}");
        write("t_fr.txt", "[a]\nSalut {nmae}");
        assertThat(problems()).isNotEmpty().allMatch(problem -> problem.startsWith("t_de.txt:"));
    }

    @Test
    void theLogIsAScreenfulWithTheWorstFirst(CapturedOutput output) throws IOException {
        for (int i = 0; i < 300; i++) {
            write("m" + i + ".txt", "[a" + i + "]\n{n,numbr}\n[b" + i + "]\n[c" + i + "]\n");
            write("m" + i + "_de.txt", "");
        }
        write("z.txt", "[z]\n{n,select}");
        assertThat(problems()).hasSize(901);
        List<String> log = output.getOut().lines().toList();
        assertThat(log).hasSizeLessThanOrEqualTo(20).allMatch(line -> line.length() < 350);
        assertThat(log.get(2)).startsWith("  z.txt:2: In [z], {n} is malformed");
        assertThat(output)
                .contains(
                        "lacks 3 labels: [a0], [b0], [c0].",
                        "and 873 more; textcat.strict",
                        "Hints in text catalogs (300)",
                        "and 295 more; textcat.pedantic");
    }

    @Test
    void equalFindingsAreEachLoggedAsTheyAre(CapturedOutput output) throws IOException {
        write("t.txt", "[a]\n{} {}");
        write("t_de.txt", "[a]\nx");
        assertThat(problems()).hasSize(2);
        assertThat(output).contains("[a] lacks {}").doesNotContain("translation lacks");
    }

    @Test
    void aFailureIsShortHoweverMuchIsWrong() throws IOException {
        write(
                "t.txt",
                IntStream.range(0, 900)
                        .mapToObj(i -> "[a" + i + "]\n{n,select}\n")
                        .collect(Collectors.joining()));
        write("t_de.txt", "");
        assertThat(failureOf(runner("textcat.strict=true"))).hasLineCount(102).contains("and 1700 more.");
    }

    @Test
    void allowedGapsAreLoggedOnceForEachFileAndStopNothing(CapturedOutput log) throws IOException {
        write("t.txt", "[a]\n{n}\n\n[b]\nx\n\n[c]\nx");
        List<String> languages = List.of("de fr es it pt nl sv da fi pl cs sk hu ro bg el tr ru uk ja".split(" "));
        for (String language : languages) {
            write("t_" + language + ".txt", "[a]\n{n}");
        }
        runner("textcat.pedantic=true", "textcat.allow-missing=true").run(context -> {
            assertThat(log.getOut().lines().filter(line -> line.contains("lacks 2 labels: [b], [c]")))
                    .hasSameSizeAs(languages);
            assertThat(catalog(context).problems()).isEmpty();
            assertThat(catalog(context).hints()).hasSize(40);
            write("t_de.txt", "[b]\ny");
            assertThat(reload(context)).containsOnly("a", "b");
            assertThat(log).contains("t_de.txt:1: This translation lacks [a]");
            write("t_de.txt", "[a]\ny");
            assertThatThrownBy(() -> reload(context))
                    .hasMessageContaining("[a] lacks {n}")
                    .hasMessageNotContaining("translation lacks");
        });
    }
}
