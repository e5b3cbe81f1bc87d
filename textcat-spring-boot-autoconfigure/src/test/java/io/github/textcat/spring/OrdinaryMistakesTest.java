package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;

/** Mistakes that print the wrong text without failing. In the tables, | is a line break. */
class OrdinaryMistakesTest extends ContextTestSupport {

    private void file(String name, String content) throws IOException {
        write(name, content.replace('|', '\n'));
    }

    private static void assertHint(TextCatalog catalog, String expected) {
        assertThat(catalog.hints())
                .hasSize(expected == null ? 0 : 1)
                .allSatisfy(hint -> assertThat(hint.toString()).contains(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            [no]|Refused.||[# ask legal]|You may appeal.       ~ :4: This note ends [no]
            [no]|Refused.|[# ask legal]||You may appeal.       ~ :3: This note ends [no]
            [no]|Refused.||[# one]|[# two]|You may appeal.     ~ :5: This note ends [no]
            [# Checked]|By the legal team.||[no]|Refused.      ~ :1: The text below this note is never printed
            [no]|Refused.||[# ask legal]||[yes]|Granted.       ~
            [#]|Checked by|the legal team.||[no]|Refused.      ~
            [# Checked <<END]|By legal.|[END]|[no]|Refused.    ~
            """)
    void aNoteWithWordsHasNoText(String content, String hint) {
        assertHint(TextCatalog.parse(content.replace('|', '\n')), hint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            m_fr_informal  ~ rename it to m_fr.txt          ~ fr
            m_de_informal  ~ rename it to m_de_DE_informal.txt ~ de-DE-informal
            m_sr_RS@latin  ~ rename it to m_sr_Latn_RS.txt  ~ sr-Latn-RS
            m_backup       ~ If it is a copy, remove it     ~
            m - Copy       ~ If it is a copy, remove it     ~
            m (1)          ~ If it is a copy, remove it     ~
            m2             ~ If it is a copy, remove it     ~
            more           ~                                ~
            night          ~                                ~
            """)
    void aNameWithASuffixIsNoTheme(String name, String hint, String tag) throws IOException {
        file("m.txt", "[a]|A||[b]|B");
        file("m_de.txt", "[a]|de||[b]|de");
        file(name + ".txt", "[a]|other||[b]|other");
        assertHint(TextCatalog.load(dir), hint);

        if (tag != null) {
            Files.move(dir.resolve(name + ".txt"), dir.resolve(hint.replace("rename it to ", "")));
            assertHint(TextCatalog.load(dir), null);
            assertThat(TextCatalog.load(dir).in(Locale.forLanguageTag(tag)).get("a"))
                    .isEqualTo("other");
            assertThat(TextCatalog.load(dir).get("a")).isEqualTo("A");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            <a href="{link}>hier</a>                       ~ a quote in the <a> tag is never closed
            <a href={link}">hier</a>                       ~ a quote in the <a> tag has no partner
            <a href=«{link}»>hier</a>                      ~ typographic quotes
            <a href = „{link}“>hier</a>                    ~ typographic quotes
            <a href="{link}"hier</a>                       ~ the tag <a has no >
            <a href="{link}">hier                          ~ <a> is never closed
            <a href="{link}">hier<a/>                      ~ <a> is never closed
            <a href="{link}">hier</ a>                     ~ <a> is never closed
            {link} hier</a>                                ~ </a> closes nothing
            {link}                                         ~
            <B>l'aide</b> <a title='"a"' href={link}>«hier»</a><br><p>a < b ~
            <i>{link}</i> <Ihr Name> <!-- <b> -->          ~
            <div>{link}                                    ~
            <a href=''{link}'' title=''>hier</a>           ~
            <p<b>{link}</b>                                ~ the tag <p has no >
            """)
    void aTranslationOrOverrideMayNotBreakTheMarkup(String translation, String hint) throws IOException {
        file("m.txt", "[help]|<div><a href=\"{link}\">here</a>");
        file(".acme/m.txt", "[help]|" + translation);
        assertHint(TextCatalog.load(dir.resolve(".acme")).withFallback(TextCatalog.load(dir)), hint);

        file("m_de.txt", "[help]|" + translation);
        assertHint(TextCatalog.load(dir), hint);
    }

    enum Plan {
        FREE,
        PRO
    }

    record Request(
            String s, BigDecimal total, Plan plan, UUID id, List<String> tags, DefaultMessageSourceResolvable error) {
        public String padded() {
            return s;
        }
    }

    interface Documents {
        String aJson(Request request);

        String aXml(Request request);

        @CatalogText(locale = "en")
        String fixedJson(Request request);
    }

    @ImportTextBundles(Documents.class)
    static class Application {}

    private ApplicationContextRunner documents(String entries) throws IOException {
        StringBuilder content = new StringBuilder(entries);
        for (String label : List.of("[a.json]", "[a.xml]", "[fixed.json]")) {
            content.append(entries.contains(label) ? "" : "||" + label + "|{id}");
        }
        file("m.txt", content.toString());
        return runner().withUserConfiguration(Application.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            [a.json]|{"s": "{s}"}                                     ~ Write {s,json}
            [a.json]|{"s": "a \\" b {s,xml}"}                          ~ Write {s,json}
            [a.json]|{"s": "{tags,list}"}                             ~ {item,json}
            [a.json]|{"s": [{tags,each,t{"{t}"} between{,}}]}         ~ Write {t,json}
            [a.json]|{"s": "{include.u}"}||[u]|Hello {s}              ~ In [u], {s} isn't escaped
            [a.json]|{"total": {total,number,0.00}}                   ~ follows the caller's locale
            [a.json]|{"n": {tags,plural,other{#}}}                    ~ follows the caller's locale
            [a.xml]|<s>{s}</s>                                        ~ Write {s,xml}
            [a.xml]|<s>{s,json}</s>                                   ~ Write {s,xml}
            [a.xml]|{error,xml}                                       ~ is a MessageSourceResolvable
            [a.json]|{"s": "{include.u,json}"}||[u]|Hello "{s}"       ~
            [a.json]|{"s": "{s,json} {s,url} {plan} {id} {total,currency,EUR}", "t": {total}, "raw": {s}} ~
            [a.xml]|<s t="{total}">{s,xml} {plan}</s>                 ~
            [fixed.json]|{"total": {total,number,0.00}}               ~
            [fixed.json]|{"total": {total,number}}                    ~ groups its digits
            [a.xml]|<s><![CDATA[{s}]]></s>                            ~
            [a.xml]|<s><![CDATA[a]]>{s}</s>                           ~ Write {s,xml}
            [a.xml]|<s>{include.u}</s>||[u]|Tea & {s}                 ~ write {include.u,xml} instead
            """)
    void aValueMayNotBreakJsonOrXml(String entries, String hint) throws IOException {
        documents(entries).run(context -> assertHint(catalog(context), hint));
    }

    @Test
    void soMayATenantsSentenceThatADocumentIncludes() throws IOException {
        file("tenants/acme/m.txt", "[u]|Hello {s}");

        documents("[a.json]|{\"s\": \"{id} {include.u}\"}||[u]|Hello")
                .withPropertyValues("textcat.tenants=" + location("tenants/"))
                .withBean(TextTenantResolver.class, () -> () -> null)
                .run(context -> assertHint(catalog(context), "tenants/acme/m.txt:2: In [u], {s} isn't escaped"));
    }

    @Test
    void aMethodMayFixItsLocaleWithoutNamingALabel() throws IOException {
        documents("[fixed.json]|{total,number,0.00}").run(context -> {
            LocaleContextHolder.setLocale(Locale.CANADA_FRENCH);
            Request request = new Request("", new BigDecimal("1330.12"), null, null, null, null);
            assertThat(context.getBean(Documents.class).fixedJson(request)).isEqualTo("1330.12");
        });
    }

    @Test
    void anInjectionMustNameALabel() throws IOException {
        record Reader(@CatalogText(locale = "en") Optional<String> text) {}
        file("m.txt", "[text]|x");

        assertThat(failureOf(runner().withBean(Reader.class))).contains("parameter 'text'", "It names no label");
    }

    @Test
    void theAdviceForASelectLeadsToAHintForTheNextConstant() throws IOException {
        assertThat(failureOf(documents("[a.xml]|{plan,select,FREE{a} PRO{b}}"))).contains("Add other{{plan}}");

        documents("[a.xml]|{plan,select,FREE{a} PRO{b} other{{plan}}}")
                .run(context -> assertHint(catalog(context), null));
        documents("[a.xml]|{plan,select,FREE{a} other{{plan}}}")
                .run(context -> assertHint(catalog(context), "prints the constant's name for PRO"));
    }

    @Test
    void aMethodThatIsNoGetterIsToldItsName() throws IOException {
        assertThat(failureOf(documents("[a.xml]|{request.padded}"))).contains("call it getPadded()");
        assertThat(failureOf(documents("[a.xml]|{padded}"))).contains("call it getPadded()");
    }

    interface Buttons {
        String press(Text button, Locale locale);
    }

    @ParameterizedTest
    @ValueSource(strings = {"textcat", "message-format"})
    void aTextPrintsInTheCallsLocaleUnlessItHasItsOwn(String syntax) throws IOException {
        file("m.txt", "[edit]|Edit||[press]|Press {0}||[all]|{x,json} {xs,list}");
        file("m_de.txt", "[edit]|Ändern||[press]|Drücke {0}||[all]|{x,json} {xs,list}");
        runner("textcat.message-source.syntax=" + syntax).run(context -> {
            Text edit = catalog(context).text("edit");
            Buttons buttons = TextBundles.of(Buttons.class, catalog(context));

            assertThat(buttons.press(edit, Locale.GERMAN)).isEqualTo("Drücke Ändern");
            assertThat(buttons.press(edit.in(Locale.US), Locale.GERMAN)).isEqualTo("Drücke Edit");
            assertThat(context.getMessage("press", new Object[] {edit}, Locale.GERMAN))
                    .isEqualTo("Drücke Ändern");
            assertThat(catalog(context)
                            .text("all")
                            .in(Locale.GERMAN)
                            .format(Map.of("x", Optional.of(edit), "xs", List.of(edit))))
                    .isEqualTo("Ändern Ändern");
        });
    }

    @Test
    void aScopedBeansStringNeedsNoRestart(CapturedOutput log) throws IOException {
        record Step(@CatalogText("a") String sql) {}
        file("m.txt", "[a]|old");
        runner().withInitializer(context -> ((GenericApplicationContext) context)
                        .registerBean(Step.class, bean -> bean.setScope("prototype")))
                .run(context -> {
                    assertThat(context.getBean(Step.class).sql()).isEqualTo("old");
                    file("m.txt", "[a]|new");
                    reload(context);
                    assertThat(context.getBean(Step.class).sql()).isEqualTo("new");
                });
        assertThat(log).doesNotContain("keeps its old value");
    }

    interface Greetings {
        String greeting();
    }

    @ImportTextBundles(Greetings.class)
    static class WithGreetings {
        @CatalogText("injected")
        String injected;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEntryThatAPropertiesFileHidesGetsAHint(boolean reloadable, CapturedOutput log) throws IOException {
        String entries = "[bad]|Try again||[same]|It's||[own]|x||[greeting]|{include.part}||[part]|x||[injected]|x";
        file("m.txt", entries);
        file("app/security.properties", "bad=Bad credentials|same=It''s|greeting=y|part=y|injected=y");
        ClassLoader loader = classpath("app");
        ApplicationContextRunner runner = runner("textcat.strict=true")
                .withClassLoader(loader)
                .withUserConfiguration(WithGreetings.class)
                .withBean("messageSource", MessageSource.class, () -> {
                    var files = reloadable
                            ? new ReloadableResourceBundleMessageSource()
                            : new ResourceBundleMessageSource();
                    files.setBasenames("missing", "security");
                    files.setParentMessageSource(new Database());
                    return files;
                });

        runner.run(context -> {
            assertHint(catalog(context), "m.txt:1: [bad] is never used as a message");
            assertThat(log)
                    .containsOnlyOnce("is never used as a message")
                    .doesNotContain("not found for MessageSource");
            file("m.txt", "[# intended]|" + entries);
            reload(context);
            assertHint(catalog(context), null);
        });
        file("m.txt", entries);
        assertThat(failureOf(runner.withPropertyValues("textcat.pedantic=true")))
                .contains("security");
    }

    /** Start-up must never ask it. */
    static class Database extends ResourceBundleMessageSource {
        @Override
        protected ResourceBundle doGetBundle(String basename, Locale locale) {
            throw new AssertionError(basename);
        }

        @Override
        protected String resolveCodeWithoutArguments(String code, Locale locale) {
            assertThat(code).as("Only the note is reloaded").startsWith("#");
            return null;
        }
    }

    @Test
    void aLostPositionIsNamedAsOne() throws IOException {
        file("m.txt", "[t]|{steps,each,s{{s,position}. {s.text}}}");
        file("m_de.txt", "[t]|{steps,each,s{- {s.text}}}");

        assertHint(TextCatalog.load(dir), "lacks the position of {s}");
    }
}
