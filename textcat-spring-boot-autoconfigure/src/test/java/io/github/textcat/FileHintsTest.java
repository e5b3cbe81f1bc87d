package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mistakes inside one file. In the tables, | is a line break. */
class FileHintsTest {

    private static TextCatalog parse(String content) {
        return TextCatalog.parse(content.replace('|', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            [a]|Summarise this:||[Paste the text here]||Be brief. ~ 4 ~ [a <<END]
            [a]|Set:||```ini|port=1||[server]|x=1|```||[b]|y      ~ 7 ~ inside a code block
            [a]|```|x||[one]|x||[two]|```||[b]|y                  ~ 5 ~ inside a code block
            [q]|select a,|[Total]|from t                          ~ 3 ~ [q <<END]
            [q]|select a from|[orders]|where x                    ~ 3 ~ [q <<END]
            [a]|1||[b]|1|2|3||[INPUT]|x||[c]|3                    ~ 9 ~ [b <<END]
            [a <<end]|x                                           ~ 1 ~ is an ordinary label
            [a]|Hello||[bye] Goodbye                              ~ 4 ~ next line
            [a]|Hello||[b]Goodbye                                 ~ 4 ~ next line
            [a]|Hello||  [bye]|Goodbye                            ~ 4 ~ it is indented
            [a]|Hello||[bye|Goodbye                               ~ 4 ~ Correct the brackets
            [a]|Hello||[bye]:|Goodbye                             ~ 4 ~ Correct the brackets
            [a]|Hello||bye]|Goodbye                               ~ 4 ~ Correct the brackets
            [a]|Hello||［bye］|Goodbye                              ~ 4 ~ Correct the brackets
            [a]|Hello||[bye ]|Goodbye                             ~ 4 ~ counts as part of the label
            [a.a]|x|[a.bye] Goodbye|[a.c]|y                       ~ 3 ~ next line
            [a]|x|[ini] <<END                                     ~ 3 ~ [label <<END]
            [ini << END]|x|y|z|[END]                              ~ 1 ~ is an ordinary label
            [a <<END]|x||[c]|z||[d <<END]|y|[END]                 ~ 1 ~ is not closed before the next fence
            [a]|Hello||#[old]|#Old text                           ~ 4 ~ [# your words]
            [a]|<<<<<<< HEAD|x                                    ~ 2 ~ merge
            [a]|1||[b]|Hello||# TODO ask legal|[c]|x||[d]|y       ~ 7 ~ [# your words]
            [a]|{n plural, one{x} other{y}}                       ~ 2 ~ a comma before plural
            [a]|Hello|[bye]\u200B|Goodbye                        ~ 3 ~ invisible
            [a]|Hello|[Size.list[0].name]|Too short               ~ 3 ~ .properties
            [hello] Hi||[a]|x                                     ~ 1 ~ is ignored
            [a]|Hello||# TODO ask legal|[b]                       ~ 4 ~ [# your words]
            [a]|Hello||# Farewells|# come next||[b]|x             ~ 4 ~ [# your words]
            [a]|// FIXME: too long|Hello                          ~ 2 ~ [# your words]
            [a]|x|{n,numbr}                                       ~ 3 ~ Use the type number
            [a]|{d,datetime}                                      ~ 2 ~ Use the type date
            [a]|{n, spellout}                                     ~ 2 ~ Use the type number
            [a]|{d,date,YYYY-MM-dd}                               ~ 2 ~ MM for the month
            [a]|{d,date,dd.mm.yyyy}                               ~ 2 ~ MM for the month
            [a]|{n,plural,other{it&#39;s #}}                      ~ 2 ~ a # that is joined to other text
            [a]|{n,plural,other{<b style="color:#f00">#</b>}}     ~ 2 ~ a # that is joined to other text
            [a]|{0,bogus}                                         ~ 2 ~ one of the types br, choice
            [a <<END]|{ n, plurl, one{a} other{b}} {m}|[END]      ~ 2 ~ Use the type plural
            [a]|{n,plural,other{# items|Order #{id}}}             ~ 3 ~ a # that is joined to other text
            [a]|{d,time,HH:MM}                                    ~ 2 ~ mm for the minute
            [a]|{n,plural,other{## items}}                        ~ 2 ~ a # that is joined to other text
            [a]|{n,plural,other{# at /cart#top}}                  ~ 2 ~ a # that is joined to other text
            [a]|{n,plural,other{<a href="#top">#</a>}}            ~ 2 ~ a # that is joined to other text
            [a]|{n,plural,other{# in the #summer sale}}           ~ 2 ~ a # that is joined to other text
            [a]|{n,plural,other{{b,if,then{|the # items}}}}       ~ 3 ~ a # is printed as written
            [url]|https://example.com|||[b]|x                     ~ 2 ~ ends in a line break
            [a]|x||[url]|https://example.com| ||[b]|x             ~ 6 ~ ends in a line break
            [a]|{include.url}/cart||[url]|https://example.com ||  ~ 5 ~ which [a] prints in the middle of a line
            [a]|Hello|>>>>>>> topic                               ~ 3 ~ merge
            [a]|Hello again|=======|Hi                            ~ 3 ~ merge
            [a]|{xs,each,x{|- {x}|}}                              ~ 2 ~ Write {xs,each,item{- {item}}}
            [a]|{xs,each,x{- {x}|}}                               ~ 2 ~ prints blank lines
            """)
    void aMistakeIsAHintWithItsLineAndFix(String content, int line, String advice) {
        TextCatalog catalog = parse(content);
        assertThat(catalog.hints())
                .singleElement()
                .asString()
                .startsWith("<string>:" + line + ": ")
                .contains(advice);
        assertThat(catalog.problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[a]|See||[docs](https://example.com) and||[ref][1]||[ref]: https://example.com",
                "[a]|Use||[serde] for that.||[serde]: https://example.com",
                "[a]|Text[1]||[1] A footnote||[x] done||[ ] to do||[INFO] started",
                "[help]|Usage: tool|    [options]||  [file]",
                "[help]|Run it with:||  [options]||  [file]",
                "[a]|one|[b]|two,|[c]|three:|[d]|four",
                "[Add]|Add||[Add a file]|Add a file:||[Remove it]|Remove it||[Close the window]|Close",
                "[a]|# Title||Text||# Input",
                "[a]|# Only a heading||[b]|#hashtag||[art]|/ \\|#####",
                "[a]|```sh|# TODO list files|ls||[x] y|```||[b]|x",
                "[a <<END]|Hi||[bye] x||[Paste it]||# TODO x|[END]||[Odd One]|",
                "[a <<OUTER]|[b <<END]|x|[END]|[OUTER]",
                "[a]|Reply with:|```json||[b]|x|```|y|```",
                "[a]|Summarise this:||[#]|[Paste the text here]||Be brief.",
                "[a]|{a,b} {error, data} { id, numbr } {x, items} x{2,3}",
                "[a]|{d,date,YYYY-ww} {d,time,yyyy-MM-dd HH:mm} {n,plural,other{# face}}",
                "[a]|{n,plural,other{#kg, #個, (#) or <b>#</b> {include.hash}{id} {b,if,then{no. #{id}}}}}||[hash]|#",
                "[a]|{n,selectordinal,one{#st} two{#nd} few{#rd} other{#th}} {n,plural,other{{n,number,#,##0}}}",
                "[a]|{n,plural,other{{b,if,then{{n,plural,other{#}} items}}}}",
                "[a <<END]|x||[END]||[b]|Two|lines|||[c]|Name: ||[d]|{include.c}|x",
                "[a]|Summary|=======|>>> print(1)||[b]|```|>>>>>>> topic|```",
                "[a.html]|{xs,each,x{|<li>{x}</li>|}}||[b]|{xs,each,x{|- {x}} between{}}",
                "# Nothing here, on purpose."
            })
    void theseAreLeftInPeace(String content) {
        assertThat(parse(content).hints()).isEmpty();
        assertThat(parse(content).problems()).isEmpty();
    }

    @Test
    void aNoteIsAnEntryThatNoCheckLooksAt() {
        TextCatalog catalog =
                parse("[#]|one|[a]|Hello|[# ask legal, \"soon\"]|[#]|{n,plural,|# TODO x|[sign off]|Bye||[#]|two");
        assertThat(catalog.labels()).hasSize(4);
        assertThat(catalog.get("#")).isEqualTo("two");
        assertThat(catalog.get("a")).isEqualTo("Hello");
        assertThat(catalog.problems()).isEmpty();
        assertThat(catalog.hints()).isEmpty();
    }
}
