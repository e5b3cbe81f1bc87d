package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.MessageSource;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.context.support.StaticMessageSource;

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
    void aLoneMapFillsNamesAndMayHoldResolvables() {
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
        assertThat(output).contains("aren't joined to the messageSource bean", "TextCatalogMessageSource");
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
        runner().run(context -> assertThatThrownBy(() -> message(context, "shared"))
                .hasMessageContaining("textcat.message-source.catalogs"));
        runner("textcat.message-source.catalogs=u,t")
                .run(context -> assertThat(message(context, "shared")).isEqualTo("catalog"));
        runner("textcat.message-source.catalogs=u")
                .run(context -> assertThat(context.getMessage("ours", null, null, Locale.US))
                        .isNull());
        runner("textcat.message-source.enabled=false")
                .run(context -> assertThat(context.getMessage("ours", null, null, Locale.US))
                        .isNull());
    }
}
