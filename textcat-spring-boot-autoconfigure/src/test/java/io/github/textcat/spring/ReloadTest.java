package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.entry;

import io.github.textcat.Problem;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator;
import org.springframework.aop.support.AopUtils;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.validation.MessageInterpolatorFactory;
import org.springframework.context.event.EventListener;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

class ReloadTest extends ContextTestSupport {

    static class Mailer {
        final List<String> set = new ArrayList<>();
        final Text handle;

        @CatalogText("a")
        private String field;

        @CatalogText("later")
        Optional<Text> later;

        Mailer(@CatalogText("a") Text handle, @CatalogText("b") String fixed) {
            this.handle = handle;
        }

        @CatalogText("a")
        void setText(String text) {
            if (text.equals("boom")) {
                throw new AssertionError("setter");
            }
            set.add(text);
        }

        String field() {
            return field;
        }
    }

    record Follower(@CatalogText("a") Text text) {}

    record Holder(@CatalogText("b") Optional<Text> text) {}

    static class Events {
        final List<Object> seen = new ArrayList<>();

        @EventListener
        void reloaded(TextCatalogReloadedEvent event) {
            seen.add(event.changedLabels());
            if (event.changedLabels().contains("boom")) {
                throw new IllegalStateException("listener");
            }
        }

        @EventListener
        void failed(TextCatalogReloadFailedEvent event) {
            seen.add(event.failure().getMessage().split(": ")[0]);
        }
    }

    @BeforeEach
    void file() throws IOException {
        write("t.txt", "[a]\none\n[b]\nfixed");
    }

    private ApplicationContextRunner application(String... properties) {
        return runner(properties).withUserConfiguration(Mailer.class, Events.class);
    }

    @Test
    void everythingLiveFollowsAReload(CapturedOutput output) {
        application().run(context -> {
            Mailer mailer = context.getBean(Mailer.class);
            TextCatalog bean = context.getBean("tTextCatalog", TextCatalog.class);
            assertThat(mailer.handle.format()).isEqualTo("one");
            write("t.txt", "[a]\ntwo\n[b]\nfixed");
            write("new.txt", "[later]\nhere");

            assertThat(reload(context)).containsExactly("a", "later");

            assertThat(List.of(
                            mailer.handle.format(),
                            mailer.field,
                            bean.get("a"),
                            context.getMessage("a", null, Locale.US)))
                    .containsOnly("two");
            assertThat(mailer.set).containsExactly("one", "two");
            assertThat(mailer.later.orElseThrow().get()).isEqualTo("here");
            assertThat(context).doesNotHaveBean("newTextCatalog");
            assertThat(reload(context)).isEmpty();
            assertThat(context.getBean(Events.class).seen).containsExactly(Set.of("a", "later"));
        });
        assertThat(output).doesNotContain("keeps its old value");
    }

    @Test
    void aBeanBehindAProxyIsInjectedAgain() {
        application()
                .withBean(BeanNameAutoProxyCreator.class, () -> {
                    BeanNameAutoProxyCreator creator = new BeanNameAutoProxyCreator();
                    creator.setBeanNames("*Mailer");
                    return creator;
                })
                .run(context -> {
                    Mailer proxy = context.getBean(Mailer.class);
                    write("t.txt", "[a]\ntwo\n[b]\nfixed");
                    reload(context);
                    assertThat(AopUtils.isCglibProxy(proxy)).isTrue();
                    assertThat(proxy.field()).isEqualTo("two");
                });
    }

    @Test
    void aConstructorsStringIsLoggedWhenItsOwnTextChanges(CapturedOutput output) {
        application().run(context -> {
            write("t_de.txt", "[a]\neins\n[b]\nfest");
            reload(context);
            assertThat(output).doesNotContain("keeps its old value");
            assertThat(context.getBean(Mailer.class).set).containsExactly("one");
            write("t.txt", "[a]\none\n[b]\nmoved");
            reload(context);
        });
        assertThat(output)
                .containsOnlyOnce("[b] has changed, but parameter 'fixed' of the constructor")
                .contains("Declare it as Text");
    }

    @ParameterizedTest
    @CsvSource({"'[a <<END]|x',t.txt:1", "'[aa]|x|[b]|fixed',t.txt:1", "'[a]|x|[b]|y|[b]|z',t.txt:5", "'[a]|\0',t.txt:2"
    })
    void aBadEditChangesNothingAndWarnsOnce(String content, String place, CapturedOutput output) {
        application("textcat.strict=true").run(context -> {
            write("t.txt", content.replace('|', '\n'));
            write("u.txt", "[innocent]\n");
            for (int i = 0; i < 2; i++) {
                assertThatThrownBy(() -> reload(context))
                        .isInstanceOf(TextCatalogException.class)
                        .hasMessageContaining(place + ": ");
            }
            assertThat(catalog(context).asMap()).containsOnly(entry("a", "one"), entry("b", "fixed"));
            write("t.txt", "[a]\none\n[b]\nfixed");
            assertThat(reload(context)).containsExactly("innocent");
            assertThat(context.getBean(Events.class).seen).hasSize(2);
        });
        assertThat(output).containsOnlyOnce("Rejected an edit");
    }

    @Test
    void aHandleNeedsTheBaseFileThoughTranslationsRemain() throws IOException {
        write("t_de.txt", "[a]\neins");
        write("t_ja.txt", "[a]\n一");
        runner().withBean(Follower.class).run(context -> {
            Files.delete(dir.resolve("t.txt"));
            assertThatThrownBy(() -> reload(context)).hasMessageContaining("t.txt:1: The label was removed");
            assertThat(context.getBean(Follower.class).text().get()).isEqualTo("one");
        });
        runner().withBean(Follower.class).run(context -> assertThat(context).hasNotFailed());
        assertThat(failureOf(runner("textcat.default-locale=en").withBean(Follower.class)))
                .contains("Only other locales have [");
    }

    @Test
    void anOptionalHandleThatWasGivenOutKeepsItsLabel() {
        runner().withBean(Holder.class).run(context -> {
            write("t.txt", "[a]\none");
            assertThatThrownBy(() -> reload(context)).hasMessageContaining("Holder");
            assertThat(context.getBean(Holder.class).text().orElseThrow().get()).isEqualTo("fixed");
        });
    }

    @Test
    void aSetterOrListenerThatThrowsStopsNothing(CapturedOutput output) {
        application().run(context -> {
            write("t.txt", "[a]\nboom\n[b]\nfixed\n[boom]\n");
            reload(context);
            assertThat(context.getBean(Mailer.class).field).isEqualTo("boom");
            write("t.txt", "[a]\nthree\n[b]\nfixed");
            reload(context);
            assertThat(context.getBean(Mailer.class).set).containsExactly("one", "three");
        });
        assertThat(output).contains("Couldn't inject", "A listener failed");
    }

    @Test
    void onlyNewProblemsAreLogged(CapturedOutput output) throws IOException {
        write("t_de.txt", "[a]\neins");
        runner().run(context -> {
            write("t.txt", "\n[a]\none\n[b]\nfixed\n[c]\n");
            reload(context);
        });
        assertThat(output).containsOnlyOnce("lacks [b]").containsOnlyOnce("lacks [c]");
    }

    @Test
    void readersSeeWholeVersionsThroughAThousandReloads() throws IOException {
        writeVersion(0);
        runner().run(context -> {
            TextCatalog catalog = catalog(context);
            Text text = catalog.text("a");
            AtomicBoolean done = new AtomicBoolean();
            ExecutorService pool = Executors.newFixedThreadPool(3);
            Callable<Integer> reader = () -> {
                Set<String> versions = new HashSet<>();
                while (!done.get()) {
                    Map<String, String> texts = catalog.asMap();
                    assertThat(texts.get("b")).isEqualTo(texts.get("a"));
                    assertThat(List.of(text.format("x"), context.getMessage("b", new Object[] {"x"}, Locale.US)))
                            .allMatch(read -> read.matches("v\\d+ x end"));
                    versions.add(texts.get("a"));
                    Thread.yield();
                }
                return versions.size();
            };
            List<Future<Integer>> readers =
                    Stream.generate(() -> pool.submit(reader)).limit(3).toList();
            try {
                for (int version = 1; version <= 1000; version++) {
                    writeVersion(version);
                    assertThat(reload(context)).containsExactly("a", "b");
                }
            } finally {
                done.set(true);
                pool.shutdown();
            }
            for (Future<Integer> result : readers) {
                assertThat(result.get()).isGreaterThan(1);
            }
        });
    }

    private void writeVersion(int version) throws IOException {
        write("t.txt", "[a]\nv" + version + " {0} end");
        write("u.txt", "[b]\nv" + version + " {0} end");
    }

    @ParameterizedTest
    @ValueSource(strings = {"textcat", "message-format"})
    void anEditThatBreaksAnEntryInUseIsRejected(String syntax) throws IOException {
        write("t.txt", "[used]\n{0}\n[unused]\n{0}");
        runner("textcat.message-source.syntax=" + syntax).run(context -> {
            Object[] one = {1};
            assertThat(context.getMessage("used", one, Locale.US)).isEqualTo("1");
            write("t.txt", "[used]\n{0}!\n[unused]\n{0,number,");
            assertThat(reload(context)).containsExactly("unused", "used");
            write("t_de.txt", "[used]\n\n{0,number,");
            assertThatThrownBy(() -> reload(context)).hasMessageStartingWith("t_de.txt:3: ");
            assertThat(context.getMessage("used", one, Locale.GERMAN)).isEqualTo("1!");
        });
    }

    @Test
    void anEntryThatWasMalformedAlreadyHoldsUpNoEdit() throws IOException {
        write("t.txt", "[a]\n{n,select}\n[b]\n1");
        runner().run(context -> {
            assertThat(catalog(context).text("a").format()).isEqualTo("{n,select}");
            write("t.txt", "[a]\n{n,select}\n[b]\n2");
            assertThat(reload(context)).containsExactly("b");
        });
    }

    @Test
    void aSaveThatIsHeldSaysSoAndWhy(CapturedOutput output) {
        runner().run(context -> {
            for (String text : List.of("[a <<END]", "[a <<END]\nmore", "[c]\n")) {
                write(text.contains("END") ? "t.txt" : "other.txt", text);
                assertThatThrownBy(() -> reload(context)).isInstanceOf(TextCatalogException.class);
            }
        });
        assertThat(output)
                .containsOnlyOnce("The edit to t.txt is waiting")
                .containsPattern("The edit to other.txt is waiting.*\\nt.txt:1: The fence");
    }

    @Test
    void onlyAChangedCatalogIsCheckedAgain() throws IOException {
        write("u.txt", "[u]\n{n,select}");
        runner().run(context -> {
            Problem first = catalog(context).problems().get(0);
            write("t.txt", "[a]\ntwo");
            reload(context);
            assertThat(catalog(context).problems()).singleElement().isSameAs(first);
            write("u.txt", "[u]\nmended");
            reload(context);
            assertThat(catalog(context).problems()).isEmpty();
        });
    }

    @Test
    void aProblemIsLoggedOnceThoughEditsMoveItsLines(CapturedOutput output) throws IOException {
        String repeats = "[port:80]\n1\n\n[port:80]\n2\n\n";
        write("t.txt", repeats);
        runner().run(context -> {
            write("t.txt", "\n\n" + repeats + repeats.replace("80", "81"));
            reload(context);
        });
        assertThat(output).containsOnlyOnce("[port:80] is repeated").containsOnlyOnce("[port:81] is repeated");
    }

    record Signup(@NotBlank(message = "{name.blank}") String name) {}

    @ParameterizedTest
    @CsvSource({"true,Second", "false,First"})
    void aValidatorSeesReloadsOnlyThroughBootsInterpolator(boolean interpolator, String expected) throws IOException {
        write("t.txt", "[name.blank]\nFirst");
        runner().run(context -> {
            try (LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean()) {
                if (interpolator) {
                    validator.setMessageInterpolator(new MessageInterpolatorFactory(context).getObject());
                } else {
                    validator.setValidationMessageSource(context);
                }
                validator.afterPropertiesSet();
                assertThat(validator.validate(new Signup("")))
                        .extracting("message")
                        .containsExactly("First");
                write("t.txt", "[name.blank]\nSecond");
                reload(context);
                assertThat(validator.validate(new Signup("")))
                        .extracting("message")
                        .containsExactly(expected);
            }
        });
    }

    @Test
    void onlyTheFirstUnknownLabelsGetASuggestionAndEachOfThemAlwaysDoes() throws IOException {
        String text = IntStream.range(0, 50)
                .mapToObj(
                        i -> "[page%d]\n{include.footer} {include.ending%d}\n\n[ending%d]\nBye\n\n".formatted(i, i, i))
                .collect(Collectors.joining("", "", "[footer]\nBye"));
        write("t.txt", text);
        runner().run(context -> {
            IntStream.range(0, 50)
                    .forEach(i -> catalog(context).text("page" + i).format());
            write("t.txt", text.replace("[footer]", "[footers]").replace("[ending", "[endings"));
            String report = catchThrowable(() -> reload(context)).getMessage();
            assertThat(report.lines())
                    .filteredOn(line -> line.contains("there is no entry"))
                    .hasSize(100);
            assertThat(report.lines())
                    .filteredOn(line -> line.endsWith("did you mean footers?"))
                    .hasSize(50);
            assertThat(report.lines())
                    .filteredOn(line -> line.contains("did you mean endings"))
                    .hasSize(19);
        });
    }
}
