package io.github.textcat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Runs each page's code blocks from top to bottom. docs/contributing.md says how to write them. */
@ExtendWith(OutputCaptureExtension.class)
@Tag("slow")
class ManualExamplesTest {

    private static final Pattern RESULT = Pattern.compile("(?m)^(.+); +// (.*)$");
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*)");
    private static final Pattern CURL_OPTION = Pattern.compile("-([Hd]) '([^']*)'");
    private static final Pattern TYPE_ROW = Pattern.compile("(?m)^\\| `(.+)`(?: †)? \\| `(.+)` \\| `(.+)` \\|$");

    @TempDir
    Path dir;

    private ManualApplication application;

    @BeforeEach
    void create() throws IOException {
        application = new ManualApplication(dir);
    }

    @AfterEach
    void stop() throws IOException {
        application.close();
    }

    /** The tutorial, the recipes and the Gradle examples run in builds of their own. */
    static List<Path> pages() throws IOException {
        return ManualTest.pages().stream()
                .filter(page -> Stream.of("getting-started.md", "recipes.md", "gradle.md")
                        .noneMatch(page::endsWith))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theExamplesGiveTheResultsShown(Path page, CapturedOutput log) throws Exception {
        List<ManualBlock> blocks = ManualBlock.in(page);
        for (int i = 0; i < blocks.size(); i++) {
            ManualBlock block = blocks.get(i);
            String content = block.content();
            if (block.language().equals("diff")) {
                edit(application.path(block.file()), content);
            } else if (block.file() != null) {
                application.addFile(block.file(), content);
            } else if (ManualApplication.declaresType(content)) {
                application.addTypes(content);
            } else {
                switch (block.language()) {
                    case "java" -> checkJava(content, RESULT.matcher(content).find() ? null : blocks.get(++i));
                    case "log" -> checkLog(content, log);
                    case "console" -> checkCommands(content);
                    case "sh", "xml" -> {} // These build or install, and show no result.
                    default -> fail("Nothing checks this block:%n%s", content);
                }
            }
        }
    }

    @Test
    void theTableOfTypesGivesTheResultsShown() throws Exception {
        List<MatchResult> rows = TYPE_ROW.matcher(Files.readString(Path.of("../docs/placeholders.md")))
                .results()
                .toList();
        assertThat(rows).hasSizeGreaterThan(15);
        String call = "TextCatalog.parse(\"[t]\\n%s\").in(Locale.US).text(\"t\").format(Map.of(\"x\", %s)); // %s\n";
        checkJava(
                rows.stream()
                        .map(row -> call.formatted(
                                row.group(1).replace("\\|", "|").replace("\"", "\\\""), row.group(2), row.group(3)))
                        .collect(Collectors.joining()),
                null);
    }

    private static void edit(Path file, String diff) throws IOException {
        List<String> lines = diff.lines().map(line -> line.substring(1)).toList();
        assertThat(lines).as("one old line and one new line").hasSize(2);
        Files.writeString(file, Files.readString(file).replace(lines.get(0), lines.get(1)));
    }

    /** A statement's result is in its comment, or the last statement's result is the next block. */
    private void checkJava(String java, ManualBlock output) throws Exception {
        List<String> expected = output == null
                ? RESULT.matcher(java).results().map(line -> line.group(2)).toList()
                : List.of(output.content().stripTrailing());
        String statements = output == null
                ? RESULT.matcher(java).replaceAll("results.add($1);")
                : java.replaceFirst("(.+);\n$", "results.add($1);");
        assertThat(application.run(statements)).map(String::valueOf).isEqualTo(expected);
    }

    private void checkLog(String expected, CapturedOutput log) throws Exception {
        if (expected.startsWith("Description:")) {
            assertThatThrownBy(application::context).isInstanceOf(RuntimeException.class);
        } else {
            application.context();
        }
        await().untilAsserted(() ->
                assertThat(log).containsSubsequence(expected.lines().toList()));
    }

    private void checkCommands(String console) throws Exception {
        List<MatchResult> commands = COMMAND.matcher(console).results().toList();
        assertThat(commands).isNotEmpty();
        for (MatchResult command : commands) {
            List<String> words = List.of(command.group(1).split(" "));
            String printed = switch (words.get(0)) {
                case "curl" -> curl(command.group(1));
                case "cat" -> Files.readString(dir.resolve(words.get(1)));
                case "textcat" -> textcat(words.subList(1, words.size()));
                default -> fail("Nothing runs %s", command.group(1));
            };
            assertThat(printed.strip())
                    .isEqualToNormalizingNewlines(command.group(2).strip());
        }
    }

    private String curl(String command) throws Exception {
        String port = application.context().getEnvironment().getProperty("local.server.port");
        HttpRequest.Builder request = HttpRequest.newBuilder(
                URI.create(command.replaceFirst(".* localhost:8080", "http://127.0.0.1:" + port)));
        CURL_OPTION.matcher(command).results().forEach(option -> {
            if (option.group(1).equals("H")) {
                request.headers(option.group(2).split(": "));
            } else {
                request.POST(HttpRequest.BodyPublishers.ofString(option.group(2)));
            }
        });
        return HttpClient.newHttpClient()
                .send(request.build(), HttpResponse.BodyHandlers.ofString())
                .body();
    }

    private String textcat(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                Path.of("target/classes").toAbsolutePath().toString(),
                "io.github.textcat.internal.command.Main"));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .directory(dir.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8).replace(File.separator, "/");
    }
}
