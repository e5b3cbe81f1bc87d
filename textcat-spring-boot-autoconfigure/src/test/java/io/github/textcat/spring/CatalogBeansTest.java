package io.github.textcat.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.context.support.DelegatingMessageSource;

class CatalogBeansTest extends ContextTestSupport {

    record User(TextCatalog all, @Qualifier("dark") TextCatalog dark) {}

    record Greeter(
            @CatalogText("hello") String hello,
            @CatalogText(value = "art", catalog = "dark") String art) {}

    @BeforeEach
    void themes() throws IOException {
        write("dark.txt", "[art]\ndark\n[moon]\n(");
        write("light.txt", "[art]\nlight");
    }

    @Test
    void eachCatalogHasABeanAndThePrimaryHasThemAll() {
        runner().withBean(User.class).run(context -> {
            User user = context.getBean(User.class);
            assertThat(user.all()).isSameAs(context.getBean("textCatalog"));
            assertThat(user.dark()).isSameAs(context.getBean("darkTextCatalog"));
            assertThat(user.dark().get("art")).isEqualTo("dark");
            assertThat(user.all().labels()).containsExactly("art", "moon");
            assertThat(user.all().asMap()).containsExactly(entry("moon", "("));
        });
    }

    @Test
    void aLabelThatNothingOrdersIsAnErrorInEveryLocale() throws IOException {
        write("dark_de.txt", "[art]\ndunkel");
        runner().run(context -> {
            assertThatThrownBy(() -> catalog(context).find("art"))
                    .hasMessageContainingAll("dark.txt:1 and light.txt:1", "catalog = \"dark\"");
            assertThatThrownBy(() -> get(context, "art", "de")).hasMessageContainingAll("light.txt:1", "dark_de.txt:1");
        });
    }

    @Test
    void namingAFileAgainMakesItWin() {
        runner("textcat.locations=" + location("") + "," + location("dark.txt"))
                .run(context -> assertThat(catalog(context).get("art")).isEqualTo("dark"));
    }

    @Test
    void theApplicationsOwnBeanReplacesThePrimaryEverywhere() {
        TextCatalog own = TextCatalog.parse("[hello]\nHi {0}");
        runner().withBean("textCatalog", TextCatalog.class, () -> own)
                .withBean(Greeter.class)
                .run(context -> {
                    assertThat(catalog(context)).isSameAs(own);
                    assertThat(context.getBean(Greeter.class)).isEqualTo(new Greeter("Hi {0}", "dark"));
                    assertThat(context.getMessage("hello", new Object[] {"Ada"}, Locale.US))
                            .isEqualTo("Hi Ada");
                    assertThat(context.getResource("textcat:hello").getContentAsString(UTF_8))
                            .isEqualTo("Hi {0}");
                });
    }

    @Test
    void labelsAreCheckedAgainstTheApplicationsOwnBean() {
        assertThat(failureOf(runner().withBean("textCatalog", TextCatalog.class, () -> TextCatalog.parse("[helo]"))
                        .withBean("greeter", Greeter.class, () -> null, definition -> {
                            ((AbstractBeanDefinition) definition).setInstanceSupplier(null);
                            definition.setLazyInit(true);
                        })))
                .contains("Did you mean [helo]");
    }

    @Test
    void anotherPrimaryBeanHasNoRival() {
        TextCatalog own = TextCatalog.parse("");
        runner().withBean("own", TextCatalog.class, () -> own, definition -> definition.setPrimary(true))
                .run(context -> assertThat(catalog(context)).isSameAs(own));
    }

    @Test
    void twoContextsShareNothing() {
        runner("textcat.locations=" + location("dark.txt"))
                .run(first -> runner("textcat.locations=" + location("light.txt"))
                        .run(second -> {
                            write("dark.txt", "[art]\ndarker");
                            assertThat(reload(second)).isEmpty();
                            assertThat(catalog(first).get("art")).isEqualTo("dark");
                            assertThat(catalog(second).get("art")).isEqualTo("light");
                        }));
    }

    @Test
    void disabledMeansNothingIsReadOrRegistered() {
        runner("textcat.enabled=false", "textcat.locations=classpath:none/").run(context -> {
            assertThat(context).doesNotHaveBean(TextCatalog.class).doesNotHaveBean(TextCatalogReloader.class);
            assertThat(context.getBean("messageSource")).isInstanceOf(DelegatingMessageSource.class);
        });
    }
}
