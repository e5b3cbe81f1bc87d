package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.library.Extended;
import example.shop.Shop;
import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.i18n.LocaleContextHolder;

class BundleBeansTest extends ContextTestSupport {

    interface Footer {
        String footer(String name, Shop.Customer customer);
    }

    @ImportTextBundles(Footer.class)
    static class Importing {}

    @BeforeEach
    void files() throws IOException {
        write("emails.txt", "[welcome]\nHello {name}\n\n[order.lines]\n{lines,each,l{{l.count}}}");
        write("emails_de.txt", "[welcome]\nHallo {name}\n\n[order.lines]\n{lines,each,l{{l.count}}}");
    }

    private ConfigurableApplicationContext start(Class<?> application, String... arguments) {
        return new SpringApplicationBuilder(application)
                .web(WebApplicationType.NONE)
                .properties("textcat.locations=" + location(""))
                .run(arguments);
    }

    @Test
    void aBundleIsFoundWhereANarrowComponentScanDoesNotLook() {
        try (ConfigurableApplicationContext context = start(example.narrow.Narrow.class)) {
            assertThat(context.getBean(example.narrow.below.Welcomes.class).welcome("Ada"))
                    .isEqualTo("Hello Ada");
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {Shop.class, Shop.Scanning.class})
    void aBundleIsFoundWithOrWithoutAComponentScan(Class<?> application) throws IOException {
        try (ConfigurableApplicationContext context = start(application, "--textcat.pedantic=true")) {
            assertThat(Shop.welcome(context, Locale.GERMANY)).isEqualTo("Hallo Ada");
            assertThat(Shop.welcome(context, null)).isEqualTo("Hello Ada");
            LocaleContextHolder.setLocale(Locale.GERMANY);
            write("emails_de.txt", "[welcome]\nServus {name}\n\n[order.lines]\n{lines,each,l{{l.count}}}");
            reload(context);
            assertThat(Shop.welcome(context, null)).isEqualTo("Servus Ada");
            assertThat(context.containsBean("absent")).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            [welcome]|Hallo|{nmae}                      ~ did you mean name?
            [welcome]|Hallo|{name,plural,other{#}}      ~ has the type String
            [order.lines]||{lines,each,l{{l.cuont}}}    ~ Line has no property 'cuont'; did you mean count?
            """)
    void aMistakeInATranslationIsRejectedAsAnEditAndStopsStartUp(String content, String why, CapturedOutput output)
            throws IOException {
        try (ConfigurableApplicationContext context = start(Shop.class)) {
            write("emails_de.txt", content.replace('|', '\n'));
            assertThatThrownBy(() -> reload(context)).hasMessageContainingAll("Shop$Emails.", "emails_de.txt:3: ", why);
            assertThat(Shop.welcome(context, Locale.GERMANY)).isEqualTo("Hallo Ada");
        }
        assertThatThrownBy(() -> start(Shop.class, "--spring.main.lazy-initialization=true"))
                .isInstanceOf(RuntimeException.class);
        assertThat(output)
                .containsOnlyOnce("APPLICATION FAILED TO START")
                .containsSubsequence("Description:", "Shop$Emails.", "emails_de.txt:3: ", why, "Action:")
                .doesNotContain("\tat ");
    }

    @Test
    void bundlesAndInjectionPointsShareOneReport() {
        assertThat(failureOf(runner("mail=emials")
                        .withUserConfiguration(Shop.class, Importing.class, InjectionErrorsTest.Sleeper.class)))
                .contains(
                        "[second]",
                        "no catalog named 'emials'",
                        "Footer.footer(String name, Customer customer)",
                        "no entry [footer]");
    }

    @Test
    void aLabelIsSettledAtStartUp() throws IOException {
        write("t.txt", "[Footer]\n{name}");
        runner().withUserConfiguration(Importing.class).run(context -> {
            write("t.txt", "[Footer]\nstill {name}\n\n[footer]\nnew");
            reload(context);
            assertThat(context.getBean(Footer.class).footer("Ada", null)).isEqualTo("still Ada");
        });
    }

    @Test
    void anOverrideThatCannotWinIsNotCheckedAgainstTheMethod() throws IOException {
        write("t.txt", "[footer]\n{other}");
        write("later/t.txt", "[footer]\n{name}");
        runner("textcat.locations=" + location("") + "," + location("later/"))
                .withUserConfiguration(Importing.class)
                .run(context -> assertThat(context.getBean(Footer.class).footer("Ada", null))
                        .isEqualTo("Ada"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            { name } {customer.name}   ~ { name } is not a placeholder
            {{name}} {customer.name}   ~ {{name}} prints the name in braces
            {customer.name}            ~ no locale uses the parameter name
            {name} {customer.name} {name;x} ~ {name;x} is not a placeholder
            {name} {customer.getName()} ~ {customer.getName()} is not a placeholder
            {name} {customer}          ~ prints a whole Customer
            """)
    void aDoubtIsAHint(String entry, String hint, CapturedOutput output) throws IOException {
        write("t.txt", "[footer]\n" + entry);
        runner("textcat.strict=true").withUserConfiguration(Importing.class).run(context -> {
            assertThat(catalog(context).hints())
                    .singleElement()
                    .asString()
                    .startsWith("t.txt:")
                    .contains(hint);
            write("u.txt", "[other]\n");
            reload(context);
            assertThat(catalog(context).hints()).hasSize(1);
        });
        assertThat(output).containsOnlyOnce(hint);
        assertThat(failureOf(runner("textcat.pedantic=true").withUserConfiguration(Importing.class)))
                .contains(hint);
    }

    @Test
    void theApplicationsOwnCatalogServesAndIsChecked() {
        ApplicationContextRunner runner = runner().withUserConfiguration(Importing.class);
        runner.withBean("textCatalog", TextCatalog.class, () -> TextCatalog.parse("[footer]\n{name}!"))
                .run(context -> assertThat(context.getBean(Footer.class).footer("Ada", null))
                        .isEqualTo("Ada!"));
        assertThat(failureOf(
                        runner.withBean("textCatalog", TextCatalog.class, () -> TextCatalog.parse("[footer]\n{nmae}"))))
                .contains("did you mean name?");
    }

    @Test
    void aBeanOfTheSameNameIsLeftAlone() throws IOException {
        runner().withUserConfiguration(Importing.class)
                .withBean("footer", Footer.class, () -> (name, customer) -> "own")
                .run(context -> assertThat(context.getBean(Footer.class).footer("", null))
                        .isEqualTo("own"));
        write("t.txt", "[footer]\n{name}");
        runner().withUserConfiguration(Importing.class)
                .withBean("footer", String.class, () -> "other")
                .run(context -> assertThat(context.getBean(Footer.class).footer("Ada", null))
                        .isEqualTo("Ada"));
    }

    @Test
    void aotGetsHintsForTheProxyAndEveryTypeOnAPath() throws ClassNotFoundException, IOException {
        write(
                "emails.txt",
                "[welcome]\n{name}\n[order.lines]\n{lines,each,l{{include.row}}}\n[row]\n{customer.name} {l.count}");
        RuntimeHints hints = aotHints(Shop.class);
        assertThat(List.of(
                        RuntimeHintsPredicates.proxies().forInterfaces(Class.forName(Shop.class.getName() + "$Emails")),
                        RuntimeHintsPredicates.reflection().onMethodInvocation(Shop.Customer.class, "name"),
                        RuntimeHintsPredicates.reflection().onMethodInvocation(Shop.Line.class, "count")))
                .allMatch(hint -> hint.test(hints));
    }

    @Test
    void aLabelThatSomeLocalesWouldLackIsRefused() throws IOException {
        write("t_de.txt", "[footer]\n{name}");
        write("t_fr.txt", "[footer]\n{name}");
        assertThat(failureOf(runner().withUserConfiguration(Importing.class)))
                .contains("Only other locales have [", "textcat.default-locale");
        runner("textcat.default-locale=fr")
                .withUserConfiguration(Importing.class)
                .run(context -> assertThat(context.getBean(Footer.class).footer("Ada", null))
                        .isEqualTo("Ada"));
    }

    @ImportTextBundles(Extended.class)
    static class Extending {}

    @Test
    void anInheritedMethodKeepsItsCatalogAndUnescapedHtmlIsAHint() throws IOException {
        write("t.txt", "[sign-html]\n<p>{name}</p> {name: 1}");
        runner().withUserConfiguration(Extending.class).run(context -> {
            assertThat(context.getBean(Extended.class).signHtml("Ada")).startsWith("<p>Ada</p>");
            assertThat(catalog(context).hints())
                    .singleElement()
                    .asString()
                    .startsWith("t.txt:1: In [sign-html], values aren't HTML-escaped");
        });
    }
}
