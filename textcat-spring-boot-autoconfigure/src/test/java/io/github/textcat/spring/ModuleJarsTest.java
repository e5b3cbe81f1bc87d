package io.github.textcat.spring;

import static io.github.textcat.spring.WatchingTest.awaitText;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;

/** Reloading where a build puts another module's jar on the classpath. */
class ModuleJarsTest extends ContextTestSupport {

    private static final String WATCH = "textcat.reload.enabled=true";
    private static final String SOURCES = "/src/main/resources/textcat/";

    private void build(String jar, String... namesAndContents) throws IOException {
        List<String> entries = new ArrayList<>(List.of("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n"));
        for (int i = 0; i < namesAndContents.length; i += 2) {
            entries.addAll(i == 0 ? List.of("textcat/", "") : List.of());
            entries.addAll(List.of("textcat/" + namesAndContents[i], namesAndContents[i + 1]));
        }
        Files.createDirectories(dir.resolve(jar).getParent());
        jar(jar, entries.toArray(String[]::new));
    }

    private ApplicationContextRunner watching(String... classpath) throws IOException {
        return bareRunner().withClassLoader(classpath(classpath)).withPropertyValues(WATCH);
    }

    @ParameterizedTest
    @CsvSource({
        "build/resources/main,build/libs/mail.jar,main",
        "build/classes/java/main,build/libs/mail-1.0-plain.jar,main",
        "build/classes/kotlin/main,build/libs/mail-test-fixtures.jar,testFixtures",
        "target/classes,target/mail.jar,main",
        "target/classes,target/mail-1.0-tests.jar,test"
    })
    void aSiblingsJarIsReadFromItsSources(String output, String jar, String set) throws IOException {
        String sources = "my mail/src/" + set + "/resources/textcat/";
        build("my mail/" + jar, "t.txt", "[a]\nbuilt", "generated.txt", "[g]\nkept");
        Path source = write(sources + "t.txt", "[a]\nsource");
        watching("app/" + output, "my mail/" + jar).run(context -> {
            assertThat(catalog(context).asMap()).containsOnly(entry("a", "source"), entry("g", "kept"));
            write(sources + "t.txt", "[a]\nedited");
            awaitText(context, "a", "edited");
            write(sources + "new.txt", "[n]\nnew");
            awaitText(context, "n", "new");
            Path override = write("app" + SOURCES + "t.txt", "[a]\nmine");
            awaitText(context, "a", "mine");
            Files.delete(override);
            Files.delete(source);
            awaitText(context, "a", null);
        });
        watching("app/" + output, "my mail/" + jar)
                .run(restarted -> assertThat(catalog(restarted).labels()).containsOnly("g", "n"));
    }

    @Test
    void aModulesFirstCatalogTakesThePlaceOfItsJarOnTheClasspath() throws IOException {
        build("before.jar", "t.txt", "[a]\nbefore");
        build("mail/build/libs/mail.jar");
        build("after.jar", "t.txt", "[a]\nafter\n[b]\nafter");
        write("mail/src/main/java/Mail.java", "");
        watching("app/build/resources/main", "before.jar", "mail/build/libs/mail.jar", "after.jar")
                .run(context -> {
                    write("mail" + SOURCES + "t.txt", "[a]\nmail\n[b]\nmail");
                    awaitText(context, "b", "mail");
                    assertThat(catalog(context).get("a")).isEqualTo("before");
                });
    }

    @Test
    void aJarCopiedBesideTheApplicationsOwnLeavesItsRankAlone() throws IOException {
        write("app" + SOURCES + "t.txt", "[a]\nmine");
        build("other.jar", "t.txt", "[a]\nother");
        build("app/build/libs/copied.jar", "u.txt", "[b]\ncopied");
        watching("app/build/resources/main", "other.jar", "app/build/libs/copied.jar")
                .run(context ->
                        assertThat(catalog(context).asMap()).containsOnly(entry("a", "mine"), entry("b", "copied")));
    }

    @Test
    void withReloadingOffTheJarIsRead() throws IOException {
        build("mail/target/mail.jar", "t.txt", "[a]\nbuilt");
        write("mail" + SOURCES + "t.txt", "[a]\nsource");
        bareRunner()
                .withClassLoader(classpath("app/target/classes", "mail/target/mail.jar"))
                .run(context -> assertThat(catalog(context).get("a")).isEqualTo("built"));
    }

    @Test
    void oneLineNamesWhatIsNotWatched(CapturedOutput log) throws IOException {
        build("repository/lib-1.0.jar", "notices.txt", "[n]\n1", "notices_de.txt", "[n]\n1");
        build("mail/target/mail.jar", "t.txt", "[a]\nbuilt");
        write("mail" + SOURCES + "t.txt", "[a]\nsource");
        ApplicationContextRunner runner =
                watching("app/target/classes", "mail/target/mail.jar", "repository/lib-1.0.jar");
        runner.withPropertyValues("textcat.reload.enabled=false")
                .run(context -> assertThat(log).doesNotContain("aren't watched"));
        runner.run(context -> assertThat(log.getAll().lines())
                .filteredOn(line -> line.contains("aren't watched"))
                .singleElement(InstanceOfAssertFactories.STRING)
                .endsWith(": lib-1.0.jar (notices.txt, notices_de.txt)"));
    }
}
