package io.github.textcat.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalog;
import io.github.textcat.autoconfigure.TextCatalogAutoConfiguration;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.AdditionalAnswers;
import org.mockito.Mockito;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.validation.MessageInterpolatorFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.util.FileSystemUtils;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** The application's resolver, its validator and the tenants' folder. */
class TenantSetupTest extends TenantTestSupport {

    private ApplicationContextRunner withoutResolver() {
        return runner("textcat.tenants=" + location("tenants/"));
    }

    interface Wording {
        String promo();
    }

    @ImportTextBundles(Wording.class)
    static class ResolverThatReadsText {
        @Bean
        TextTenantResolver resolver(Wording wording) {
            return () -> wording.promo().equals("Save 10%") ? TENANT.get() : "a tenant's text";
        }
    }

    @Test
    void theResolverMayUseAnyTextAndGetsTheSharedOne() throws IOException {
        override("acme", "[promo]\nTea");
        withoutResolver().withUserConfiguration(ResolverThatReadsText.class).run(context -> {
            TENANT.set("acme");
            assertThat(context.getBean(Wording.class).promo()).isEqualTo("Tea");
        });
    }

    static class Customers {
        final String promo;

        Customers(Wording wording) {
            promo = wording.promo();
        }
    }

    record Resolver(Customers customers) implements TextTenantResolver {
        @Override
        public String currentTenant() {
            return TENANT.get();
        }
    }

    static class InjectedResolver implements TextTenantResolver {
        @Autowired
        Customers customers;

        @Override
        public String currentTenant() {
            return requireNonNull(customers).promo.isEmpty() ? null : TENANT.get();
        }
    }

    @ImportTextBundles(Wording.class)
    static class WithWording {}

    @ParameterizedTest
    @CsvSource({"true,false", "false,false", "true,true", "false,true"})
    void aBeanThatTheResolverNeedsMayCallABundle(boolean resolverFirst, boolean byField) throws IOException {
        override("acme", "[promo]\nTea");
        Class<?> resolver = byField ? InjectedResolver.class : Resolver.class;
        withoutResolver()
                .withAllowCircularReferences(byField && resolverFirst)
                .withUserConfiguration(resolverFirst ? resolver : Customers.class)
                .withUserConfiguration(resolverFirst ? Customers.class : resolver)
                .withUserConfiguration(WithWording.class)
                .run(context -> {
                    TENANT.set("acme");
                    assertThat(context.getBean(Customers.class).promo).isEqualTo("Save 10%");
                    assertThat(context.getBean(Wording.class).promo()).isEqualTo("Tea");
                });
    }

    @Test
    void anyOtherBeanGetsItsTenantsTextAtStartUp() throws IOException {
        override("acme", "[promo]\nTea");
        TENANT.set("acme");
        withoutResolver()
                .withBean(Customers.class)
                .withUserConfiguration(WithWording.class, Application.class)
                .run(context ->
                        assertThat(context.getBean(Customers.class).promo).isEqualTo("Tea"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"request", "session", "step"})
    void aScopedResolverNeedsToBeASingleton(String scope) {
        ApplicationContextRunner runner = withoutResolver()
                .withInitializer(context -> context.getBeanFactory()
                        .registerScope(scope, new org.springframework.web.context.request.RequestScope()))
                .withBean("tenant", TextTenantResolver.class, () -> TENANT::get, bean -> bean.setScope(scope));

        assertThat(failureOf(runner)).contains("'tenant' has the scope '" + scope + "'", "Make it a singleton");
    }

    @Test
    void checksReadTheSharedText() throws IOException {
        interface Extras {
            String motto();
        }
        override("acme", "[motto]\nTea\n\n[promo]\n{nmae}");
        tenants().run(context -> {
            TextCatalog own = TextCatalog.parse("[motto]\nMine").withFallback(catalog(context));
            List<Problem> hints = own.hints();
            TENANT.set("acme");

            TextCatalog proxy = Mockito.mock(TextCatalog.class, AdditionalAnswers.delegatesTo(catalog(context)));
            for (TextCatalog catalog : List.of(catalog(context), proxy, proxy.withFallback(TextCatalog.parse("")))) {
                assertThatThrownBy(() -> TextBundles.of(Extras.class, catalog))
                        .hasMessageContaining("no entry [motto]");
                assertThat(TextBundles.of(Wording.class, catalog).promo()).isEqualTo("Save 10%");
            }
            assertThat(own.hints()).isEqualTo(hints);
        });
    }

    record Signup(@NotBlank(message = "{promo}") String name) {}

    static class CachingValidation {
        @Bean
        LocalValidatorFactoryBean myValidator(ApplicationContext messages) {
            LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
            validator.setValidationMessageSource(messages);
            return validator;
        }
    }

    static class AdvisedValidation {
        @Bean
        LocalValidatorFactoryBean myValidator(ApplicationContext messages) {
            LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
            validator.setMessageInterpolator(new MessageInterpolatorFactory(messages).getObject());
            return validator;
        }

        @Bean
        LocalValidatorFactoryBean withoutCatalogs() {
            return new LocalValidatorFactoryBean();
        }
    }

    @Test
    void aValidatorThatCachesMessagesGetsAHint(CapturedOutput log) throws IOException {
        override("acme", "[promo]\nTea");
        String hint = "The validator bean 'myValidator' caches its messages";

        tenants("textcat.strict=true")
                .withUserConfiguration(CachingValidation.class)
                .run(context -> {
                    write("wording_fr.txt", WORDING);
                    reload(context);
                    assertThat(catalog(context).hints())
                            .singleElement()
                            .asString()
                            .contains(hint, "new MessageInterpolatorFactory(");
                });
        assertThat(log).containsOnlyOnce(hint);
        assertThat(failureOf(tenants("textcat.pedantic=true").withUserConfiguration(CachingValidation.class)))
                .contains(hint);
        runner().withUserConfiguration(CachingValidation.class)
                .run(context -> assertThat(catalog(context).hints().toString()).doesNotContain(hint));
    }

    @Test
    void theAdvisedValidatorGivesEachTenantItsMessages() throws IOException {
        override("acme", "[promo]\nTea");
        override("zed", "[promo]\nCake");
        tenants("textcat.pedantic=true")
                .withUserConfiguration(AdvisedValidation.class)
                .run(context -> {
                    Validator validator = context.getBean("myValidator", Validator.class);
                    Map.of("acme", "Tea", "zed", "Cake", "other", "Save 10%").forEach((tenant, message) -> {
                        TENANT.set(tenant);
                        assertThat(validator.validate(new Signup("")))
                                .extracting("message")
                                .containsExactly(message);
                    });
                });
    }

    @Test
    void anEmptyFolderGetsAWarning(CapturedOutput log) {
        tenants("textcat.pedantic=true").run(context -> {
            assertThat(log.toString()).containsPattern("WARN.*Found no tenants in tenants, so every tenant gets");

            override("acme", "[promo]\nTea");
            reload(context);
            FileSystemUtils.deleteRecursively(dir.resolve("tenants/acme"));
            reload(context);
            assertThat(log.toString()).containsPattern("WARN.*No tenant has any files left");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"100%", "a%20b", "C#", "a b", "a+b", "{x}", "a[1]", "müller"})
    void anyNameWorksInAJar(String name) throws IOException {
        String folder = name.contains("{") ? "brands/" : name + "/";
        String tenant = folder + name + "/";
        jar(
                "brands.jar",
                folder,
                "",
                tenant,
                "",
                tenant + "wording.txt",
                "[signature]\nAcme",
                "more/",
                "",
                "more/" + name + ".txt",
                "[more]\nShared");

        tenants("textcat.tenants=classpath:" + folder, "textcat.locations=" + location("") + ",classpath:more/")
                .withClassLoader(classpath("brands.jar"))
                .run(context -> {
                    assertThat(signature(context, name)).isEqualTo("Acme");
                    assertThat(context.getBean(name + "TextCatalog", TextCatalog.class)
                                    .get("more"))
                            .isEqualTo("Shared");
                });
    }

    @Test
    @Tag("slow")
    void aNameWorksWhateverTheSystemsLocale() throws Exception {
        Path folder = Path.of(URI.create(dir.toUri() + "tenants/m%C3%BCller"));
        Files.writeString(Files.createDirectory(folder).resolve("wording.txt"), "[promo]\nTea");
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        PrintsThePromo.class.getName(),
                        location(""))
                .redirectErrorStream(true);
        java.environment().put("LC_ALL", "C");

        assertThat(new String(java.start().getInputStream().readAllBytes(), UTF_8))
                .contains("The promo is Tea");
    }

    static class PrintsThePromo {
        public static void main(String[] args) {
            new ApplicationContextRunner()
                    .withConfiguration(AutoConfigurations.of(TextCatalogAutoConfiguration.class))
                    .withPropertyValues("textcat.locations=" + args[0], "textcat.tenants=" + args[0] + "tenants/")
                    .withBean(TextTenantResolver.class, () -> () -> "müller")
                    .run(context -> System.out.println(
                            "The promo is " + catalog(context).get("promo")));
        }
    }
}
