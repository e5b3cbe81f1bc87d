package io.github.textcat.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.awaitility.Awaitility.await;

import io.github.textcat.FileSystemSupport;
import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.Mockito;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.devtools.classpath.ClassPathRestartStrategy;
import org.springframework.boot.devtools.filewatch.ChangedFile;
import org.springframework.boot.devtools.filewatch.FileSystemWatcher;
import org.springframework.boot.devtools.filewatch.FileSystemWatcherFactory;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.util.FileSystemUtils;

class WatchingTest extends ContextTestSupport {

    private static final String WATCH = "textcat.reload.enabled=true";

    static void awaitText(ApplicationContext context, String label, String text) {
        await().pollInterval(Duration.ofMillis(10))
                .untilAsserted(() -> assertThat(catalog(context).find(label)).isEqualTo(Optional.ofNullable(text)));
    }

    private static List<Thread> watchers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("textcat-watcher"))
                .toList();
    }

    @SuppressWarnings("deprecation") // JDK 17 has no threadId().
    private static long waitsOfTheWatcher() {
        return ManagementFactory.getThreadMXBean()
                .getThreadInfo(watchers().get(0).getId())
                .getWaitedCount();
    }

    enum Save {
        IN_PLACE,
        TRUNCATE_THEN_WRITE,
        WRITE_THEN_RENAME,
        DELETE_THEN_CREATE,
        SAME_SIZE_AND_TIME,
        OLDER_COPY,
        FOLDER_MADE_AGAIN;

        void apply(Path file, String content) throws IOException {
            FileTime modified = Files.getLastModifiedTime(file);
            Path target = this == WRITE_THEN_RENAME ? file.resolveSibling("t.txt~") : file;
            switch (this) {
                case TRUNCATE_THEN_WRITE -> Files.write(file, new byte[0]);
                case DELETE_THEN_CREATE -> Files.delete(file);
                case FOLDER_MADE_AGAIN -> FileSystemUtils.deleteRecursively(file.getParent());
                default -> {}
            }
            Files.createDirectories(file.getParent());
            Files.writeString(target, content, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            switch (this) {
                case WRITE_THEN_RENAME -> Files.move(target, file, StandardCopyOption.ATOMIC_MOVE);
                case SAME_SIZE_AND_TIME -> Files.setLastModifiedTime(file, modified);
                case OLDER_COPY ->
                    Files.setLastModifiedTime(file, FileTime.fromMillis(modified.toMillis() - 86_400_000));
                default -> {}
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyWayOfSavingIsSeen(Save save) throws IOException {
        Path file = write("in/t.txt", "[a]\n0");
        runner(WATCH, "textcat.locations=" + location("in/")).run(context -> {
            for (int i = 1; i <= 3; i++) {
                save.apply(file, "[a]\n" + i);
                awaitText(context, "a", "" + i);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSlowSaveNeverShowsAsALoss(boolean delete) throws IOException {
        Path file = write("t.txt", "[a]\n0");
        runner(WATCH, "textcat.reload.interval=5ms", "textcat.locations=optional:" + location(""))
                .run(context -> {
                    if (delete) {
                        Files.delete(file);
                    } else {
                        Files.write(file, new byte[0]);
                    }
                    // The watcher looks at the files between any two waits, so it has then seen the loss several times.
                    long waits = waitsOfTheWatcher();
                    await().pollInterval(Duration.ofMillis(1)).until(() -> waitsOfTheWatcher() > waits + 6);
                    assertThat(catalog(context).find("a")).contains("0");

                    write("t.txt", "[a]\n1");
                    awaitText(context, "a", "1");
                });
    }

    @Test
    void aKubernetesMountIsFollowedThroughManySwaps() throws IOException {
        mount(0);
        FileSystemSupport.link(dir.resolve("t.txt"), Path.of("..data/t.txt"));
        runner(WATCH, "textcat.reload.interval=10ms", "textcat.locations=" + location("**/*.txt"))
                .run(context -> {
                    for (int version = 1; version <= 20; version++) {
                        mount(version);
                        awaitText(context, "a", "" + version % 10);
                    }
                });
    }

    private void mount(int version) throws IOException {
        Files.setLastModifiedTime(write("..v" + version + "/t.txt", "[a]\n" + version % 10), FileTime.fromMillis(0));
        Path link = FileSystemSupport.link(dir.resolve("..data_tmp"), Path.of("..v" + version));
        FileSystemSupport.moveFolder(link, dir.resolve("..data"));
        FileSystemUtils.deleteRecursively(dir.resolve("..v" + (version - 1)));
    }

    @Test
    void goodEditBadEditGoodEdit(CapturedOutput output) throws IOException {
        write("t.txt", "[a]\n0");
        runner(WATCH).run(context -> {
            write("t.txt", "[a]\n1");
            awaitText(context, "a", "1");
            write("t.txt", "[a]\n2\n[b <<END]");
            await().untilAsserted(() -> assertThat(output).contains("t.txt:3: The fence"));
            assertThat(catalog(context).get("a")).isEqualTo("1");
            write("t.txt", "[a]\n3");
            awaitText(context, "a", "3");
        });
        assertThat(output).containsOnlyOnce("Rejected an edit");
    }

    @Test
    void newFilesTranslationsAndDeletionsAreSeen() {
        runner(WATCH, "textcat.locations=optional:" + location("later/")).run(context -> {
            Path base = write("later/t.txt", "[a]\nbase");
            awaitText(context, "a", "base");
            Path german = write("later/t_de.txt", "[a]\nde");
            await().untilAsserted(() -> assertThat(get(context, "a", "de")).isEqualTo("de"));
            Files.delete(german);
            Files.delete(base);
            awaitText(context, "a", null);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "target/classes,main",
        "target/test-classes,test",
        "build/resources/main,main",
        "build/resources/test,test",
        "bin/main,main",
        "bin/test,test",
        "out/production,main",
        "out/production/resources,main",
        "out/test/resources,test",
        "out/production/demo,main"
    })
    void aClasspathCatalogIsReadFromItsSourceInEveryModule(String output, String set, CapturedOutput log)
            throws IOException {
        String sources = "/src/" + set + "/resources/textcat/";
        write("lib/" + output + "/textcat/t.txt", "[a]\nbuilt");
        write("lib/" + output + "/textcat/generated.txt", "[g]\nkept");
        Path source = write("lib" + sources + "t.txt", "[a]\nsource");
        jar("far.jar", "textcat/", "", "textcat/j.txt", "[j]\njar");
        ClassLoader classpath = classpath("app/" + output, "lib/" + output, "far.jar");
        bareRunner()
                .withClassLoader(classpath)
                .run(context -> assertThat(catalog(context).get("a")).isEqualTo("built"));
        bareRunner().withClassLoader(classpath).withPropertyValues(WATCH).run(context -> {
            assertThat(catalog(context).asMap())
                    .containsOnly(entry("a", "source"), entry("g", "kept"), entry("j", "jar"));
            assertThat(log).contains("for edits in " + source.getParent() + System.lineSeparator());
            write("lib/" + output + "/textcat/late.txt", "[late]\ngenerated");
            awaitText(context, "late", "generated");
            Files.delete(source);
            awaitText(context, "a", null);
            write("app" + sources + "j.txt", "[j]\noverride");
            awaitText(context, "j", "override");
        });
    }

    @Test
    void devToolsRestartsForAnythingButACatalog() throws IOException {
        write("config/t.txt", "[a]\n1");
        bareRunner()
                .withPropertyValues(
                        "textcat.reload.enabled=true",
                        "textcat.locations=optional:classpath*:textcat/," + location("config/"))
                .withBean(ClassPathRestartStrategy.class, () -> file -> true)
                .run(context -> assertThat(Stream.of(
                                "textcat/a.txt", "config/b.txt", "textcat/a.yml", "config/b.yml", "other/a.txt"))
                        .map(name ->
                                new ChangedFile(dir.toFile(), dir.resolve(name).toFile(), ChangedFile.Type.ADD))
                        .map(context.getBean(ClassPathRestartStrategy.class)::isRestartRequired)
                        .containsExactly(false, false, true, true, true));
    }

    @Test
    void onlyChangedFilesAreReadAgain() throws IOException {
        write("t.txt", "[a]\n0");
        AtomicInteger reads = new AtomicInteger();
        Resource counted = new ByteArrayResource("[b]\n".getBytes(UTF_8)) {
            @Override
            public InputStream getInputStream() throws IOException {
                reads.incrementAndGet();
                return super.getInputStream();
            }
        };
        runner(WATCH, "textcat.locations=" + location("") + ",memory:u.txt")
                .withInitializer(context ->
                        context.addProtocolResolver((name, loader) -> name.startsWith("memory:") ? counted : null))
                .run(context -> {
                    write("t.txt", "[a]\n1");
                    awaitText(context, "a", "1");
                    assertThat(reads).hasValue(1);
                });
    }

    @Test
    void thereIsOneDaemonThreadUntilTheContextCloses() throws IOException {
        write("t.txt", "[a]\n0");
        runner(WATCH, "textcat.reload.interval=1h")
                .withBean(LazyInitializationBeanFactoryPostProcessor.class)
                .run(context -> assertThat(watchers()).singleElement().matches(Thread::isDaemon));
        assertThat(watchers()).isEmpty();
    }

    @Test
    void withReloadingOffThereIsNoThreadAndNoNeedOfTheFiles() throws IOException {
        Path base = write("t.txt", "[a]\n0");
        Path german = write("t_de.txt", "[a]\nde");
        runner().run(context -> {
            Files.delete(base);
            Files.delete(german);
            assertThat(watchers()).isEmpty();
            assertThat(get(context, "a", "de")).isEqualTo("de");
        });
    }

    @Test
    void intellijsSharedOutputFolderLeadsToEachModule() throws IOException {
        write("out/production/lib/textcat/t.txt", "[a]\nbuilt");
        write("lib/src/main/resources/textcat/t.txt", "[a]\nsource");
        bareRunner()
                .withClassLoader(classpath("out/production/lib"))
                .withPropertyValues(WATCH)
                .run(context -> assertThat(catalog(context).get("a")).isEqualTo("source"));
    }

    @Test
    @org.junit.jupiter.api.condition.DisabledOnOs(
            value = org.junit.jupiter.api.condition.OS.MAC,
            disabledReason = "The JDK has no events there")
    void anEventBringsThePollForward() throws IOException {
        write("sub/t.txt", "[a]\n0");
        runner(WATCH, "textcat.reload.interval=1h", "textcat.locations=" + location("**/*.txt"))
                .run(context -> {
                    await().until(() -> watchers().get(0).getState() == Thread.State.TIMED_WAITING);
                    write("sub/t.txt", "[a]\n1");
                    awaitText(context, "a", "1");
                });
    }

    interface Greetings {
        String hello();
    }

    @ParameterizedTest
    @ValueSource(classes = {IllegalStateException.class, AssertionError.class, IOException.class})
    void anEditIsTriedAgainAfterTheApplicationsCatalogThrows(Class<? extends Throwable> type, CapturedOutput log)
            throws IOException {
        write("t.txt", "[hello]\n0");
        AtomicInteger failuresLeft = new AtomicInteger();
        TextCatalog database = Mockito.mock(TextCatalog.class, call -> {
            if (failuresLeft.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
                throw type.getConstructor(type == AssertionError.class ? Object.class : String.class)
                        .newInstance("down " + failuresLeft);
            }
            if (call.getMethod().isDefault()) {
                return call.callRealMethod();
            }
            return call.getMethod().invoke(TextCatalog.parse("[other]\nx"), call.getArguments());
        });
        runner(WATCH, "textcat.reload.interval=5ms")
                .withUserConfiguration(OverDatabase.class)
                .withBean("database", Supplier.class, () -> () -> database)
                .run(context -> {
                    List<ApplicationEvent> events = new CopyOnWriteArrayList<>();
                    context.addApplicationListener(events::add);
                    failuresLeft.set(2);
                    write("t.txt", "[hello]\n1");
                    await().untilAsserted(() -> assertThat(events)
                            .map(event -> event.getClass().getSimpleName())
                            .containsExactly("TextCatalogReloadFailedEvent", "TextCatalogReloadedEvent"));
                    assertThat(((TextCatalogReloadFailedEvent) events.get(0)).failure())
                            .hasCauseInstanceOf(type);
                    assertThat(context.getBean(Greetings.class).hello()).isEqualTo("1");
                    write("t.txt", "[hello]\n2");
                    awaitText(context, "hello", "2");
                });
        assertThat(log).containsOnlyOnce("Rejected an edit").contains("down 1").doesNotContain("down 0");
    }

    @ImportTextBundles(Greetings.class)
    static class OverDatabase {
        @Bean
        TextCatalog textCatalog(@Qualifier("t") TextCatalog files, @Qualifier("database") Supplier<?> database) {
            return ((TextCatalog) database.get()).withFallback(files);
        }
    }

    @Test
    void afterAFailedRestartDevToolsWatchesTheSources() throws IOException {
        write("app/src/main/resources/textcat/t.txt", "[a]\n1");
        AtomicReference<FileSystemWatcherFactory> factory = new AtomicReference<>();
        List<FileSystemWatcher> made = new ArrayList<>();
        bareRunner()
                .withClassLoader(classpath("app/target/classes"))
                .withPropertyValues(WATCH)
                .withBean(FileSystemWatcherFactory.class, () -> () -> Mockito.mock(FileSystemWatcher.class))
                .run(context -> {
                    factory.set(context.getBean(FileSystemWatcherFactory.class));
                    made.add(factory.get().getFileSystemWatcher());
                });
        Mockito.verifyNoInteractions(made.get(0));
        Mockito.verify(factory.get().getFileSystemWatcher())
                .addSourceDirectory(
                        dir.resolve("app/src/main/resources/textcat").toFile());
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void throwUndeclared(Throwable failure) throws T {
        throw (T) failure;
    }

    @Test
    void watchingGoesOnAfterAListenerThrowsACheckedException(CapturedOutput output) throws IOException {
        write("t.txt", "[a]\n0");
        runner("textcat.reload.enabled=true").run(context -> {
            context.addApplicationListener(event -> {
                if (event instanceof TextCatalogReloadedEvent) {
                    throwUndeclared(new IOException("from Kotlin"));
                }
            });
            for (String text : List.of("1", "22")) {
                write("t.txt", "[a]\n" + text);
                await().until(() -> catalog(context).get("a").equals(text));
            }
            await().untilAsserted(() -> assertThat(output).contains("A listener failed", "from Kotlin"));
        });
    }
}
