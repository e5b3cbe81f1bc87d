package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.autoconfigure.TextCatalogAutoConfiguration;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.CustomAutowireConfigurer;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanNameGenerator;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.annotation.AnnotationBeanNameGenerator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.FullyQualifiedConfigurationBeanNameGenerator;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.context.weaving.LoadTimeWeaverAware;
import org.springframework.core.OverridingClassLoader;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.springframework.instrument.classloading.SimpleLoadTimeWeaver;

/** What applications do with Spring, which must work as it does without the starter. */
class OtherSpringFeaturesTest extends ContextTestSupport {

    @ImportAutoConfiguration(TextCatalogAutoConfiguration.class)
    static class Application {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface Second {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface Third {}

    record Plugin(
            @CatalogText("a") String text,
            @Second CharSequence second,
            @Third CharSequence third) {}

    @Configuration(proxyBeanMethods = false)
    static class Words {
        @Bean
        String unrelated() {
            return "unrelated";
        }

        @Bean
        @Second
        String two() {
            return "2";
        }

        @Bean
        @Third
        String three() {
            return "3";
        }

        @Bean
        static CustomAutowireConfigurer qualifiers() {
            CustomAutowireConfigurer configurer = new CustomAutowireConfigurer();
            configurer.setCustomQualifierTypes(Set.of(Second.class));
            return configurer;
        }
    }

    @BeforeEach
    void file() throws IOException {
        write("t.txt", "[a]\ntext");
    }

    static Stream<BeanNameGenerator> generators() {
        return Stream.of(
                new AnnotationBeanNameGenerator(),
                new FullyQualifiedConfigurationBeanNameGenerator(),
                (definition, registry) -> "app." + definition.getBeanClassName());
    }

    @ParameterizedTest
    @MethodSource("generators")
    void anyBeanNameGeneratorWillDo(BeanNameGenerator generator) {
        for (String locations : List.of("optional:classpath:none/", location(""))) {
            try (ConfigurableApplicationContext context = new SpringApplicationBuilder(Application.class)
                    .web(WebApplicationType.NONE)
                    .beanNameGenerator(generator)
                    .run("--textcat.locations=" + locations)) {
                assertThat(catalog(context).labels()).hasSize(locations.startsWith("optional:") ? 0 : 1);
                assertThat(context.getMessage("x", null, "default", Locale.US)).isEqualTo("default");
                assertThat(context.getBean("textCatalogReloader")).isInstanceOf(TextCatalogReloader.class);
            }
        }
    }

    @Test
    void aPluginLoaderLosesNeitherTextsNorQualifiers() {
        runner().withUserConfiguration(Words.class).run(context -> {
            GenericApplicationContext source = context.getSourceApplicationContext(GenericApplicationContext.class);
            new ClassPathBeanDefinitionScanner(source);
            new AnnotatedBeanDefinitionReader(source).register(Plugin.class);
            CustomAutowireConfigurer late = new CustomAutowireConfigurer();
            late.setCustomQualifierTypes(Set.of(Third.class));
            late.postProcessBeanFactory(source.getBeanFactory());
            assertThat(context.getBean(Plugin.class)).isEqualTo(new Plugin("text", "2", "3"));
        });
    }

    private static Class<? extends Supplier<String>> localClass(StringBuilder captured) {
        class Local implements Supplier<String> {
            private final String value;

            Local(@Value("${x}") String value) {
                this.value = value;
            }

            @Override
            public String get() {
                return value + captured;
            }
        }
        return Local.class;
    }

    @Test
    void aLocalClassCanBeABean() {
        runner("x=1")
                .withBean(StringBuilder.class, () -> new StringBuilder("2"))
                .withBean("local", localClass(null))
                .run(context ->
                        assertThat(context.getBean(localClass(null)).get()).isEqualTo("12"));
    }

    @Test
    void aLocalClassCanTakeATextAfterItsOuterInstance() {
        class Local {
            final String text;

            Local(@CatalogText("a") String text) {
                this.text = text;
            }
        }
        runner().withBean(OtherSpringFeaturesTest.class, () -> this)
                .withBean(Local.class)
                .run(context -> assertThat(context.getBean(Local.class).text).isEqualTo("text"));
    }

    /** Public, as a class in another loader's package must be. */
    public static class Entity {}

    /** Names the entity in a signature. */
    public static class Service {
        @CatalogText("${label:a}")
        public String text;

        public void save(Entity entity) {}
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEntityIsNotLoadedBeforeTheWeaverStarts(boolean weaverBean) throws IOException {
        List<String> order = new ArrayList<>();
        String entity = OtherSpringFeaturesTest.class.getName() + "$Entity";
        ClassLoader loader = new OverridingClassLoader(getClass().getClassLoader()) {
            @Override
            protected boolean isEligibleForOverriding(String name) {
                return name.equals(Service.class.getName());
            }

            @Override
            public Class<?> loadClass(String name) throws ClassNotFoundException {
                if (name.equals(entity)) {
                    order.add("entity");
                }
                return super.loadClass(name);
            }
        };
        // As a component scan defines it, with no reflection.
        BeanDefinition service = new ScannedGenericBeanDefinition(
                new SimpleMetadataReaderFactory().getMetadataReader(Service.class.getName()));
        ApplicationContextRunner runner = runner().withClassLoader(loader)
                .withInitializer(
                        context -> ((BeanDefinitionRegistry) context).registerBeanDefinition("service", service))
                .withBean(LoadTimeWeaverAware.class, () -> {
                    order.add("weaver");
                    return weaver -> {};
                });
        if (weaverBean) {
            runner = runner.withBean("loadTimeWeaver", SimpleLoadTimeWeaver.class);
        }
        runner.run(context -> assertThat(context.getBean("service")).hasFieldOrPropertyWithValue("text", "text"));
        assertThat(order).containsExactly("weaver", "entity");
    }

    @Test
    void withAWeaverErrorsStillComeTogetherBeforeTheOtherBeans() {
        List<String> made = new ArrayList<>();
        assertThat(failureOf(runner("label=b")
                        .withBean(StringBuilder.class, () -> new StringBuilder().append(made.add("bean")))
                        .withBean(LoadTimeWeaverAware.class, () -> weaver -> {})
                        .withUserConfiguration(Service.class, InjectionErrorsTest.Sleeper.class)))
                .contains("[b]", "[second]");
        assertThat(made).isEmpty();
    }

    @Test
    void aPlainChildContextProcessesNoAnnotations() {
        runner().run(parent -> new ApplicationContextRunner()
                .withParent(parent)
                .withBean(Service.class)
                .run(child -> {
                    assertThat(child.getBean(Service.class).text).isNull();
                    assertThat(catalog(child).get("a")).isEqualTo("text");
                }));
    }
}
