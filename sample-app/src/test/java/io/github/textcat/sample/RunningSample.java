package io.github.textcat.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import org.springframework.util.StringUtils;

/** The sample in a JVM of its own, on a free loopback port. */
final class RunningSample implements AutoCloseable {

    private static final Pattern PORT = Pattern.compile("Tomcat started on port (\\d+)");

    private final HttpClient client = HttpClient.newHttpClient();
    private final Path dir;
    private final Process process;

    private RunningSample(Path dir, List<String> arguments) throws IOException {
        this.dir = dir;
        List<String> command = new ArrayList<>(List.of(tool("java")));
        command.addAll(arguments);
        command.add("--server.port=0");
        this.process = new ProcessBuilder(command)
                .directory(dir.toFile())
                .redirectErrorStream(true)
                .redirectOutput(dir.resolve("log").toFile())
                .start();
        try {
            awaitStarts(1);
        } catch (RuntimeException | AssertionError e) {
            close();
            throw e;
        }
    }

    static RunningSample fromJar(Path dir, Path jar) throws IOException {
        return new RunningSample(
                dir, List.of("-jar", Files.copy(jar, dir.resolve("sample.jar")).toString()));
    }

    /** Runs with DevTools, as {@code spring-boot:run} does, from a copy of the module that a test may edit. */
    static RunningSample fromCopy(Path dir, String... jvmOptions) throws IOException {
        for (String folder : List.of("target/classes", "src/main/resources")) {
            FileSystemUtils.copyRecursively(Path.of(folder), dir.resolve(folder));
        }
        Path module = Path.of("").toAbsolutePath();
        String classpath = Stream.concat(
                        Stream.of(dir.resolve("target/classes").toString()),
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .filter(entry -> !Path.of(entry).startsWith(module)))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(jvmOptions));
        Collections.addAll(command, "-cp", classpath, SampleApplication.class.getName());
        return new RunningSample(dir, command);
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    void awaitStarts(int count) {
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(10))
                .failFast(() -> assertThat(process.isAlive()).as(log()).isTrue())
                .until(() -> starts() >= count);
    }

    int starts() throws IOException {
        return StringUtils.countOccurrencesOf(log(), "Started SampleApplication");
    }

    String log() throws IOException {
        return new String(Files.readAllBytes(dir.resolve("log")), UTF_8);
    }

    String url() throws IOException {
        return "http://127.0.0.1:"
                + PORT.matcher(log())
                        .results()
                        .reduce((first, last) -> last)
                        .orElseThrow()
                        .group(1) + "/";
    }

    String get(String query) throws IOException, InterruptedException {
        return client.send(
                        HttpRequest.newBuilder(URI.create(url() + query)).build(), HttpResponse.BodyHandlers.ofString())
                .body();
    }

    void edit(String path, String from, String to) throws IOException {
        String content = Files.readString(dir.resolve(path));
        assertThat(content).contains(from);
        Files.writeString(dir.resolve(path), content.replace(from, to));
    }

    /** Changes a class path file that DevTools restarts for. */
    void restart() throws IOException {
        int before = starts();
        Files.writeString(dir.resolve("target/classes/application.properties"), "\n", StandardOpenOption.APPEND);
        awaitStarts(before + 1);
    }

    String jcmd(String command) throws IOException {
        Process jcmd = new ProcessBuilder(tool("jcmd"), Long.toString(process.pid()), command)
                .redirectErrorStream(true)
                .start();
        return new String(jcmd.getInputStream().readAllBytes(), UTF_8);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
