package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which printed braces are reported, and whether the advice works. */
class PrintedBracesTest extends ContextTestSupport {

    private static final Pattern FENCE_ADVICE =
            Pattern.compile("put the entry's text between (\\[t <<END]) and (\\[END])");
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
            {lines,each,line{{line.sku,upper}}}     ~ The types are choice,
            {lines,each,line{{line.sku,numbr}}}     ~ Use the type number
            {lines,each,line{{line:sku}}}           ~ {line:sku} is not a placeholder
            {text,wenn,dann{Code: x}}               ~ The types are choice,
            {text,if,then{a}} else{Note: b}         ~ Move one } from before the branch to after it
            {Ihr Name}                              ~ {Ihr Name} is not a placeholder
            {idcurrency,EUR}                        ~ The types are choice,
            ｛name｝                                 ~ is not a placeholder
            {"a": "{ name }"}                       ~ { name } is not a placeholder
            {"a": "{z,json}"}                       ~ Its name is not a parameter
            p{color:{Ihre Farbe}}                   ~ {Ihre Farbe} is not a placeholder
            {% if a == "b" %}                       ~ Write {name,if,then{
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

    /** Does what the hint says for text that is meant, in an entry with a placeholder and in one with none. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                ":-{",
                "name}",
                "{Your Name}",
                "{ name }",
                "{name,upper}",
                "{include. x}",
                "{{#rows}}",
                "{% if x %}",
                "{{name}}",
                "{z,url}",
                "{n,numbr}"
            })
    void followingTheAdviceEndsTheHintAndKeepsTheText(String meant) throws IOException {
        for (String start : List.of("{id} ", "")) {
            write("t.txt", "[t]\n" + start + meant);
            String before = print();
            String hint = hints().get(0);
            Matcher fence = FENCE_ADVICE.matcher(hint);
            if (fence.find()) {
                write("t.txt", fence.group(1) + "\n" + start + meant + "\n" + fence.group(2));
            } else {
                assertThat(hint)
                        .endsWith("move it to a fenced entry that has no placeholders, and include that entry.");
                write("t.txt", "[t]\n" + start + "{include.text}\n\n[text <<END]\n" + meant + "\n[END]");
            }
            assertThat(hints()).noneMatch(other -> !other.contains("no locale uses the parameter"));
            assertThat(print()).isEqualTo(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{{user}}", "{\"a\": 1}", ":-}"})
    void followingTheAdviceEndsATranslationsHint(String meant) throws IOException {
        write("t.txt", "[t]\nHi {name}");
        write("t_de.txt", "[t]\nHallo {name} " + meant);
        assertThat(hints())
                .singleElement()
                .asString()
                .startsWith("t_de.txt:2: ")
                .containsAnyOf("in a catalog that has no translations", "[t <<END]");
        write("t_de.txt", "[t]\nHallo {name} {include.text}");
        write("shared.txt", "[text <<END]\n" + meant + "\n[END]");
        assertThat(hints()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{name}}", "{ name }", "{Ihr Name}"})
    void aFenceDoesNotExcuseASlipBesidePlaceholders(String slip) throws IOException {
        write("t.txt", "[t <<END]\n{id} " + slip + "\n[END]");
        assertThat(hints()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Hello {name}     ~ Hallo name}       ~ 2 ~ {name}
            Hello {name}     ~ Hallo {{name}}    ~ 2 ~ {name}
            Hello {name}     ~ Hallo {Ihr Name}  ~ 2 ~ {name}
            Hello {name}     ~ Hallo {}          ~ 2 ~ {name}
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
