package io.github.textcat.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Text;
import jakarta.annotation.PostConstruct;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.env.Environment;
import org.springframework.core.io.Resource;
import org.springframework.samples.Clinic;

class InjectionTest extends ContextTestSupport {

    private static final String TEXT = " ${user.home} #{1+1}, a\n${undefined} \\${x} ";

    record Everything(
            @CatalogText("a") Text text,
            @CatalogText("a") Supplier<String> supplier,
            @CatalogText("a") String string,
            @CatalogText("a") List<String> lines,
            @CatalogText("a") Resource resource,
            @CatalogText("a") Optional<Text> maybeText,
            @CatalogText("a") Optional<Supplier<String>> maybeSupplier,
            @CatalogText("a") Optional<String> maybeString,
            @CatalogText("a") Optional<List<String>> maybeLines,
            @CatalogText("a") Optional<Resource> maybeResource) {}

    static class Base {
        @CatalogText("a")
        private String inherited;
    }

    static class Members extends Base {
        final List<String> seen = new ArrayList<>();

        @Autowired
        Environment dependency;

        @CatalogText("a")
        Optional<String> field;

        @CatalogText("a")
        void setOnMethod(String text) {
            seen.add(dependency == null ? "too early" : text);
        }

        void setOnParameter(@CatalogText("a") String text) {
            seen.add(text);
        }

        @Autowired
        @CatalogText("a")
        void setBoth(String text) {
            seen.add(text);
        }

        @Autowired
        void several(Environment other, @CatalogText("a") String text) {
            seen.add(text);
        }

        @PostConstruct
        void init() {
            seen.add(field.orElseThrow());
        }
    }

    @Configuration
    static class Factory {
        final String text;

        Factory(@CatalogText("a") String text) {
            this.text = text;
        }

        @Bean
        @Scope("prototype")
        StringBuilder made(@CatalogText("a") String text) {
            return new StringBuilder(text);
        }
    }

    record Absent(
            @CatalogText("no") Optional<String> string,
            @CatalogText("no") Optional<List<String>> lines,
            @CatalogText(value = "a", catalog = "none") Optional<Text> text) {}

    record Chosen(
            @CatalogText(value = "${label:art}", catalog = "${theme}")
            String art,

            @CatalogText(value = "a", locale = "${language}")
            Text fixed,

            @CatalogText("a") Text following,
            @CatalogText("a") String plain,
            @CatalogText("a") Resource resource) {}

    record Neighbours(
            @Value("${x}#{1+1}") String value,
            @Qualifier("second") CharSequence qualified,
            @Lazy Runnable lazy,
            @Lazy @CatalogText("a") String text) {}

    @BeforeEach
    void file() throws IOException {
        write("t.txt", "[a]\n" + TEXT + "\n");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyTypeGetsTheTextUnevaluated(boolean conversionService) {
        runner().withInitializer(context -> context.getBeanFactory()
                        .setConversionService(conversionService ? new ApplicationConversionService() : null))
                .withBean(Everything.class)
                .run(context -> {
                    Everything bean = context.getBean(Everything.class);
                    assertThat(List.of(
                                    bean.text().get(),
                                    bean.supplier().get(),
                                    bean.string(),
                                    bean.resource().getContentAsString(UTF_8),
                                    bean.maybeText().orElseThrow().get(),
                                    bean.maybeSupplier().orElseThrow().get(),
                                    bean.maybeString().orElseThrow(),
                                    bean.maybeResource().orElseThrow().getContentAsString(UTF_8)))
                            .containsOnly(TEXT);
                    assertThat(List.of(bean.lines(), bean.maybeLines().orElseThrow()))
                            .containsOnly(TEXT.lines().toList());
                });
    }

    @Test
    void everyPlaceGetsTheTextOnce() {
        runner().withUserConfiguration(Factory.class, Members.class).run(context -> {
            Members bean = context.getBean(Members.class);
            assertThat(bean.seen).hasSize(5).containsOnly(TEXT);
            assertThat(((Base) bean).inherited).isEqualTo(TEXT);
            assertThat(context.getBean(Factory.class).text).isEqualTo(TEXT);
            // The second time, Spring works from the arguments that it prepared the first time.
            assertThat(context.getBean("made")).hasToString(TEXT);
            assertThat(context.getBean("made")).hasToString(TEXT);
        });
    }

    @Test
    void anApplicationMayLiveInSpringsPackages() {
        runner().withBean(Clinic.class)
                .run(context -> assertThat(context.getBean(Clinic.class).text).isEqualTo(TEXT));
    }

    @Test
    void anObjectThatIsNoBeanCanBeAutowired() {
        runner().run(context -> {
            Base object = new Base();
            context.getAutowireCapableBeanFactory().autowireBean(object);
            assertThat(object.inherited).isEqualTo(TEXT);
        });
    }

    @Test
    void aMissingOptionalIsEmptyWhateverBeansThereAre() {
        runner().withBean(String.class, () -> "a bean")
                .withBean(Absent.class)
                .run(context -> assertThat(context.getBean(Absent.class))
                        .isEqualTo(new Absent(Optional.empty(), Optional.empty(), Optional.empty())));
    }

    @ParameterizedTest
    @CsvSource({"'',0", "'x',1", "'x||',2", "'|x',2"})
    void linesAreThoseOfTheEntry(String text, int count) throws IOException {
        write("t.txt", ("[a]|" + text + "|").replace("|", "\n\r"));
        runner("textcat.newline=raw").withBean(Everything.class).run(context -> {
            assertThat(context.getBean(Everything.class).lines()).hasSize(count);
            assertThat(context.getBean(Everything.class).maybeString())
                    .contains(catalog(context).get("a"));
        });
    }

    @Test
    void attributesChooseCatalogAndLocale() throws IOException {
        write("dark.txt", "[art]\ndark");
        write("light.txt", "[art]\nlight");
        write("t_de.txt", "[a]\nde");
        write("t_fr.txt", "[a]\nfr");
        write("t_pt_BR.txt", "[a]\npt");
        LocaleContextHolder.setLocale(Locale.FRENCH);
        runner("theme=light", "language=pt-BR", "textcat.default-locale=de")
                .withBean(Chosen.class)
                .run(context -> {
                    Chosen bean = context.getBean(Chosen.class);
                    assertThat(List.of(
                                    bean.art(),
                                    bean.fixed().get(),
                                    bean.following().get(),
                                    bean.plain(),
                                    bean.resource().getContentAsString(UTF_8)))
                            .containsExactly("light", "pt", "fr", "de", "de");
                });
    }

    @Test
    void springsOwnAnnotationsStillWork(CapturedOutput output) {
        runner("x=a")
                .withBean("first", CharSequence.class, () -> "1")
                .withBean("second", CharSequence.class, () -> "2")
                .withBean(Neighbours.class)
                .run(context -> {
                    Neighbours bean = context.getBean(Neighbours.class);
                    assertThat(List.of(bean.value(), bean.qualified(), bean.text()))
                            .containsExactly("a2", "2", TEXT);
                    assertThat(AopUtils.isAopProxy(bean.lazy())).isTrue();
                });
        assertThat(output).doesNotContain("not eligible");
    }

    /** As Lombok writes it, with the field's annotation copied to each. */
    static class Generated {
        @CatalogText("a")
        String text;

        static Generated of(@CatalogText("a") String text) {
            return new Generated();
        }

        @CatalogText("a")
        String getText() {
            return text;
        }

        Generated withText(@CatalogText("a") String text) {
            return new Generated();
        }
    }

    @Test
    void anAnnotationCopiedFromAFieldIsNotAnError() {
        runner().withBean(Generated.class)
                .run(context ->
                        assertThat(context.getBean(Generated.class).getText()).isEqualTo(TEXT));
    }
}
