package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.Html;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;

/** What a bundle's checks say about text that would print wrongly. */
class BundleAdviceTest extends ContextTestSupport {

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE_USE)
    @interface Nullable {}

    enum Plan {
        FREE,
        PRO
    }

    static class Fields {
        public String name;
    }

    record Address(String city) {}

    record Sub(
            String name,
            @Nullable String title,
            @Nullable Address address,
            Plan plan,
            int seats,
            List<String> tags,
            Duration left,
            Instant ends,
            OffsetDateTime paid,
            Fields fields) {}

    interface Lone {
        String t(Sub sub, ZoneId zone);
    }

    interface Two {
        String t(Sub sub, @Nullable String note);
    }

    interface Raw {
        String t();
    }

    @ImportTextBundles(Lone.class)
    static class WithLone {}

    @ImportTextBundles(Two.class)
    static class WithTwo {}

    @ImportTextBundles(Raw.class)
    static class WithRaw {}

    private void assertHint(Class<?> application, String place, String hint) {
        runner("textcat.strict=true")
                .withUserConfiguration(application)
                .run(context -> assertThat(catalog(context).hints())
                        .hasSize(hint == null ? 0 : 1)
                        .allSatisfy(found ->
                                assertThat(found.toString()).startsWith(place).contains(hint)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {title}                                 ~ {title} may be null
            {address.city}                          ~ {address.city} may be null
            {address.city,select,other{x}}          ~ {address.city} may be null
            {title,if,then{{title} {address.city}}} ~
            {title,if,then{{include.part}}}         ~
            {title,select,null{} other{{title}}}    ~
            {fields}                                ~ prints a whole Fields
            {tags}                                  ~ prints as [a, b]. Write {tags,list}
            {tags,list} {tags,plural,one{a} other{#}} ~
            {left}                                  ~ PT1H30M
            {ends}                                  ~ Write {ends,date}
            {paid,time}                             ~ the ZoneId parameter has no effect
            {paid,time} {ends,time}                 ~
            ${name}                                 ~ has a $ before it
            ${seats}                                ~
            {name,raw}                              ~ {name,raw} is not a placeholder, so its braces are printed. Write {name,type} or {name,type,style}. The types are br, choice, currency
            {plan,select,FREE{a} other{{plan}}}     ~ {plan} prints the constant's name for PRO.
            {plan,select,FREE{a} PRO{b} other{{plan}}} ~
            {{literal}}                             ~
            """)
    void aDoubtfulValueGetsAHint(String placeholder, String hint) throws IOException {
        write("t.txt", "[t]\n{name}\n" + placeholder + "\n[part]\n{title}");
        assertHint(WithLone.class, "t.txt:3: ", hint);
    }

    @Test
    void aNullableParameterGetsAHint() throws IOException {
        write("t.txt", "[t]\n{sub.name} {note}");
        assertHint(WithTwo.class, "t.txt:2: ", "{note} may be null");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {{#rows}}{{title}}{{/rows}} ~ {name,each,item{...}}
            {{#if a}}x{{/if}}           ~ {name,if,then{
            {{^rows}}none{{/rows}}      ~ {name,if,then{
            {{> footer}}                ~ {include.label}
            {#if x}a{/if}               ~ {name,if,then{
            {% for a in b %}            ~ {name,each,item{...}}
            Hi {{name}}                 ~
            Hi {{ name }}               ~ single braces and no spaces
            Hi {{{name}}}               ~ single braces and no spaces
            {"a": {"b": 1}} a { b: c }  ~
            echo ${{HOME}}              ~
            """)
    void anotherEnginesSyntaxGetsAHint(String entry, String hint) throws IOException {
        write("t.txt", "[t]\n" + entry);
        assertHint(WithRaw.class, "t.txt:2: ", hint);
    }

    @Test
    void aTranslationThatLacksAnEnumsBranchGetsAHint() throws IOException {
        write("t.txt", "[t]\n{plan,select,FREE{a} PRO{b} other{c}}");
        write("t_de.txt", "[t]\n{plan,select,FREE{a} other{c}}");
        assertHint(WithLone.class, "t_de.txt:1: ", "lacks the PRO{...} branch of {plan}");
    }

    interface Mail {
        @CatalogText("${label}")
        String mail(String name);
    }

    @ImportTextBundles(Mail.class)
    static class WithMail {}

    @ParameterizedTest
    @CsvSource({"mail.htm,1", "mail.html.body,1", "html.mail,1", "mail.HTML,1", "mail.html,0", "nightmare,0"})
    void aLabelThatLooksLikeHtmlGetsAHint(String label, int hints) throws IOException {
        write("t.txt", "[" + label + "]\n{name}");
        runner("label=" + label)
                .withUserConfiguration(WithMail.class)
                .run(context -> assertThat(catalog(context).hints())
                        .hasSize(hints)
                        .allMatch(hint -> hint.message().contains("aren't HTML-escaped")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            pl ~ plural,one{a} other{b}                     ~ no branch for many or few, which Polish needs
            ru ~ plural,=1{a} few{b} many{c} other{d}       ~ no branch for one
            pl ~ plural,=1{a} few{b} many{c} other{d}       ~
            fr ~ plural,one{a} other{b}                     ~
            ja ~ plural,other{b}                            ~
            de ~ plural,offset:1 =2{a} other{b}             ~
            sv ~ selectordinal,other{b}                     ~ no branch for one
            """)
    void aPluralThatLacksAFormOfItsLanguageGetsAHint(String language, String plural, String hint) throws IOException {
        write("t.txt", "[t]\n{seats,plural,one{a} other{b}}");
        write("t_" + language + ".txt", "[t]\n{seats," + plural + "}");
        assertHint(WithLone.class, "t_" + language + ".txt:2: ", hint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{nome utente}", "｛name｝", "{name", "name}", "{ name }", "{{name}}"})
    void brokenBracesInPlaceOfAnArgumentAreRefused(String broken) throws IOException {
        write("t.txt", "[t]\nHi {name} {\"a\": 1}");
        write("t_it.txt", "[t]\nCiao {\"uno e due e tre\": 1}\n" + broken);
        assertThat(failureOf(runner().withUserConfiguration(WithLone.class)))
                .contains("t_it.txt:3: In [t], {name} is missing, though t.txt:2 has it. Here, " + broken
                        + " is text and not a placeholder.");
    }

    @Test
    void anIncludeOfAMistypedLabelNamesThatLine() {
        TextCatalog catalog = TextCatalog.parse("[t]\n{include.footer}\n[footer.html]\n\n[footer] # shared");
        assertThatThrownBy(() -> TextBundles.of(Prices.class, catalog))
                .hasMessageContaining("there is no entry [footer]. At <string>:5: [footer] is text");
    }

    @Test
    void aMisspeltTypeInALoopIsNamedAsSuch() throws IOException {
        write("t.txt", "[t]\n{prices,each,p{{p,curency,EUR}}}");
        write("t_it.txt", "[t]\n{prices,each,p{{p,currency,EUR}}}");
        assertThatThrownBy(() -> TextBundles.of(Prices.class, TextCatalog.load(dir)))
                .hasMessageContaining("t.txt:2: In [t], {p} has the unknown type 'curency'");
    }

    interface Prices {
        String t(List<Integer> prices);
    }

    @Test
    void aTranslationThatOnlyDropsAnArgumentStillStarts() throws IOException {
        write("t.txt", "[t]\nHi {name} {\"a\": 1}");
        write("t_it.txt", "[t]\nCiao {\"uno\": 1}");
        runner().withUserConfiguration(WithLone.class)
                .run(context -> assertThat(catalog(context).problems())
                        .singleElement()
                        .asString()
                        .contains("lacks {name}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {name}              ~ Write {sub.name}.
            {address.city}      ~ Write {sub.address.city}.
            {signature}         ~ Write {include.signature}.
            {inlcude.signature} ~ Write {include.signature}.
            ${dir}              ~ Write ${{dir}} to print it, or make the method return Text
            """)
    void theAdviceIsWhatToWrite(String entry, String advice) {
        assertThatThrownBy(() -> TextBundles.of(Two.class, TextCatalog.parse("[t]\n" + entry + "\n[signature]\nBye")))
                .hasMessageContaining(advice)
                .hasMessageNotContaining("add a parameter");
    }

    @Test
    void aTagInAValueThatNothingEscapesIsLoggedOnce(CapturedOutput output) throws IOException {
        write("t.txt", "[a.html]\n<p>{0}</p>");
        runner().run(context -> {
            Text text = catalog(context).text("a.html");
            assertThat(List.of(
                            text.format("plain"),
                            text.format(Html.trusted("<b>")),
                            text.escaping(value -> "").format("<b>")))
                    .containsExactly("<p>plain</p>", "<p><b></p>", "<p></p>");
            assertThat(output).doesNotContain("isn't escaped");
            assertThat(List.of(text.format("<b>"), text.format("<b>"))).containsOnly("<p><b></p>");
        });
        assertThat(output).containsOnlyOnce("t.txt:2: In [a.html], {0} or another value has a <, and isn't escaped");
    }

    interface Loose {
        String t(Map<String, ?> values);
    }

    @Test
    void aPrintedNullIsLoggedOnceForEachPlace(CapturedOutput output) throws IOException {
        write("t.txt", "[t]\n{a} {c,if,then{{c}}} {empty}\n{a}\n{include.part}\n[part]\n{xs,list}");
        runner().run(context -> {
            Map<String, Object> values = new HashMap<>(Map.of("xs", Arrays.asList(1, null), "empty", Optional.empty()));
            values.put("a", null);
            catalog(context).text("t").format(values);
            assertThat(output).doesNotContain("is null");
            Loose bundle = TextBundles.of(Loose.class, catalog(context));
            assertThat(List.of(bundle.t(values), bundle.t(values))).containsOnly("null  \nnull\n1 and null");
        });
        assertThat(output.getOut().lines().filter(line -> line.contains("is null, and was printed")))
                .map(line -> line.replaceAll(".*(t.txt.*) is null.*", "$1"))
                .containsExactly("t.txt:2: In [t], {a}", "t.txt:3: In [t], {a}", "t.txt:6: In [part], {xs}");
    }

    @Test
    void anEncodingThatTheMapLeavesUnfilledIsLoggedOnce(CapturedOutput output) throws IOException {
        write("t.txt", "[t]\n{id,if,then{{id,url}}}?t={token,url}{include.part}\n[part]\n{note,json}");
        runner().run(context -> {
            Loose bundle = TextBundles.of(Loose.class, catalog(context));
            assertThat(bundle.t(Map.of("token", "a b", "note", ""))).isEqualTo("?t=a%20b");
            assertThat(output).doesNotContain("has no argument");
            assertThat(List.of(bundle.t(Map.of()), bundle.t(Map.of()))).containsOnly("?t={token,url}{note,json}");
        });
        assertThat(output)
                .containsOnlyOnce("t.txt:2: In [t], {token} has no argument, so this url placeholder was printed")
                .containsOnlyOnce("t.txt:4: In [part], {note} has no argument")
                .doesNotContain("{id} has no");
    }

    interface EnglishByDefault {
        @CatalogText(value = "t", locale = "en")
        String t(String name, Locale locale);
    }

    interface EnglishOnly {
        @CatalogText(value = "t", locale = "en")
        String t(String name);
    }

    @Test
    void aLocaleParameterBesideAFixedLocaleIsCheckedInEveryLanguage() throws IOException {
        write("t_en.txt", "[t]\nHi {name}");
        write("t_de.txt", "[t]\nHallo {name}");
        assertThat(TextBundles.of(EnglishByDefault.class, TextCatalog.load(dir)).t("Ada", null))
                .isEqualTo("Hi Ada");
        write("t_de.txt", "[t]\nHallo {nmae}");
        assertThat(TextBundles.of(EnglishOnly.class, TextCatalog.load(dir)).t("Ada"))
                .isEqualTo("Hi Ada");
        assertThatThrownBy(() -> TextBundles.of(EnglishByDefault.class, TextCatalog.load(dir)))
                .hasMessageContaining("t_de.txt:2: In [t], {nmae} is not a parameter");
    }

    @Test
    void errorsAndHintsAreCappedAndCounted() throws IOException {
        write("t.txt", "[t]\n" + "{nmae}\n".repeat(50_000));
        assertThat(failureOf(runner().withUserConfiguration(WithLone.class)))
                .contains("t.txt:101: ", "49900 more errors")
                .doesNotContain("t.txt:102: ");
        write("t.txt", "[t]\n" + "{tags} { name }\n".repeat(25_000));
        runner().withUserConfiguration(WithLone.class)
                .run(context -> assertThat(catalog(context).hints())
                        .hasSize(1001)
                        .last()
                        .asString()
                        .contains("49000 more hints"));
    }
}
