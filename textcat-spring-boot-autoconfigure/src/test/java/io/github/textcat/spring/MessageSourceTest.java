package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.cloud.autoconfigure.RefreshAutoConfiguration;
import org.springframework.cloud.context.config.annotation.RefreshScope;
import org.springframework.context.MessageSource;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.context.support.SimpleThreadScope;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

class MessageSourceTest extends ContextTestSupport {

    record Client(MessageSource source, TextCatalogMessageSource adapter) {}

    @BeforeEach
    void file() throws IOException {
        write("t.txt", "[shared]\ncatalog\n[ours]\nit's {0} {min}\n[named]\n{who}: {0} {other}");
    }

    private static StaticMessageSource source(String name) {
        StaticMessageSource source = new StaticMessageSource();
        source.addMessages(Map.of("shared", name, name, name + " {0}"), Locale.US);
        return source;
    }

    private static String message(MessageSource source, String code, Object... arguments) {
        return source.getMessage(code, arguments, Locale.US);
    }

    private static GenericApplicationContext parentWith(MessageSource source) {
        GenericApplicationContext parent = new GenericApplicationContext();
        parent.registerBean("messageSource", MessageSource.class, () -> source);
        parent.refresh();
        return parent;
    }

    @Test
    void withNoSourceOfItsOwnAnApplicationGainsTheCatalogs() {
        runner().withBean(Client.class).run(context -> {
            Client client = context.getBean(Client.class);
            for (MessageSource source :
                    List.of(context, client.source(), client.adapter(), context.getBean(MessageSource.class))) {
                assertThat(message(source, "ours")).isEqualTo("it's {0} {min}");
                assertThat(message(source, "ours", 1000)).isEqualTo("it's 1,000 {min}");
                assertThatThrownBy(() -> message(source, "none")).isInstanceOf(NoSuchMessageException.class);
            }
        });
    }

    @Test
    void aSingleMapFillsNamesAndMayHoldResolvables() {
        runner().run(context -> assertThat(
                        message(context, "named", Map.of("who", new DefaultMessageSourceResolvable("shared"))))
                .isEqualTo("catalog: {0} {other}"));
    }

    @Test
    void messagesPropertiesComeFirstAndKeepTheirSettings() throws IOException {
        write("app/own.properties", "shared=it''s own {0}");
        runner("spring.messages.basename=own", "spring.messages.use-code-as-default-message=true")
                .withClassLoader(classpath("app"))
                .withBean(Client.class)
                .run(context -> {
                    assertThat(context.getBean(Client.class).source()).isInstanceOf(ResourceBundleMessageSource.class);
                    assertThat(context).hasSingleBean(MessageSource.class);
                    assertThat(message(context, "shared", 1)).isEqualTo("it's own 1");
                    assertThat(message(context, "ours", 1)).isEqualTo("it's 1 {min}");
                    assertThat(message(context, "none")).isEqualTo("none");
                });
    }

    @Test
    void anOwnBeanAndItsOwnParentsComeFirst() {
        StaticMessageSource own = new StaticMessageSource();
        own.setParentMessageSource(source("second"));
        runner().withBean("messageSource", StaticMessageSource.class, () -> own).run(context -> {
            assertThat(context.getBean(MessageSource.class)).isSameAs(own);
            assertThat(message(context, "shared")).isEqualTo("second");
            assertThat(message(context, "ours", 1)).isEqualTo("it's 1 {min}");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "own", "own, linked by hand"})
    void aParentContextComesLastAndIsLeftUnchanged(String child) {
        StaticMessageSource inherited = source("parent");
        inherited.setUseCodeAsDefaultMessage(true);
        StaticMessageSource own = new StaticMessageSource();
        own.setParentMessageSource(child.contains("hand") ? inherited : null);
        try (GenericApplicationContext parent = parentWith(inherited)) {
            ApplicationContextRunner runner = runner().withParent(parent);
            (child.equals("none") ? runner : runner.withBean("messageSource", MessageSource.class, () -> own))
                    .run(context -> {
                        assertThat(message(context, "shared")).isEqualTo("catalog");
                        assertThat(message(context, "parent", new DefaultMessageSourceResolvable("shared")))
                                .isEqualTo("parent catalog");
                        assertThat(context.getMessage("none", new Object[] {1}, "default {0}", Locale.US))
                                .isEqualTo("default 1");
                        assertThat(context.getMessage("none", null, null, Locale.US))
                                .isEqualTo(child.equals("none") ? "none" : null);
                        assertThat(inherited.getParentMessageSource()).isNull();
                    });
        }
    }

    @Test
    void aSourceThatTakesNoParentIsLeftAlone(CapturedOutput output) {
        try (GenericApplicationContext flat = parentWith(source("own"))) {
            runner().withInitializer(context -> context.getBeanFactory().registerSingleton("messageSource", flat))
                    .run(context -> {
                        assertThat(message(context, "shared")).isEqualTo("own");
                        assertThat(context.getMessage("ours", null, null, Locale.US))
                                .isNull();
                    });
        }
        assertThat(output).contains("doesn't use the text catalogs", "TextCatalogMessageSource");
    }

    @Test
    void withNoCatalogsAnApplicationAnswersAsBefore() {
        bareRunner().run(context -> {
            assertThat(context).hasSingleBean(MessageSource.class);
            assertThat(context.getMessage("x", new Object[] {1}, "it''s {0}", Locale.US))
                    .isEqualTo("it's 1");
            assertThatThrownBy(() -> message(context, "x")).isInstanceOf(NoSuchMessageException.class);
        });
    }

    @Test
    void theCatalogsThatAnswerCanBeChosen() throws IOException {
        write("u.txt", "[shared]\nu");
        runner().run(context ->
                assertThatThrownBy(() -> message(context, "shared")).isInstanceOf(NoSuchMessageException.class));
        runner("textcat.message-source.catalogs=u,t")
                .run(context -> assertThat(message(context, "shared")).isEqualTo("catalog"));
        runner("textcat.message-source.catalogs=u")
                .run(context -> assertThat(context.getMessage("ours", null, null, Locale.US))
                        .isNull());
        runner("textcat.message-source.enabled=false")
                .run(context -> assertThat(context.getMessage("ours", null, null, Locale.US))
                        .isNull());
    }

    static class Refreshable {
        @Bean
        @RefreshScope
        MessageSource messageSource(@Value("${flat:false}") boolean flat) {
            return flat ? parentWith(source("own")) : source("own");
        }
    }

    static class PerThread {
        @Bean
        @Scope(scopeName = "thread", proxyMode = ScopedProxyMode.TARGET_CLASS)
        StaticMessageSource messageSource() {
            return source("own");
        }
    }

    @Test
    void aRefreshScopedSourceIsLinkedAfterEachRefresh(CapturedOutput output) {
        ApplicationContextRunner runner = runner().withConfiguration(
                        AutoConfigurations.of(RefreshAutoConfiguration.class))
                .withUserConfiguration(Refreshable.class);
        runner.run(context -> {
            for (int i = 0; i < 2; i++) {
                assertThat(List.of(message(context, "shared"), message(context, "ours", 1)))
                        .containsExactly("own", "it's 1 {min}");
                context.getBean(org.springframework.cloud.context.scope.refresh.RefreshScope.class)
                        .refreshAll();
            }
        });
        assertThat(output).doesNotContain("doesn't use the text catalogs");
        runner.withPropertyValues("flat=true")
                .run(context -> assertThat(message(context, "shared")).isEqualTo("own"));
        assertThat(output).containsOnlyOnce("doesn't use the text catalogs");
    }

    @Test
    void eachInstanceOfAScopedSourceIsLinked() {
        runner().withInitializer(context -> context.getBeanFactory().registerScope("thread", new SimpleThreadScope()))
                .withUserConfiguration(PerThread.class)
                .run(context -> assertThat(List.of(
                                message(context, "ours", 1),
                                CompletableFuture.supplyAsync(() -> message(context, "ours", 1))
                                        .get()))
                        .containsOnly("it's 1 {min}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"own", "gone"})
    void springsSettingsHoldWithAndWithoutPropertiesFiles(String basename) throws IOException {
        write("app/own.properties", "");
        write("t.txt", "[a]\nit''s");
        ApplicationContextRunner runner = runner(
                        "spring.messages.basename=" + basename,
                        "spring.messages.always-use-message-format=true",
                        "spring.messages.use-code-as-default-message=true")
                .withClassLoader(classpath("app"));
        runner.withPropertyValues("textcat.message-source.syntax=message-format")
                .run(context -> assertThat(List.of(message(context, "a"), message(context, "none")))
                        .containsExactly("it's", "none"));
        runner.run(context -> assertThat(List.of(message(context, "a"), message(context, "none")))
                .containsExactly("it''s", "none"));
    }

    @Test
    void springsSettingsApplyOnlyIfThereIsACatalog() {
        ApplicationContextRunner runner =
                bareRunner().withPropertyValues("spring.messages.use-code-as-default-message=true");
        runner.run(context ->
                assertThatThrownBy(() -> message(context, "none")).isInstanceOf(NoSuchMessageException.class));
        runner.withBean("textCatalog", TextCatalog.class, () -> TextCatalog.parse("[a]\n1"))
                .run(context -> assertThat(message(context, "none")).isEqualTo("none"));
    }

    @Test
    void eitherLayerResolvesArgumentsThatAreMessages() {
        TextCatalog texts = TextCatalog.parse("[hi]\nHi {0}\n[who]\nAda");
        bareRunner().run(context -> {
            for (TextCatalog layers : List.of(
                    texts.withFallback(catalog(context)), catalog(context).withFallback(texts))) {
                Object[] who = {new DefaultMessageSourceResolvable("who")};
                assertThat(new TextCatalogMessageSource(layers).getMessage("hi", who, Locale.US))
                        .isEqualTo("Hi Ada");
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hi {name} {0}", "{0,bogus}", "{0,number}", "{0"})
    void whatMessageFormatRefusesHasItsPlaceAndFix(String line) throws IOException {
        write("t.txt", "[a]\n{0}\nsecond\n" + line + "\nlast\nlines".repeat(20));
        runner("textcat.message-source.syntax=message-format")
                .run(context -> assertThatThrownBy(() -> message(context, "a", "x"))
                        .isInstanceOf(TextCatalogException.class)
                        .hasMessageStartingWith("t.txt:4: ")
                        .hasMessageContainingAll("[a]", "'{'", "syntax=textcat"));
    }

    @ParameterizedTest
    @CsvSource({
        "[email]|Dear reader,Dear reader",
        "[email]|Dear reader|[form.email]|E-mail,E-mail",
        "[email.body]|Dear reader,email"
    })
    void springTriesAFieldsBareNameAsACode(String entries, String name) throws IOException {
        write("t.txt", ("[NotBlank]|{0} is blank|" + entries).replace('|', '\n'));
        BindingResult errors = new BeanPropertyBindingResult(new Form(""), "form");
        try (LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean()) {
            validator.afterPropertiesSet();
            validator.validate(errors.getTarget(), errors);
        }
        runner().run(context -> assertThat(context.getMessage(errors.getFieldError(), Locale.US))
                .isEqualTo(name + " is blank"));
    }

    record Form(@jakarta.validation.constraints.NotBlank String email) {}

    record Voucher(
            @jakarta.validation.constraints.Size(min = 1, max = 1)
            String code) {}

    @Test
    void aPluralInAValidationMessageIsFilledUnderTheErrorsCode() throws IOException {
        write("t.txt", "[Size.code]\nUse at most {1,plural,one{# character} other{# characters}}.");
        runner().run(context -> {
            try (LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean()) {
                validator.afterPropertiesSet();
                Voucher voucher = new Voucher("ab");
                BeanPropertyBindingResult errors = new BeanPropertyBindingResult(voucher, "voucher");
                validator.validate(voucher, errors);
                assertThat(context.getMessage(errors.getFieldError(), Locale.US))
                        .isEqualTo("Use at most 1 character.");
            }
        });
    }

    @Test
    void aMapKeepsItsWayOfMatchingKeysBesideAResolvable() throws IOException {
        write("t.txt", "[a]\n{Name}: {FIELD}\n\n[field]\nEmail");
        Map<String, Object> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.put("name", "Ada");
        values.put("field", new DefaultMessageSourceResolvable("field"));
        runner().run(context -> assertThat(context.getMessage("a", new Object[] {values}, Locale.US))
                .isEqualTo("Ada: Email"));
    }

    @Test
    void springsSettingsApplyOnceAReloadBringsTheFirstCatalog() {
        runner(
                        "textcat.locations=optional:" + location("later/"),
                        "textcat.message-source.syntax=message-format",
                        "spring.messages.use-code-as-default-message=true",
                        "spring.messages.always-use-message-format=true")
                .run(context -> {
                    assertThatThrownBy(() -> context.getMessage("unknown", null, Locale.US))
                            .isInstanceOf(NoSuchMessageException.class);
                    write("later/t.txt", "[a]\nIt''s");
                    reload(context);
                    assertThat(context.getMessage("unknown", null, Locale.US)).isEqualTo("unknown");
                    assertThat(context.getMessage("a", null, Locale.US)).isEqualTo("It's");
                });
    }
}
