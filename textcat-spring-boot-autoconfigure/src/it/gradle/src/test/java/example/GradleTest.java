package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** Does what a developer does with the project in shop/, with the Gradle on the PATH. */
class GradleTest {

    private static final String EMAILS = "mail/src/main/resources/textcat/emails.txt";
    private static final String PAGES = "app/src/main/resources/textcat/pages.txt";

    @TempDir
    Path dir;

    private final List<Process> processes = new ArrayList<>();

    @BeforeEach
    void copyTheProject() throws IOException {
        boolean installed = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "gradle")));
        assumeTrue(installed || System.getenv("CI") != null, "Gradle isn't on the PATH");
        FileSystemUtils.copyRecursively(Path.of("shop"), dir);
    }

    @Test
    void itBuildsAndTheJarRunsAsBuilt() throws Exception {
        assertThat(finish(gradle("build"))).contains(":app:test", ":mail:checkCatalogs", "BUILD SUCCESSFUL");

        edit(EMAILS, "Hello {name}", "Hi {name,number,#.#.#}");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        assertThat(finish(start(java, "-jar", "app/build/libs/app.jar", "--textcat.reload.enabled=true")))
                .contains("Texts: Tea first. Hello Ada. The mail team", "app.jar (pages.txt), mail.jar (emails.txt)");
        assertThat(finish(gradle(":mail:check"))).contains("emails.txt:2: error", "BUILD FAILED");

        edit(EMAILS, "Hi {name,number,#.#.#}", "Hello {name}");
        edit("app/config/textcat/notices.txt", "Open all day.", "Open all day.\n# TODO and night");
        assertThat(finish(gradle(":app:test"))).contains(":app:processResources UP-TO-DATE", ":app:test FAILED");
    }

    @Test
    void bootRunReloadsEachModuleAndStartsAgainAfterAMissingLabel() throws Exception {
        Run application = gradle("bootRun", "--args=--spring.main.keep-alive=true");
        awaitLog(application, "Texts: Tea first. Hello Ada. The mail team");
        edit(PAGES, "Tea", "Cake");
        awaitLog(application, "Texts: Cake first. Hello Ada. The mail team");
        edit(EMAILS, "Hello", "Welcome");
        awaitLog(application, "Texts: Cake first. Welcome Ada. The mail team");
        Files.writeString(dir.resolve("app/src/main/resources/textcat/emails.txt"), "[signature]\nThe shop");
        awaitLog(application, "Texts: Cake first. Welcome Ada. The shop");
        assertThat(application.log()).doesNotContain("Restarting due to", "aren't watched");

        edit("app/src/main/java/example/Pages.java", "String motto();", "String motto(); String farewell();");
        assertThat(finish(gradle(":app:compileJava"))).contains("BUILD SUCCESSFUL");
        awaitLog(application, "There is no entry [farewell]");
        // DevTools starts to watch a moment after it logs the failure, so one save could come too early.
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofSeconds(3))
                .untilAsserted(() -> {
                    Files.writeString(dir.resolve(PAGES), "[motto]\nJam first.\n\n[farewell]\nBye");
                    assertThat(application.log()).contains("Texts: Jam first. Welcome Ada. The shop");
                });
    }

    private void edit(String file, String before, String after) throws IOException {
        String content = Files.readString(dir.resolve(file));
        assertThat(content).containsOnlyOnce(before);
        Files.writeString(dir.resolve(file), content.replace(before, after));
    }

    private Run gradle(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("gradle", "--no-daemon", "--console=plain"));
        command.add("-Dmaven.repo.local=" + System.getProperty("repository"));
        command.addAll(List.of(arguments));
        return start(command.toArray(String[]::new));
    }

    private Run start(String... command) throws IOException {
        Path log = dir.resolve("log" + processes.size());
        ProcessBuilder builder = new ProcessBuilder(command).directory(dir.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        processes.add(process);
        return new Run(process, log);
    }

    private static String finish(Run run) throws Exception {
        run.process().onExit().get(10, TimeUnit.MINUTES);
        return run.log();
    }

    private static void awaitLog(Run run, String text) {
        await().atMost(Duration.ofMinutes(10))
                .failFast(
                        () -> assertThat(run.process().isAlive()).as(run.log()).isTrue())
                .untilAsserted(() -> assertThat(run.log()).contains(text));
    }

    @AfterEach
    void stop() {
        for (Process process : processes) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    private record Run(Process process, Path file) {
        String log() throws IOException {
            return new String(Files.readAllBytes(file), UTF_8);
        }
    }
}
