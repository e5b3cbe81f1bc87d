package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which printed braces are reported. */
class PrintedBracesTest extends ContextTestSupport {

    private static final String LETTER =
            "[t]\nHello {name},\n{text,if,then{Use {text}.}}\n{include.footer}\n\n[footer]\nBye {name} {color} {id}";

    record Line(String sku) {}

    record Order(String name, String text, String color, int id, List<Line> lines) {}

    interface Letters {
        String t(Order order);
    }

    @ImportTextBundles(Letters.class)
    static class Application {}

    private List<String> hints() {
        List<String> hints = new ArrayList<>();
        runner("textcat.strict=true")
                .withUserConfiguration(Application.class)
                .run(context -> catalog(context).hints().forEach(hint -> hints.add(hint.toString())));
        return hints;
    }

    private String print() {
        return TextBundles.of(Letters.class, TextCatalog.load(dir))
                .t(new Order("Ada", "", "red", 7, List.of(new Line("A"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Hello {name}},                          ~ {name}}, prints a brace that has no partner
            Hello name},                            ~ name}, prints a brace that has no partner
            {include.footer                         ~ no partner
            Sorry :-{                               ~ no partner
            {include. footer}                       ~ Write {include.label}
            {lines,each,line{{ line.sku }}}         ~ { line.sku } is not a placeholder
            {lines,each,line{{line.sku,upper}}}     ~ The types are br, choice,
            {lines,each,line{{line.sku,numbr}}}     ~ Use the type number
            {lines,each,line{{line:sku}}}           ~ {line:sku} is not a placeholder
            {text,wenn,dann{Code: x}}               ~ The types are br, choice,
            {text,if,then{a}} else{Note: b}         ~ Move one } from before the branch to after it
            {Ihr Name}                              ~ {Ihr Name} is not a placeholder
            {idcurrency,EUR}                        ~ The types are br, choice,
            ｛name｝                                 ~ is not a placeholder
            {"a": "{ name }"}                       ~ { name } is not a placeholder
            {"a": "{z,json}"}                       ~ Its name is not a parameter
            p{color:{Ihre Farbe}}                   ~ {Ihre Farbe} is not a placeholder
            {% if a == "b" %}                       ~ Otherwise, write {name,if,then{
            {id,plural,other{{#} left}}             ~ write # with no braces
            {{name}}                                ~ prints the name in braces
            """)
    void aMistakeGetsOneHintWithItsLine(String line, String hint) throws IOException {
        write("t.txt", "[t]\n{id}\n" + line);
        assertThat(hints())
                .singleElement()
                .asString()
                .startsWith("t.txt:3: In [t], ")
                .contains(hint);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{} { } {\"a\": 1, \"name\": {\"b\": [\"{name}\"]}} {name: 'x'}",
                "td{text-align:right} p{color:{color}} p{color:red} a { color: red }",
                "@media (max-width:600px){h1,h2,h3{margin:0}}",
                "{{user}} {{name}} {name} ${{color}} {{include.footer}}",
                "if (a) { b(); } else { c(); } import { a, b } from 'c' x{2,3} *.{js,ts} \\frac{a b}{c d}",
                "`{a b}` and `{`\n```js\nconst { name, text } = user\nlog({ name })\n```"
            })
    void codeAndEscapesAreText(String text) throws IOException {
        write("t.txt", "[t]\n{id}\n" + text);
        assertThat(hints()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {":-{", "{Your Name}", "{ name }", "{{#rows}}", "{{name}}", "{z,url}", "{n,numbr}"})
    void aFencedEntryWithNoPlaceholdersMayHaveAnyBraces(String meant) throws IOException {
        write("t.txt", "[t]\n{id} {include.text}\n\n[text <<END]\n" + meant + "\n[END]");
        assertThat(hints()).isEmpty();
    }

    interface Templates {
        Text t();
    }

    @Test
    void theFirstAdviceForAnotherEnginesSyntaxChangesNothing() throws IOException {
        write("t.txt", "[t]\n{{range .}}x{{end}}");
        assertThat(print()).isEqualTo("{{range .}}x{end}");
        assertThat(hints())
                .singleElement()
                .asString()
                .containsSubsequence("return Text", "Otherwise, write", "intended");
        assertThat(TextBundles.of(Templates.class, TextCatalog.load(dir)).t().get())
                .isEqualTo("{{range .}}x{{end}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {name} {include.f}                    ~ {name} Antworte mit {"tags": {}}
            Hi {name}. {include.f}                ~ Hallo {name}, tippe {{vorname}}. Tschüss
            Hi {name}. {include.f}                ~ Hallo {name}, {dein Thema} {{include.g}}
            {name} {text,if,then{Yes}}            ~ {name} :-} {a,b}
            <style>p{color:red}</style>Hi {name}  ~ Hallo {text,if,then{{text} }}{name}
            """)
    void bracesThatCouldNotBeThePlaceholderAreNoError(String original, String translation) throws IOException {
        write("t.txt", "[t]\n" + original);
        write("t_de.txt", "[t]\n" + translation);
        write("footers.txt", "[f]\nBye");
        assertThat(hints()).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{\"a\": 1}", "p{color:red}", "{{vorname}}", ":-}", "{1,2,3}", "{fast,slow}"})
    void aValueThatIsLostBesideOtherBracesIsAnOrdinaryProblem(String braces) throws IOException {
        write("t.txt", "[t]\nHello {name}");
        write("t_de.txt", "[t]\nHallo " + braces);
        runner().withUserConfiguration(Application.class)
                .run(context -> assertThat(catalog(context).problems())
                        .anyMatch(problem -> problem.message().startsWith("[t] lacks {name}")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{name}}", "{ name }", "{Ihr Name}"})
    void aFenceDoesNotExcuseATypoBesidePlaceholders(String typo) throws IOException {
        write("t.txt", "[t <<END]\n{id} " + typo + "\n[END]");
        assertThat(hints()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Hello {name}     ~ Hallo name}       ~ 2 ~ {name}
            Hello {name}     ~ Hallo {{name}}    ~ 2 ~ {name}
            Hello {name}     ~ Hallo {Ihr Name}  ~ 2 ~ {name}
            Hello {name}     ~ Hallo {name       ~ 2 ~ {name}
            Hello {name}     ~ Hallo {Vorname    ~ 2 ~ {name}
            Hello {name}     ~ Hallo { name }    ~ 2 ~ {name}
            text,if,then     ~ text,wenn,dann    ~ 3 ~ {text}
            {include.footer} ~ {include. footer} ~ 4 ~ {include.footer}
            """)
    void bracesInPlaceOfTheOriginalsPlaceholderAreAnError(String right, String wrong, int line, String gone)
            throws IOException {
        write("t.txt", LETTER);
        write("t_de.txt", LETTER.replace(right, wrong));
        assertThat(failureOf(runner().withUserConfiguration(Application.class)))
                .contains("t_de.txt:" + line + ": In [t], " + gone + " is missing, though t.txt:");
        assertThat(TextCatalog.load(dir).hints())
                .as("with no bundle")
                .anyMatch(hint -> hint.toString().startsWith("t_de.txt:" + line + ": In [t], "));
    }

    @Test
    void aStrayBraceThatReplacesNothingIsOneHint() throws IOException {
        write("t.txt", LETTER);
        write("t_de.txt", LETTER.replace("Hello {name}", "Hallo {name}}"));
        assertThat(hints())
                .singleElement()
                .asString()
                .startsWith("t_de.txt:2: In [t], the text {name}}, prints a brace");
    }
}
