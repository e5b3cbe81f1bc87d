package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.ApplicationContext;
import org.springframework.context.support.DefaultMessageSourceResolvable;

class FileNamesAndSharedLabelsTest extends ContextTestSupport {

    private static List<String> hints(ApplicationContext context) {
        return catalog(context).hints().stream().map(Problem::toString).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "zh_hans,zh-CN,",
        "PT_BR,pt-BR,",
        "PT_br,pt-BR,",
        "SR-latn-rs,sr-Latn-RS,",
        "no_NO_NY,nn-NO,",
        "ca_valencia,ca-ES-valencia,",
        "sco,sco,sco",
        "es-419,es-MX,",
        "es_419,es-AR,"
    })
    void besideABaseFileTheseAreTranslations(String suffix, String tag, String languages) throws IOException {
        write("m.txt", "[a]\nbase");
        write("m_es.txt", "[a]\nSpain");
        write("m_" + suffix + ".txt", "[a]\ntranslated");
        for (String pattern : List.of("*.txt", "m.txt")) {
            runner(
                            "textcat.locations=" + location(pattern),
                            "textcat.languages=" + Objects.toString(languages, ""),
                            "textcat.pedantic=true")
                    .run(context -> assertThat(List.of(
                                    get(context, "a", tag), get(context, "a", "en"), get(context, "a", "es-ES")))
                            .containsExactly("translated", "base", "Spain"));
        }
    }

    @Test
    void aLooselyNamedTranslationNeverStopsAStrictStart() throws IOException {
        write("m.txt", "[a]\n1\n[b]\n2");
        write("m_PT_BR.txt", "[a]\n1");
        runner("textcat.strict=true")
                .run(context ->
                        assertThat(hints(context)).singleElement().asString().contains("lacks [b]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"orders_IT", "orders_old", "orders_IT_HR", "orders_de_test"})
    void aFileWithLabelsOfItsOwnStaysACatalog(String name) throws IOException {
        write("orders.txt", "[a]\n1");
        write(name + ".txt", "[b]\n2");
        runner("textcat.pedantic=true")
                .run(context -> assertThat(context.getBean(name + "TextCatalog", TextCatalog.class)
                                .get("b"))
                        .isEqualTo("2"));
    }

    @ParameterizedTest
    @CsvSource({
        "emails-de,emails_de.txt",
        "emails.de,emails_de.txt",
        "emails_DE,emails_de.txt",
        "emails_sr@latin,emails_sr_Latn.txt",
        "emails-pt-br,emails_pt_BR.txt",
        "emails_german,emails_de.txt",
        "de_emails,emails_de.txt",
        "Emails_de,emails_de.txt",
        "email_de,emails_de.txt",
        "de,emails_de.txt",
        "emails_de.txt,emails_de.txt.",
        "emails_jp,emails_ja.txt",
        "emails_sco,textcat.languages"
    })
    void aNearTranslationIsGivenTheNameToUse(String name, String advice) throws IOException {
        write("emails.txt", "[a]\nHello");
        write(name + ".txt", "\n[a]\nHallo");
        runner("textcat.strict=true").run(context -> {
            assertThat(hints(context))
                    .singleElement()
                    .asString()
                    .startsWith(name + ".txt:2: ")
                    .contains(advice);
            assertThatThrownBy(() -> catalog(context).get("a"))
                    .hasMessageContaining(advice)
                    .hasMessageNotContaining("Name the catalog");
        });
    }

    @Test
    void nearTranslationsNeedNoBaseFileToBeSeen() throws IOException {
        write("emails-en.txt", "[a]\nHello");
        write("emails-de.txt", "[a]\nHallo");
        runner().run(context ->
                assertThat(hints(context)).hasSize(2).first().asString().contains("emails_de.txt"));
    }

    @Test
    void aMisnamedOverrideIsSeenThoughItTiesWithNothing() throws IOException {
        write("emails.txt", "[a]\nHello");
        write("later/emails-de.txt", "[a]\nServus");
        write("last/emails_dev.txt", "[a]\nTesting");
        runner("textcat.locations=" + location("") + "," + location("later/") + "," + location("last/"))
                .run(context -> assertThat(hints(context))
                        .singleElement()
                        .asString()
                        .contains("emails-de.txt:1", "emails_de.txt"));
    }

    @Test
    void aCopyIsNoTheme() throws IOException {
        write("emails.txt", "[a]\nHello");
        write("emails copy.txt", "[a]\nHello");
        runner().run(context ->
                assertThat(hints(context)).singleElement().asString().contains("emails copy.txt:1"));
    }

    @Test
    void twoSpellingsOfALocaleThatTieAreAProblem() throws IOException {
        write("m.txt", "[a]\n1");
        write("m_id.txt", "[#]\n[a]\n2");
        write("m_in.txt", "[#]\n[a]\n3");
        assertThat(failureOf(runner("textcat.strict=true")))
                .containsOnlyOnce("m_in.txt:2: [a] is in m_id.txt:2 too")
                .doesNotContain("[#]");
    }

    @Test
    void catalogsThatTieGetOneHintAndThemesNone() throws IOException {
        write("a.txt", "[title]\nA\n[ok]\nA\n[a]\n");
        write("b.txt", "[title]\nB\n[ok]\nB");
        write("day.txt", "[#]\nfirst\n[art]\nsun");
        write("night.txt", "[art]\nmoon\n[#]\nlast\n[# more]");
        runner("textcat.strict=true").run(context -> {
            assertThat(hints(context))
                    .singleElement()
                    .asString()
                    .contains("a.txt:1: b.txt:1", "[title], [ok]", "textcat.locations");
            assertThat(catalog(context).get("#")).isEqualTo("last");
        });
        assertThat(failureOf(runner("textcat.pedantic=true"))).contains("[title]", "textcat.pedantic is true");
        runner("textcat.pedantic=true", "textcat.locations=" + location("") + "," + location("a.txt"))
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void toAMessageSourceATiedLabelIsUnknown(CapturedOutput output) throws IOException {
        write("a.txt", "[title]\nA\n[x]\nnext\n[b:y]\nspelt so");
        write("b.txt", "[title]\nB\n[y]\nqualified");
        runner().run(context -> {
            assertThat(List.of(
                            context.getMessage("title", null, "default", Locale.US),
                            context.getMessage(
                                    new DefaultMessageSourceResolvable(new String[] {"title", "x"}), Locale.US),
                            context.getMessage("b:title", null, Locale.US),
                            context.getMessage("b:y", null, Locale.US)))
                    .containsExactly("default", "next", "B", "spelt so");
        });
        assertThat(output).containsOnlyOnce("'title' is treated as unknown. a.txt:1 and b.txt:1");
        runner("textcat.message-source.catalogs=a")
                .run(context -> assertThat(context.getMessage("b:title", null, null, Locale.US))
                        .isNull());
    }

    @Test
    void twoLibrariesThatDifferAreAHintUntilTheApplicationDecides() throws IOException {
        jar("one.jar", "textcat/", "", "textcat/m.txt", "[a]\n1\n[same]\nx");
        jar("two.jar", "textcat/", "", "textcat/m.txt", "[a]\n2\n[same]\nx");
        ApplicationContextRunner runner = bareRunner().withClassLoader(classpath("app", "one.jar", "two.jar"));
        runner.run(context -> assertThat(hints(context))
                .singleElement()
                .asString()
                .contains("one.jar!/textcat/m.txt:1: [a]", "two.jar", "classpath order"));
        write("app/textcat/m.txt", "[a]\nours");
        runner.run(context -> assertThat(hints(context)).isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "mail/emails.txt,classpath*:textcat/**/*.txt",
        "de/emails.txt,emails_de.txt",
        "q.sql,classpath*:textcat/*.sql"
    })
    void aFileThatIsPassedByIsNamed(String path, String advice) throws IOException {
        write("app/textcat/" + path, "select 1");
        write("app/textcat/README.md", "[a]\n");
        write("app/textcat/logo.png", "PNG\0");
        write("app/textcat/t.txt~", "[a]\n");
        jar("lib.jar", "textcat/", "", "textcat/" + path, "select 1");
        for (String root : List.of("app", "lib.jar")) {
            ApplicationContextRunner runner = bareRunner().withClassLoader(classpath(root));
            runner.run(context -> {
                assertThat(hints(context))
                        .singleElement()
                        .asString()
                        .startsWith("textcat/" + path + ":1: ")
                        .contains(advice);
                assertThatThrownBy(() -> catalog(context).get("a"))
                        .hasMessageContaining("weren't read: textcat/" + path);
            });
            runner.withPropertyValues("textcat.locations=optional:classpath*:textcat/,classpath:textcat/" + path)
                    .run(context -> assertThat(hints(context)).isEmpty());
        }
    }

    @Test
    void inAFolderWithOtherUsesOnlyWhatLooksLikeACatalogIsNamed() throws IOException {
        write("t.txt", "[a]\n1");
        write("application.yml", "a:\n[b]\n");
        write("schema.sql", "create table t");
        runner().run(context -> {
            assertThat(hints(context)).isEmpty();
            write("sub/u.txt", "[b]\n2");
            reload(context);
            assertThat(hints(context)).singleElement().asString().startsWith("sub/u.txt:1: ");
        });
        write("t-de.txt", "[a]\n1");
        runner("textcat.locations=" + location("t.txt"))
                .run(context ->
                        assertThat(hints(context)).singleElement().asString().contains("t-de.txt:1", "t_de.txt"));
    }

    @Test
    void aLanguageThatIsNoCodeIsRefused() {
        assertThat(failureOf(runner("textcat.languages=scots"))).contains("textcat.languages", "'scots'");
    }

    @Test
    void catalogsThatShareALabelInDifferentLocalesTieOnlyIfOneLookUpReachesBoth() throws IOException {
        for (String name : List.of("a_de", "a_it", "b_fr", "b_es")) {
            write(name + ".txt", "[x]\n" + name + "\n\n[" + name.charAt(0) + "]\ntext");
        }
        runner().run(context -> {
            assertThat(Stream.of("de", "it", "fr", "es").map(tag -> get(context, "x", tag)))
                    .containsExactly("a_de", "a_it", "b_fr", "b_es");
            assertThat(hints(context)).isEmpty();
        });
        runner("textcat.default-locale=de").run(context -> {
            assertThatThrownBy(() -> get(context, "x", "fr")).hasMessageContaining("is ambiguous");
            assertThat(hints(context)).singleElement().asString().contains("[x]");
        });
    }
}
