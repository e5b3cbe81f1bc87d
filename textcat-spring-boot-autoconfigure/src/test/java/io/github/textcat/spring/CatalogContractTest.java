package io.github.textcat.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.util.ReflectionUtils;

/** The same cases over the built-in primary catalog and over each way that an application can replace it. */
class CatalogContractTest extends ContextTestSupport {

    enum Primary {
        BUILT_IN,
        NAMED_CATALOG,
        SCOPED_PROXY,
        OWN_CLASS
    }

    interface Texts {
        String hello(String name);

        String due(Instant due, int count);

        @CatalogText("hello")
        String helloIn(String name, Locale locale);

        @CatalogText("hello")
        Text handle();
    }

    @ImportTextBundles(Texts.class)
    static class Application {
        @CatalogText("footer")
        volatile String footer;
    }

    static class NamedCatalog {
        @Bean
        TextCatalog textCatalog(@Qualifier("day") TextCatalog day) {
            return day;
        }
    }

    static class ScopedProxy {
        @Bean
        @Scope(value = "prototype", proxyMode = ScopedProxyMode.INTERFACES)
        TextCatalog textCatalog(@Qualifier("day") TextCatalog day) {
            return day;
        }
    }

    static class OwnClass {
        @Bean
        TextCatalog textCatalog(@Qualifier("day") TextCatalog day) {
            return imitate(TextCatalog.class, day);
        }
    }

    /** Implements an interface so that no object of textcat's own shows through. */
    private static <T> T imitate(Class<T> type, Object original) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    Object result = ReflectionUtils.invokeMethod(method, original, arguments);
                    return result instanceof Text || result instanceof TextCatalog
                            ? imitate(method.getReturnType(), result)
                            : result;
                }));
    }

    private static final String DUE = "\n\n[due]\n{0,time,HH:mm} {1}\n\n[footer]\n";

    @BeforeEach
    void files() throws IOException {
        write("day.txt", "[hello]\nHello {name}" + DUE + "Bye");
        write("day_de.txt", "[hello]\nHallo {name}" + DUE + "Tschüss");
    }

    private ApplicationContextRunner runner(Primary primary) {
        ApplicationContextRunner runner = runner("textcat.default-locale=de", "textcat.time-zone=Asia/Tokyo")
                .withUserConfiguration(Application.class);
        return switch (primary) {
            case BUILT_IN -> runner;
            case NAMED_CATALOG -> runner.withUserConfiguration(NamedCatalog.class);
            case SCOPED_PROXY -> runner.withUserConfiguration(ScopedProxy.class);
            case OWN_CLASS -> runner.withUserConfiguration(OwnClass.class);
        };
    }

    @ParameterizedTest
    @EnumSource
    void injectionResourcesAndBundlesFollowAnEdit(Primary primary) {
        runner(primary).run(context -> {
            write("day_de.txt", "[hello]\nServus {name}" + DUE + "Ciao");
            reload(context);
            Texts texts = context.getBean(Texts.class);
            assertThat(List.of(
                            context.getBean(Application.class).footer,
                            context.getResource("textcat:footer").getContentAsString(UTF_8),
                            texts.hello("Ada"),
                            texts.handle().format(Map.of("name", "Ada")),
                            texts.helloIn("Ada", Locale.US)))
                    .containsExactly("Ciao", "Ciao", "Servus Ada", "Servus Ada", "Hello Ada");
        });
    }

    @ParameterizedTest
    @EnumSource
    void messagesAnswerByLocale(Primary primary) {
        Object[] ada = {Map.of("name", "Ada")};
        runner(primary)
                .run(context -> assertThat(List.of(
                                context.getMessage("hello", ada, Locale.US),
                                context.getMessage("hello", ada, Locale.GERMANY),
                                context.getMessage("nope", ada, "default", Locale.US)))
                        .containsExactly("Hello Ada", "Hallo Ada", "default"));
    }

    @ParameterizedTest
    @EnumSource
    void aMisspeltNameStopsStartUp(Primary primary) throws IOException {
        write("day_de.txt", "[hello]\nHallo {nmae}" + DUE);
        assertThat(failureOf(runner(primary))).contains("day_de.txt:2: ", "did you mean name?");
    }

    @ParameterizedTest
    @EnumSource
    void theDefaultLocaleAndZoneApplyEverywhere(Primary primary) {
        Object[] arguments = {Instant.EPOCH, 1000};
        runner(primary)
                .run(context -> assertThat(List.of(
                                catalog(context).text("due").format(arguments),
                                context.getMessage("due", arguments, Locale.GERMANY),
                                context.getMessage("due", arguments, null),
                                context.getBean(Texts.class).due(Instant.EPOCH, 1000)))
                        .containsOnly("09:00 1.000"));
    }

    @Test
    void theSettingsApplyToACatalogThatTheApplicationLoaded() {
        runner(Primary.BUILT_IN)
                .withBean("textCatalog", TextCatalog.class, () -> TextCatalog.load(dir.resolve("day.txt")))
                .run(context -> assertThat(List.of(
                                context.getMessage("due", new Object[] {Instant.EPOCH, 1000}, Locale.GERMANY),
                                context.getBean(Texts.class).due(Instant.EPOCH, 1000)))
                        .containsOnly("09:00 1.000"));
    }

    @ParameterizedTest
    @EnumSource(names = "OWN_CLASS", mode = EnumSource.Mode.EXCLUDE)
    void aCodeMayNameItsCatalog(Primary primary) {
        runner(primary)
                .run(context -> assertThat(context.getMessage("day:footer", null, Locale.US))
                        .isEqualTo("Bye"));
    }

    @ParameterizedTest
    @EnumSource(names = {"BUILT_IN", "NAMED_CATALOG"})
    void aBadEditIsRejected(Primary primary) {
        runner(primary).run(context -> {
            write("day.txt", "[hello]\nHello {nmae}" + DUE);
            assertThatThrownBy(() -> reload(context)).hasMessageContainingAll("day.txt:2: ", "did you mean name?");
            write("day.txt", "");
            write("day_de.txt", "");
            assertThatThrownBy(() -> reload(context)).hasMessageContainingAll("no entry [hello]", "no entry [footer]");
            assertThat(context.getBean(Texts.class).helloIn("Ada", Locale.US)).isEqualTo("Hello Ada");
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"BUILT_IN", "NAMED_CATALOG"})
    void aBundlesHintsAreListed(Primary primary) throws IOException {
        write("day.txt", "[hello]\nHello {name} { name }" + DUE + "Bye");
        runner(primary)
                .run(context -> assertThat(catalog(context).hints())
                        .singleElement()
                        .asString()
                        .startsWith("day.txt:2: "));
    }

    @ParameterizedTest
    @EnumSource
    void includesAreFilledAndCyclesFound(Primary primary) {
        runner(primary).run(context -> {
            write("day_de.txt", "[hello]\n{name}: {include.footer}" + DUE + "Ciao\n[loop]\n{include.loop}");
            reload(context);
            assertThat(context.getBean(Texts.class).hello("Ada")).isEqualTo("Ada: Ciao");
            assertThat(context.getMessage("hello", null, Locale.GERMANY)).isEqualTo("{name}: Ciao");
            assertThat(TextCatalog.parse("[footer]\nOurs")
                            .withFallback(catalog(context))
                            .in(Locale.GERMANY)
                            .text("hello")
                            .format(Map.of("name", "Ada")))
                    .isEqualTo("Ada: Ours");
            assertThatThrownBy(() -> context.getMessage("loop", null, Locale.GERMANY))
                    .hasMessageContaining("forms a cycle");
        });
    }
}
