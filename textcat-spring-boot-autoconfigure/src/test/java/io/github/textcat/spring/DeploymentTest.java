package io.github.textcat.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Text;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts a small application in a JVM of its own, in ways that a test's JVM can't imitate. */
@Tag("slow")
class DeploymentTest extends ContextTestSupport {

    private static final Pattern STARTER = Pattern.compile(
            "(spring-(boot|boot-autoconfigure|context|aop|beans|expression|core)|jspecify|commons-logging|micrometer-(observation|commons))-\\d.*");
    private static final String APPLICATION = """
            package app;

            import io.github.textcat.spring.*;
            import java.nio.file.*;
            import java.util.Locale;

            @org.springframework.boot.autoconfigure.SpringBootApplication(proxyBeanMethods = false)
            public class App {
                record Order(double total) {}

                %s

                public static void main(String[] args) throws Exception {
                    try (var context = org.springframework.boot.SpringApplication.run(App.class, args)) {
                        %s
                    }
                }
            }""";
    private static final String BUNDLE = "@TextBundle interface Texts { String paid(Order order, Locale locale); }";
    private static final String PRINT =
            "System.out.println(context.getBean(Texts.class).paid(new Order(1234.5), Locale.%s));";

    private String libraries;

    @BeforeEach
    void packTheStarter() {
        Path jar = dir.resolve("io.github.textcat.jar");
        String classes =
                Text.class.getProtectionDomain().getCodeSource().getLocation().getPath();
        tool("jar", "--create", "--file", jar.toString(), "-C", new File(classes).toString(), ".");
        libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> STARTER.matcher(new File(entry).getName()).matches())
                .collect(Collectors.joining(
                        File.pathSeparator, "target/classes" + File.pathSeparator, File.pathSeparator + jar));
    }

    private static void tool(String name, String... arguments) {
        StringWriter log = new StringWriter();
        PrintWriter out = new PrintWriter(log);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments))
                .as("%s", log)
                .isZero();
    }

    private void compile(String bundle, String main, String... moduleInfo) throws IOException {
        List<String> command = new ArrayList<>(List.of("-proc:none", "-parameters", "-d", dir + "/target/classes"));
        Collections.addAll(
                command, moduleInfo.length == 0 ? "-cp" : "-p", libraries.split(File.pathSeparator, 2)[1]);
        command.add(write("App.java", APPLICATION.formatted(bundle, main)).toString());
        for (String opens : moduleInfo) {
            command.add(write("module-info.java", """
                    module app {
                        requires io.github.textcat;
                        requires spring.boot;
                        requires spring.boot.autoconfigure;
                        requires spring.context;
                        %s
                    }""".formatted(opens)).toString());
        }
        tool("javac", command.toArray(String[]::new));
    }

    private String java(String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java", "-XX:TieredStopAtLevel=1"));
        Collections.addAll(command, arguments);
        Process process = new ProcessBuilder(command)
                .directory(dir.toFile())
                .redirectErrorStream(true)
                .redirectOutput(dir.resolve("log").toFile())
                .start();
        try {
            process.onExit().get(2, TimeUnit.MINUTES);
        } finally {
            process.destroyForcibly();
        }
        return new String(Files.readAllBytes(dir.resolve("log")), UTF_8);
    }

    private String runModule(String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of(options));
        Collections.addAll(
                command,
                "-Dtextcat.reload.enabled=true",
                "-p",
                libraries,
                "--add-modules=ALL-MODULE-PATH",
                "-m",
                "app/app.App");
        return java(command.toArray(String[]::new));
    }

    @Test
    void aModuleReloadsFromItsSources() throws Exception {
        write("target/classes/textcat/t.txt", "[paid]\nOld {total}");
        write("src/main/resources/textcat/t.txt", "[paid]\nOld {total}");
        compile(BUNDLE, """
                Files.writeString(Path.of("src/main/resources/textcat/t.txt"), "[paid]\\nNew {total}");
                context.getBean(TextCatalogReloader.class).reload();""" + PRINT.formatted("US"), "opens app;");
        assertThat(runModule()).contains("Watching the text catalogs", "New 1234.5");
    }

    @Test
    void resourcesThatPatchAModuleWinAndReload() throws Exception {
        write("target/classes/textcat/t.txt", "[paid]\nMain {total}");
        write("target/test-classes/textcat/t.txt", "[paid]\nOld {total}");
        compile(BUNDLE, """
                Files.writeString(Files.createDirectories(Path.of("src/test/resources/textcat")).resolve("t.txt"), "[paid]\\nNew {total}");
                context.getBean(TextCatalogReloader.class).reload();""" + PRINT.formatted("US"), "opens app;");
        assertThat(runModule("--patch-module=app=target/test-classes")).contains("New 1234.5");
    }

    /** The JVM's order is random, so with this many modules it is almost never right by chance. */
    @ParameterizedTest
    @ValueSource(strings = {"app.jar", "target/classes"})
    void theEarlierModuleWins(String application) throws Exception {
        write("target/classes/META-INF/textcat/t.txt", "[paid]\nMine {total}");
        compile(BUNDLE, PRINT.formatted("US") + """
                System.out.println(context.getMessage("shared", null, Locale.US));""", "opens app;");
        tool("jar", "--create", "--file", dir + "/app.jar", "-C", dir + "/target/classes", ".");
        StringBuilder path = new StringBuilder(application);
        for (char name = 'z'; name > 'h'; name--) {
            write(name + "/META-INF/textcat/t.txt", "[paid]\nTheirs {total}\n[shared]\nFrom " + name);
            tool("jar", "--create", "--file", dir + "/" + name + ".jar", "-C", dir + "/" + name, ".");
            path.append(File.pathSeparator).append(name).append(".jar");
        }
        libraries = libraries.replaceFirst("target/classes", path.toString());
        assertThat(runModule("-Dtextcat.locations=classpath*:META-INF/textcat/*.txt"))
                .contains("Mine 1234.5", "From z", "[shared] is in")
                .doesNotContain("[paid] is in");
    }

    @Test
    void jarsBelowAFolderOfTheModulePathKeepTheirOrderOnTheClasspath() throws Exception {
        compile(BUNDLE, PRINT.formatted("US"));
        Files.createDirectories(dir.resolve("modules/plain"));
        for (String name : List.of("zz", "aa")) {
            jar("modules/plain/" + name + ".jar", "textcat/", "", "textcat/t.txt", "[paid]\nFrom " + name + " {total}");
        }
        String classpath = String.join(File.pathSeparator, libraries, "modules/plain/zz.jar", "modules/plain/aa.jar");
        assertThat(java("-p", "modules", "-cp", classpath, "app.App")).contains("From zz");
    }

    @Test
    void theFirstCatalogMayBeAddedWhileTheApplicationRuns() throws Exception {
        compile("", """
                Files.writeString(Files.createDirectories(Path.of("src/main/resources/textcat")).resolve("t.txt"), "[a]\\nLate\\n# TODO x");
                context.getBean(TextCatalogReloader.class).reload();
                System.out.println(context.getMessage("a", null, Locale.US));""");
        assertThat(java("-cp", libraries, "app.App", "--textcat.reload.enabled=true"))
                .contains("Found no text catalogs", "Late", "t.txt:3: This looks like a comment");
    }

    @Test
    void aPackagedApplicationIgnoresTheSourcesBesideItsJar() throws Exception {
        write("target/classes/textcat/t.txt", "[paid]\nBuilt {total}");
        write("src/main/resources/textcat/t.txt", "[paid]\nEdited {total}");
        compile(BUNDLE, PRINT.formatted("US"));
        tool("jar", "--create", "--file", dir + "/target/app.jar", "-C", dir + "/target/classes", ".");
        String classpath = libraries.replaceFirst("target/classes", "target/app.jar");
        assertThat(java("-cp", classpath, "app.App", "--textcat.reload.enabled=true"))
                .contains("Built 1234.5", "aren't watched", "app.jar (t.txt)");
    }

    @Test
    void aRecordThatAModuleHidesStopsStartUp() throws Exception {
        write("target/classes/textcat/t.txt", "[paid]\n{total}");
        compile(BUNDLE, "", "opens app to spring.core, spring.beans, spring.context, spring.boot;");
        assertThat(runModule())
                .contains("APPLICATION FAILED TO START", "t.txt:2", "Open the package app to io.github.textcat");
    }

    @Test
    void anUnusedStarterRunsNoCheckAndStartsNoThread() throws Exception {
        compile("", """
        System.out.println("Running with " + Thread.getAllStackTraces().keySet());""");
        String check = "] io\\.github\\.textcat\\.\\S+Check ";
        String thread = "Running with .*textcat";

        assertThat(java("-verbose:class", "-cp", libraries, "app.App"))
                .contains("Found no text catalogs", "Running with [")
                .doesNotContainPattern(check)
                .doesNotContainPattern(thread);

        // Both are seen once the starter is used.
        write("target/classes/textcat/t.txt", "[a]\nx");
        assertThat(java("-verbose:class", "-cp", libraries, "app.App", "--textcat.reload.enabled=true"))
                .containsPattern(check)
                .containsPattern(thread);
    }

    @Test
    void aRuntimeWithoutLocaleDataGetsOneWarning() throws Exception {
        write("target/classes/textcat/t.txt", "[paid]\n{total,number}");
        compile(BUNDLE, PRINT.formatted("US") + PRINT.formatted("GERMANY") + PRINT.formatted("FRANCE"));
        assertThat(java("--limit-modules=java.se", "-cp", libraries, "app.App"))
                .containsOnlyOnce("jdk.localedata")
                .contains("for de-DE");
        assertThat(java("-cp", libraries, "app.App")).contains("1.234,5").doesNotContain("jdk.localedata");
    }
}
