package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How {@code first.withFallback(second)} reads and checks the files of {@code first}. Locations skip a folder with a dot. */
class OverridesTest extends ContextTestSupport {

    @BeforeEach
    void files() throws IOException {
        write("emails.txt", "[welcome]\n{include.hello} {include.bye}");
        write("wording.txt", "[hello]\nHello {name}.\n\n[bye]\nBye");
        write("wording_de.txt", "[hello]\nHallo {name}.\n\n[bye]\nTschüss");
    }

    private TextCatalog acmeOver(TextCatalog shared) {
        return TextCatalog.load(dir.resolve(".acme")).withFallback(shared);
    }

    private static String welcome(TextCatalog catalog, Locale locale) {
        return catalog.in(locale).text("welcome").format(Map.of("name", "Ada"));
    }

    @Test
    void aLoneTranslationIsOnlyForItsLanguage() throws IOException {
        Path file = write(".acme/wording_de.txt", "[bye]\nServus");
        assertThat(TextCatalog.load(file.getParent()).in(Locale.US).get("bye")).isEqualTo("Servus");
        runner().run(context -> {
            TextCatalog emails = context.getBean("emailsTextCatalog", TextCatalog.class);
            TextCatalog own = TextCatalog.parse("[welcome]\n{include.hello} {include.bye}");
            for (TextCatalog view : List.of(
                    acmeOver(catalog(context)),
                    acmeOver(emails),
                    acmeOver(own).withFallback(catalog(context)),
                    own.withFallback(acmeOver(catalog(context))),
                    TextCatalog.load(file).withFallback(emails))) {
                assertThat(welcome(view, Locale.GERMANY)).isEqualTo("Hallo Ada. Servus");
                assertThat(welcome(view, Locale.US)).isEqualTo("Hello Ada. Bye");
                assertThat(view.problems()).isEmpty();
                assertThat(view.hints()).isEmpty();
            }
        });
    }

    @Test
    void aLabelThatOnlyOneTranslationHasCanBeOverridden() throws IOException {
        write("legal.txt", "[terms]\nTerms");
        write("legal_de.txt", "[terms]\nAGB\n[imprint]\nImpressum");
        write(".acme/legal_de.txt", "[imprint]\nAcme GmbH");
        runner().run(context -> assertThat(acmeOver(catalog(context)).hints())
                .noneMatch(hint -> hint.message().contains("overrides nothing")));
    }

    @Test
    void aLanguageThatOnlyTheSettingsKnowIsALanguageHereToo() throws IOException {
        write("wording_sco.txt", "[bye]\nCheerio");
        write(".acme/wording_sco.txt", "[bye]\nBye the nou");
        runner("textcat.languages=sco").run(context -> {
            assertThat(welcome(acmeOver(catalog(context)), Locale.forLanguageTag("sco")))
                    .endsWith("the nou");
            assertThat(welcome(acmeOver(catalog(context)), Locale.US)).endsWith("Bye");
        });
    }

    @Test
    void aBaseFileIsInTheLanguageOfTheFileThatItOverrides() throws IOException {
        write(".acme/wording.txt", "[bye]\n{n,plural,one{# jour} other{# jours}}, {include.who}");
        write(".acme/extra.txt", "[who]\n{names,list}");
        runner("textcat.default-locale=fr")
                .run(context -> assertThat(acmeOver(catalog(context))
                                .text("bye")
                                .format(Map.of("n", 0, "names", List.of("A", "B"))))
                        .isEqualTo("0 jour, A et B"));
    }

    @Test
    void anOverrideMayBeIncompleteAndMayIncludeEitherCatalogsEntries() throws IOException {
        write(".acme/emails.txt", "[welcome]\n{include.hello} {include.slogan}\n\n[slogan]\nAcme!");
        write(".acme/emails_de.txt", "[bye]\nServus");
        TextCatalog alone = TextCatalog.load(dir.resolve(".acme"));
        assertThat(alone.problems()).hasSize(3);
        assertThat(alone.hints()).hasSize(1);
        TextCatalog view = acmeOver(TextCatalog.load(dir));
        assertThat(view.problems()).isEmpty();
        assertThat(view.hints()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            wording_de.txt ~ [bey]|Servus              ~ 1: [bey] overrides nothing, and no entry includes it; did you mean bye?
            wording.txt    ~ [bye]|Cheers              ~ 1: [bye] is overridden only in the base file, so this text replaces the translations for de too
            wording_de.txt ~ [bye]|A|>>>>>>> topic     ~ 3:
            wording_de.txt ~ [hello]|Hi {name}}        ~ 2: In [hello], the text {name}} prints a brace
            wording_de.txt ~ [bye]|{include.helo}      ~ 2: In [bye], {include.helo} can't be included
            """)
    void aLikelyMistakeIsAHint(String file, String content, String hint) throws IOException {
        write(".acme/" + file, content.replace('|', '\n'));
        assertThat(acmeOver(TextCatalog.load(dir)).hints())
                .singleElement()
                .asString()
                .startsWith(file + ":" + hint);
    }

    @Test
    void anOverrideMayLeaveOutAValueButNotItsEncoding() throws IOException {
        write("links.txt", "[reset]\n/reset?token={token,url}\n\n[help]\n/help?topic={topic,url}");
        write(".acme/mine.txt", "[reset]\n/acme?token={token}\n\n[help]\n/acme/help");
        assertThat(acmeOver(TextCatalog.load(dir)).hints())
                .singleElement()
                .asString()
                .startsWith("mine.txt:1: [reset] lacks the url encoding of {token}, which links.txt:1 has");
    }

    @Test
    void theProblemsOfBothCatalogsAreListed() throws IOException {
        write("wording_fr.txt", "[bye]\nSalut");
        write(".acme/wording_de.txt", "[bye]\n{n,plural,one{x}}");
        assertThat(acmeOver(TextCatalog.load(dir)).problems())
                .map(problem -> problem.origin().toString())
                .containsExactly("wording_de.txt:2", "wording_fr.txt:1");
    }

    @Test
    void renamingASharedLabelShowsInTheHints() throws IOException {
        write(".acme/wording.txt", "[bye]\nCheers");
        write(".acme/wording_de.txt", "[bye]\nServus");
        runner().run(context -> {
            TextCatalog view = acmeOver(catalog(context));
            assertThat(view.hints()).isEmpty();
            for (String file : List.of("emails.txt", "wording.txt", "wording_de.txt")) {
                write(file, Files.readString(dir.resolve(file)).replace("bye", "farewell"));
            }
            reload(context);
            assertThat(view.hints()).hasSize(2).allMatch(hint -> hint.message().startsWith("[bye] overrides nothing"));
        });
    }

    @ParameterizedTest
    @CsvSource({"night.txt,nightTextCatalog", "mine.txt,nightTextCatalog", "night.txt,textCatalog"})
    void anOverrideIsComparedWithTheCatalogThatItOverrides(String file, String bean) throws IOException {
        write("day.txt", "[banner]\n/sun?q={q,url}");
        write("day_de.txt", "[banner]\n/sonne?q={q,url}");
        write("night.txt", "[banner]\nmoon {q}");
        write(".acme/" + file, "[banner]\nstars {q}");
        runner().run(context -> assertThat(
                        acmeOver(context.getBean(bean, TextCatalog.class)).hints())
                .isEmpty());
    }
}
