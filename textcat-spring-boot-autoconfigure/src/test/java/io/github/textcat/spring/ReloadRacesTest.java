package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.event.EventListener;
import org.springframework.util.ReflectionUtils;

/** Reloads that meet the application's locks, each other, and beans that are still being made. */
@Timeout(value = 1, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReloadRacesTest extends ContextTestSupport {

    static class Editor {
        final List<String> events = new CopyOnWriteArrayList<>();
        volatile String text;

        @CatalogText("a")
        synchronized void setText(String text) {
            this.text = text;
        }

        @EventListener
        synchronized void reloaded(TextCatalogReloadedEvent event) {
            events.add("reloaded");
        }

        @EventListener
        synchronized void failed(TextCatalogReloadFailedEvent event) {
            events.add("failed");
        }
    }

    /** Runs a reload at a chosen step of its own making. */
    @Lazy
    static class Latecomer {
        @Autowired
        Runnable reload;

        String autowired;
        String set;

        @Autowired
        void setAutowired(@CatalogText("a") String text) {
            autowired = text;
            reloadAt("autowired");
        }

        @CatalogText("a")
        void setText(String text) {
            reloadAt("setter");
            set = text;
        }

        @Value("${step}")
        String step;

        private void reloadAt(String reached) {
            if (step.equals(reached)) {
                reload.run();
            }
        }
    }

    @BeforeEach
    void file() throws IOException {
        write("t.txt", "[a]\n0");
    }

    private static void awaitBlockedWatcher(Object monitor) {
        await().pollInSameThread()
                .pollInterval(Duration.ofMillis(5))
                .until(() -> Stream.of(ManagementFactory.getThreadMXBean().dumpAllThreads(false, false))
                        .anyMatch(thread -> thread.getThreadName().equals("textcat-watcher")
                                && thread.getLockInfo() != null
                                && thread.getLockInfo().getIdentityHashCode() == System.identityHashCode(monitor)));
    }

    @Test
    void aBeanMayReloadWhileTheWatcherWaitsForItsLock() {
        runner("textcat.reload.enabled=true", "textcat.reload.interval=5ms")
                .withBean(Editor.class)
                .run(context -> {
                    Editor editor = context.getBean(Editor.class);
                    synchronized (editor) {
                        write("t.txt", "[a]\n1");
                        awaitBlockedWatcher(editor);
                        reload(context);
                        assertThat(editor.text).isEqualTo("1");
                        write("t.txt", "[a <<END]");
                        assertThatThrownBy(() -> reload(context)).isInstanceOf(TextCatalogException.class);
                        write("t.txt", "[a]\n2");
                        reload(context);
                        assertThat(editor.text).isEqualTo("2");
                    }
                    await().untilAsserted(
                                    () -> assertThat(editor.events).containsExactly("reloaded", "failed", "reloaded"));
                    assertThat(editor.text).isEqualTo("2");
                });
    }

    interface Greeter {
        String a(String name);
    }

    @ImportTextBundles(Greeter.class)
    static class OwnCatalog {
        static final Object LOCK = new Object();

        @Bean
        TextCatalog textCatalog(@Qualifier("t") TextCatalog files) {
            TextCatalog empty = TextCatalog.parse("");
            return ((TextCatalog) Proxy.newProxyInstance(
                            getClass().getClassLoader(),
                            new Class<?>[] {TextCatalog.class},
                            (proxy, method, arguments) -> {
                                if (method.isDefault()) {
                                    return InvocationHandler.invokeDefault(proxy, method, arguments);
                                }
                                synchronized (LOCK) {
                                    return ReflectionUtils.invokeMethod(method, empty, arguments);
                                }
                            }))
                    .withFallback(files);
        }
    }

    @Test
    void aThreadMayReloadWhileTheGuardsWaitForItsCatalogsLock() {
        runner("textcat.reload.enabled=true", "textcat.reload.interval=5ms")
                .withUserConfiguration(OwnCatalog.class)
                .run(context -> {
                    Greeter greeter = context.getBean(Greeter.class);
                    synchronized (OwnCatalog.LOCK) {
                        write("t.txt", "[a]\nOlder {name}");
                        awaitBlockedWatcher(OwnCatalog.LOCK);
                        write("t.txt", "[a]\nNewer {name}");
                        assertThat(reload(context)).containsExactly("a");
                    }
                    // The watcher had read the older edit, and must not swap it in.
                    context.stop();
                    assertThat(greeter.a("Ada")).isEqualTo("Newer Ada");
                });
    }

    @Test
    void aListenerMayReloadAndEventsKeepTheirOrder() {
        runner().run(context -> {
            List<Set<String>> seen = new ArrayList<>();
            context.addApplicationListener(event -> {
                if (event instanceof TextCatalogReloadedEvent reloaded) {
                    assertThatCode(() -> write("u.txt", "[b]\n")).doesNotThrowAnyException();
                    reload(context);
                    seen.add(reloaded.changedLabels());
                }
            });
            write("t.txt", "[a]\n1");
            reload(context);
            assertThat(seen).containsExactly(Set.of("a"), Set.of("b"));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"autowired", "setter"})
    void aSingletonMadeDuringAReloadFollowsIt(String step) {
        AtomicReference<ApplicationContext> running = new AtomicReference<>();
        runner("step=" + step)
                .withBean(Runnable.class, () -> () -> reload(running.get()))
                .withUserConfiguration(Latecomer.class)
                .run(context -> {
                    running.set(context);
                    write("t.txt", "[a]\n1");
                    Latecomer bean = context.getBean(Latecomer.class);
                    assertThat(List.of(bean.autowired, bean.set)).containsOnly("1");
                });
    }
}
