package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;

/** What overrides and translations may do, in tenants, in later locations and through {@code withFallback}. In the tables, | is a line break. */
class OverrideFindingsTest extends ContextTestSupport {

    private void files(String... namesAndContents) throws IOException {
        for (int i = 0; i < namesAndContents.length; i += 2) {
            if (namesAndContents[i + 1] != null) {
                write(namesAndContents[i], namesAndContents[i + 1].replace('|', '\n'));
            }
        }
    }

    private ApplicationContextRunner withLocations(String... folders) {
        return runner(
                "textcat.locations=" + Stream.of(folders).map(this::location).collect(Collectors.joining(",")));
    }

    private ApplicationContextRunner withTenants(String... properties) {
        return withLocations("shared/")
                .withPropertyValues("textcat.tenants=" + location("tenants/"))
                .withPropertyValues(properties)
                .withBean(TextTenantResolver.class, () -> () -> null);
    }

    private static List<String> messagesOf(TextCatalog catalog) {
        return Stream.concat(catalog.problems().stream(), catalog.hints().stream())
                .map(Problem::message)
                .filter(message -> !message.contains("in every language") && !message.contains("only in the base file"))
                .map(message -> message.replaceAll("\\S*/(?=m\\w*\\.txt)", ""))
                .toList();
    }

    private static List<String> messagesOf(ApplicationContextRunner runner) {
        List<String> messages = new ArrayList<>();
        runner.run(context -> messages.addAll(messagesOf(catalog(context))));
        return messages;
    }

    private List<String> throughFallback() {
        return messagesOf(
                TextCatalog.load(dir.resolve("tenants/a")).withFallback(TextCatalog.load(dir.resolve("shared"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            [# intended]|[down]|Error ~                 ~ Fallo {0} ~
            [# intended]|[down]|Error ~                 ~ Fallo     ~
            [# intended]|[down]|Error ~ Fault {0}       ~ Fallo {0} ~
            [# intended]|[down]|Error ~ Fault {0}       ~ Fallo     ~
            [down]|Error {0}          ~                 ~ Fallo     ~
            [down]|Error {0}          ~ Fault           ~ Fallo     ~
            [down]|Error {0}          ~ Fault           ~ Fallo {0} ~
            [down]|Error {0}          ~ Fault           ~           ~
            [down]|Error {0}          ~ Fault {0}       ~ Fallo     ~
            [down]|Error {0}          ~                 ~ Fallo {1} ~ [down] has {1}
            """)
    void anOverrideMayUseOrLeaveOutAnyValueOfTheOriginal(
            String sharedSpanish, String base, String spanish, String finding) throws IOException {
        files(
                "shared/m.txt",
                "[down]|Error {0}",
                "shared/m_es.txt",
                sharedSpanish,
                "shared/m_fr.txt",
                "[down]|Erreur {0}",
                "shared/m_it.txt",
                "[down]|Errore {0}",
                "tenants/a/m.txt",
                base == null ? null : "[down]|" + base,
                "tenants/a/m_es.txt",
                spanish == null ? null : "[down]|" + spanish);

        for (List<String> messages : List.of(
                messagesOf(withTenants()), throughFallback(), messagesOf(withLocations("shared/", "tenants/a/")))) {
            assertThat(messages).hasSize(finding == null ? 0 : 1).allMatch(message -> message.startsWith(finding));
        }
    }

    @Test
    void aValueThatALocationAddsMustBeInEveryLanguage() throws IOException {
        files("shared/m.txt", "[down]|Error", "shared/m_es.txt", "[down]|Fallo", "more/m.txt", "[down]|Error {0}");
        assertThat(messagesOf(withLocations("shared/", "more/")))
                .singleElement()
                .asString()
                .startsWith("[down] lacks {0}");

        files("more/m_es.txt", "[down]|Avería");
        assertThat(messagesOf(withLocations("shared/", "more/")))
                .singleElement()
                .asString()
                .startsWith("[down] lacks {0}");

        files("more/m_es.txt", "[down]|Avería {0}");
        assertThat(messagesOf(withLocations("shared/", "more/"))).isEmpty();
    }

    @Test
    void aLocationThatOnlyAddsALanguageIsStillCompared() throws IOException {
        files("shared/m.txt", "[down]|Error {0}", "more/m_es.txt", "[down]|Fallo");

        assertThat(messagesOf(withLocations("shared/", "more/")))
                .singleElement()
                .asString()
                .startsWith("[down] lacks {0}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            [hello]|                       ~ [hello] is empty
            [helo]|Hi                      ~ did you mean hello?
            [hello]|Hi [name]              ~ [name] is printed as written
            [hello]|Hi {nmae}              ~ [hello] has {nmae}
            [hello]|Hi {name}}             ~ a brace that has no partner
            [hello]|Hi|[link] /acme        ~ To override [link]
            [hello]|{include.lnk}          ~ can't be included
            [link]|/acme?id={id}           ~ lacks the url encoding
            """)
    void tenantsAndWithFallbackGetTheSameHints(String override, String hint) throws IOException {
        files("shared/m.txt", "[hello]|Hello {name}||[link]|/b?id={id,url}", "tenants/a/m.txt", override);

        assertThat(throughFallback())
                .isEqualTo(messagesOf(withTenants()))
                .singleElement()
                .asString()
                .contains(hint);
    }

    @Test
    void aLooselyNamedFileHasTheSameLevelsInATenant() throws IOException {
        files("shared/m.txt", "[a]|x", "tenants/a/m_PT_BR.txt", "[a]|y||[a]|z");

        for (ApplicationContextRunner runner : List.of(withTenants(), withLocations("shared/", "tenants/a/"))) {
            runner.withPropertyValues("textcat.strict=true")
                    .run(context ->
                            assertThat(catalog(context).hints().toString()).contains("[a] is repeated"));
        }
    }

    private static String labels(String prefix, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "[" + prefix + i + "]|text||")
                .collect(Collectors.joining());
    }

    @Test
    void allowedLabelsTakeOneLineForEachFileAndStopNothing(CapturedOutput log) throws IOException {
        files(
                "shared/m.txt", labels("k", 3),
                "shared/m_de.txt", labels("k", 3) + labels("stale", 2),
                "tenants/a/m.txt", labels("k", 3) + labels("own", 2));

        withTenants("textcat.pedantic=true", "textcat.allow-missing=true", "textcat.allow-extra=true")
                .run(context -> {
                    assertThat(catalog(context).problems()).isEmpty();
                    assertThat(catalog(context).hints()).hasSize(7);
                });
        assertThat(log.toString().lines().filter(line -> line.startsWith("  ") && line.contains(".txt:")))
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains("m_de.txt:10: This translation has 2 labels that the original lacks"),
                        line -> assertThat(line)
                                .contains("tenants/a/m.txt:1: 3 labels aren't overridden in every language"),
                        line -> assertThat(line).contains("tenants/a/m.txt:10: 2 labels override nothing"));
        assertThat(failureOf(withTenants("textcat.strict=true"))).contains("textcat.allow-extra=true");
    }

    @ParameterizedTest
    @CsvSource({
        "logintitle,loginTitle",
        "login.title,loginTitle",
        "loginTtile,loginTitle",
        "loginTitles,loginTitle",
        "loginTitle2,",
        "step2,",
        "logoTitle,",
        "doLogin,"
    })
    void aMisspellingOfALabelThatTheFileLacksIsStillReported(String label, String meant) throws IOException {
        String others = "[doLogIn]|x||";
        files(
                "shared/m.txt", others + "[loginTitle]|x||[step1]|x",
                "tenants/a/m.txt", labels("own", 150),
                "tenants/b/m.txt", others + "[" + label + "]|x");
        ApplicationContextRunner allowing =
                withTenants("textcat.pedantic=true", "textcat.allow-missing=true", "textcat.allow-extra=true");
        if (meant == null) {
            files("shared/m_de.txt", others + "[" + label + "]|x");
            allowing.run(context -> assertThat(context).hasNotFailed());
            return;
        }

        assertThat(failureOf(allowing)).contains("tenants/b/m.txt:4", "did you mean " + meant + "?");
        files("shared/m_de.txt", others + "[" + label + "]|x");
        assertThat(failureOf(allowing.withPropertyValues("textcat.pedantic=false", "textcat.strict=true")))
                .contains("m_de.txt:4", "did you mean " + meant + "?");
    }
}
