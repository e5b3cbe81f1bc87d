package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Text;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;
import org.springframework.context.event.EventListener;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;

class InjectionErrorsTest extends ContextTestSupport {

    record Eager(@CatalogText("welcom") String text) {}

    @Lazy
    static class Sleeper {
        @CatalogText("second")
        Text text;
    }

    @Configuration(proxyBeanMethods = false)
    static class Prototypes {
        @Bean
        @Scope("prototype")
        Object made(@CatalogText("third") String text) {
            return text;
        }
    }

    record WrongType(@CatalogText("welcome") List<Integer> numbers) {}

    record WrongCatalog(
            @CatalogText(value = "welcome", catalog = "emials")
            String text) {}

    record WrongLocale(
            @CatalogText(value = "welcome", locale = "german")
            String text) {}

    record UnsetProperty(@CatalogText("${unset}") String text) {}

    record OnlyTranslated(@CatalogText("extra") Text text) {}

    static class Static {
        @CatalogText("welcome")
        static String text;
    }

    static class Unfilled {
        @CatalogText("welcome")
        final String text;

        Unfilled(String text) {
            this.text = text;
        }
    }

    static class NoSetter {
        @CatalogText("welcome")
        void both(String one, String two) {}
    }

    static class Handler {
        void handle(@CatalogText("welcome") String text) {}
    }

    static class StaticAutowired {
        @Autowired
        static void setText(@CatalogText("welcome") String text) {}
    }

    static class Settings {
        @GetMapping
        String settings(@CatalogText("welcome") String q) {
            return q;
        }
    }

    static class HandlerNamedAsSetter {
        @PostMapping
        void setName(@CatalogText("welcome") String name) {}
    }

    static class Listener {
        @EventListener
        @CatalogText("welcome")
        void heard(String text) {}
    }

    static class BesideAField {
        @CatalogText("welcome")
        String text;

        void handle(@CatalogText("welcome") String other) {}
    }

    interface Api {
        @GetMapping
        void setName(@CatalogText("welcome") String name);
    }

    static class InheritedHandler implements Api {
        @Override
        public void setName(String name) {}
    }

    @ConfigurationProperties("mail")
    record Mail(String from, @CatalogText("welcome") String body) {}

    @ConfigurationProperties("nested")
    record Nested(Map<String, List<Eager>> parts, Nested next) {}

    @ConfigurationProperties("mutable")
    static class Mutable {
        @CatalogText("welcome")
        String filled;

        final Part part = new Part();

        Sleeper bean;

        static class Part {
            @CatalogText("welcome")
            String body;
        }
    }

    @EnableConfigurationProperties({Mail.class, Nested.class, Mutable.class})
    static class Bound {}

    @BeforeEach
    void file() throws IOException {
        write("emails.txt", "[welcome]\nHi");
        write("emails_de.txt", "[welcome]\nHallo\n[extra]\nx");
    }

    @Test
    void allMissingLabelsAreReportedTogether() {
        assertThat(failureOf(runner().withUserConfiguration(Eager.class, Sleeper.class, Prototypes.class)))
                .contains(
                        "parameter 'text' of the constructor of " + Eager.class.getName(),
                        "no entry [welcom] in emails.txt. Did you mean [welcome]?",
                        "field " + Sleeper.class.getName() + ".text",
                        "[second]",
                        "Prototypes.made()",
                        "[third]");
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(WrongType.class, "java.util.List<java.lang.Integer>", "Declare it as Text"),
                Arguments.of(WrongCatalog.class, "no catalog named 'emials'", "[emails]"),
                Arguments.of(WrongLocale.class, "'german'", "pt-BR"),
                Arguments.of(UnsetProperty.class, "'unset'", "Set the property"),
                Arguments.of(OnlyTranslated.class, "emails_de.txt", "base file"),
                Arguments.of(Static.class, "static field", "Remove static"),
                Arguments.of(Unfilled.class, "is final", "lombok.copyableAnnotations"),
                Arguments.of(NoSetter.class, "Only a setter", "Move the annotation"),
                Arguments.of(Handler.class, "can't be injected", "@Autowired"),
                Arguments.of(BesideAField.class, "can't be injected", "@Autowired"),
                Arguments.of(StaticAutowired.class, "can't be injected", "static"),
                Arguments.of(Settings.class, "can't be injected", "to the constructor"),
                Arguments.of(HandlerNamedAsSetter.class, "can't be injected", "to the constructor"),
                Arguments.of(Listener.class, "can't be injected", "to the constructor"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeNamesThePlaceAndTheFix(Class<?> type, String cause, String advice) {
        assertThat(failureOf(runner().withUserConfiguration(type))).contains(type.getName(), cause, advice);
    }

    @Test
    void aConstructorThatTheApplicationCallsIsItsOwnAffair() {
        runner().withBean(Eager.class, () -> new Eager("by hand"))
                .run(context -> assertThat(context.getBean(Eager.class).text()).isEqualTo("by hand"));
    }

    @Test
    void aTypeThatItsDefinitionHidesIsCheckedWhenMade() {
        assertThat(failureOf(runner().withBean("hidden", Object.class, Sleeper::new)))
                .contains("Sleeper.text", "[second]");
    }

    @Test
    void aHandlerInAnInterfaceIsNoSetterEither() {
        assertThat(failureOf(runner().withBean(InheritedHandler.class))).contains("Api.setName()", "can't be injected");
    }

    @Test
    void whatBootBindsFromPropertiesIsRefused() {
        assertThat(failureOf(runner().withUserConfiguration(Bound.class, Sleeper.class)))
                .contains(
                        "'body' of the constructor of " + Mail.class.getName(),
                        Eager.class.getName(),
                        "Part.body",
                        "textcat:welcome")
                .doesNotContain("Mutable.filled", "Sleeper.text:\n    Text can't be injected");
    }
}
