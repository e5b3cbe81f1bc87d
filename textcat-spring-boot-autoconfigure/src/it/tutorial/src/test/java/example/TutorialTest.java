package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what each code block of the tutorial says, and compares the results. Only the address and port differ. */
class TutorialTest {

    private static final Pattern BLOCK = Pattern.compile("(?ms)(?:`([\\w/]+\\.\\w+)`:\n\n)?^```(\\w*)\n(.*?)^```");
    private static final Pattern PORT = Pattern.compile("Tomcat started on port (\\d+)");

    @TempDir
    Path dir;

    private Process maven;

    @Test
    void theTutorialWorksAsWritten() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("tutorial")));
        List<MatchResult> blocks = BLOCK.matcher(page).results().toList();
        assertThat(blocks).isNotEmpty();
        for (MatchResult block : blocks) {
            String content = block.group(3);
            if (block.group(2).equals("diff")) {
                edit(dir.resolve(block.group(1)), content);
            } else if (block.group(1) != null) {
                Path file = dir.resolve(block.group(1));
                Files.createDirectories(file.getParent());
                Files.writeString(file, content);
            } else if (block.group(2).equals("log")) {
                awaitLog(content);
            } else {
                String[] commandAndOutput = content.split("\n", 2);
                run(commandAndOutput[0], commandAndOutput[1]);
            }
        }
    }

    private static void edit(Path file, String diff) throws IOException {
        String content = Files.readString(file);
        assertThat(content).containsOnlyOnce(without("+", diff));
        Files.writeString(file, content.replace(without("+", diff), without("-", diff)));
    }

    private static String without(String mark, String diff) {
        return diff.lines()
                .filter(line -> !line.startsWith(mark))
                .map(line -> line.substring(1))
                .collect(Collectors.joining("\n"));
    }

    private void run(String command, String expected) throws IOException {
        if (command.startsWith("$ mvn ")) {
            stopMaven();
            maven = shell(command.replace("$ mvn", System.getProperty("mvn")))
                    .redirectOutput(dir.resolve("log").toFile())
                    .start();
            awaitLog(expected);
        } else if (command.startsWith("$ curl ")) {
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(curl(command)).isEqualTo(expected.stripTrailing()));
        } else {
            fail("Nothing runs %s", command);
        }
    }

    private String curl(String command) throws IOException {
        Matcher port = PORT.matcher(log());
        assertThat(port.find()).as(log()).isTrue();
        Process curl = shell(command.replace("$ curl", "curl -s --noproxy '*'")
                        .replace("localhost:8080", "127.0.0.1:" + port.group(1)))
                .start();
        return new String(curl.getInputStream().readAllBytes(), UTF_8);
    }

    private ProcessBuilder shell(String command) {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command);
        shell.environment().putAll(Map.of("SERVER_ADDRESS", "127.0.0.1", "SERVER_PORT", "0"));
        return shell.directory(dir.toFile()).redirectErrorStream(true);
    }

    private void awaitLog(String expected) {
        List<String> lines =
                expected.lines().filter(line -> !line.equals("...")).toList();
        await().atMost(Duration.ofMinutes(3))
                .untilAsserted(() -> assertThat(log()).containsSubsequence(lines));
    }

    private String log() throws IOException {
        return new String(Files.readAllBytes(dir.resolve("log")), UTF_8);
    }

    @AfterEach
    void stopMaven() {
        if (maven != null) {
            maven.descendants().forEach(ProcessHandle::destroyForcibly);
            maven.destroyForcibly().onExit().join();
        }
    }
}
