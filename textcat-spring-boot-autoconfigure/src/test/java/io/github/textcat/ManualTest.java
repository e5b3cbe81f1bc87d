package io.github.textcat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Keeps the manual true to the code. */
class ManualTest {

    private static final Path DOCS = Path.of("../docs");

    @Test
    void everyPropertyIsDescribedForIdesAndInTheReference() throws IOException {
        JsonNode metadata =
                new JsonMapper().readTree(Path.of("target/classes/META-INF/spring-configuration-metadata.json"));
        List<String> described = metadata.get("properties")
                .valueStream()
                .filter(property -> property.has("description"))
                .map(property -> property.get("name").asString())
                .filter(name -> name.startsWith("textcat."))
                .toList();
        assertThat(matches("(?m)^\\| `(textcat\\.[^`]+)`", DOCS.resolve("reference.md")))
                .isNotEmpty()
                .hasSameElementsAs(described);
    }

    /** That covers the results too, which the consumers' tests have as text blocks or assertions. */
    @ParameterizedTest
    @CsvSource({"recipes.md,consumers", "gradle.md,gradle"})
    void everyExampleIsInAConsumerBuild(String page, String build) throws IOException {
        List<String> consumers = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/it", build))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                consumers.add(normalize(new String(Files.readAllBytes(file), UTF_8)));
            }
        }
        assertThat(ManualBlock.in(DOCS.resolve(page)))
                .map(block -> normalize(block.content()))
                .isNotEmpty()
                .allSatisfy(recipe -> assertThat(consumers.stream().anyMatch(file -> file.contains(recipe)))
                        .as(recipe)
                        .isTrue());
    }

    private static String normalize(String text) {
        // A text block doubles its backslashes.
        return text.replaceAll("(?m)^ +", "").replace("\\\\", "\\").strip();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndHeading(Path page) throws IOException {
        for (String link : matches("]\\((?!https:)([^)]+)\\)", page)) {
            String[] parts = link.split("#");
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length == 2) {
                assertThat(matches("(?m)^#+ (.+)", target))
                        .as(link)
                        .map(heading -> heading.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .replace(' ', '-'))
                        .contains(parts[1]);
            }
        }
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            return Stream.concat(
                            Stream.of(Path.of("../README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    private static List<String> matches(String regex, Path page) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
