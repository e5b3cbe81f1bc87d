package io.github.textcat.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Text;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a small application, and starts it in a JVM of its own. */
final class Jvm {

    private static final Pattern STARTER = Pattern.compile(
            "(spring-(boot|boot-autoconfigure|context|aop|beans|expression|core)|jspecify|commons-logging|micrometer-(observation|commons)|logback-\\w+|\\w+-to-slf4j|slf4j-api|log4j-api|snakeyaml|jakarta.annotation-api)-\\d.*");

    private Jvm() {}

    /** The classpath of Boot's plain starter. */
    static String libraries() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry ->
                        STARTER.matcher(Path.of(entry).getFileName().toString()).matches())
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** The jar of the textcat that the benchmark runs on. Compiled classes are packed into the folder. */
    static Path textcatJar(Path folder) throws URISyntaxException {
        Path code = Path.of(
                Text.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        if (!Files.isDirectory(code)) {
            return code;
        }
        Path jar = folder.resolve("starter.jar");
        tool("jar", "--create", "--file", jar.toString(), "-C", code.toString(), ".");
        return jar;
    }

    /** Compiles a source file into its own folder. */
    static void compile(Path source, String classpath) {
        String folder = source.getParent().toString();
        tool("javac", "-proc:none", "-parameters", "-nowarn", "-cp", classpath, "-d", folder, source.toString());
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    /** Runs {@code app.App} to its end, and returns its log. */
    static String run(String classpath, String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", classpath, "app.App"));
        Collections.addAll(command, arguments);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(log).isZero();
        return log;
    }
}
