package io.github.textcat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.spring.TextBundles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Keeps the manual true to the code. */
class ManualTest {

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
        assertThat(matches("(?m)^\\| `(textcat\\.[^`]+)`", "reference.md"))
                .isNotEmpty()
                .hasSameElementsAs(described);
    }

    @Test
    void everyRecipeIsInAConsumerBuild() throws IOException {
        List<String> consumers = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/it"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                consumers.add(new String(Files.readAllBytes(file), UTF_8));
            }
        }
        assertThat(matches("(?s)```\\w*\n(.*?)```", "recipes.md"))
                .isNotEmpty()
                .allSatisfy(recipe -> assertThat(consumers.stream().anyMatch(file -> file.contains(recipe)))
                        .as(recipe)
                        .isTrue());
    }

    private static List<String> matches(String regex, String page) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(Path.of("../docs", page)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    interface Emails {
        String welcome(String name, BigDecimal total);
    }

    @Test
    void theReadmesCatalogReadsAndFailsAsItSays(@TempDir Path dir) throws IOException {
        List<String> blocks = matches("(?s)```\\w*\n(.*?)```", "../README.md");
        TextCatalog catalog = TextCatalog.parse(blocks.get(0)).in(Locale.US);
        assertThat(catalog.get("footer"))
                .isEqualTo(blocks.get(0).lines().toList().get(1));
        assertThat(TextBundles.of(Emails.class, catalog).welcome("Ada", BigDecimal.TEN))
                .contains("Hello Ada,", "€10.00");
        Path slip =
                Files.writeString(dir.resolve("emails_de.txt"), blocks.get(0).replace("{name}", "{nmae}"));
        assertThatThrownBy(() -> TextBundles.of(Emails.class, TextCatalog.load(slip)))
                .hasMessageContaining(blocks.get(2).replace("example.", ""));
    }

    @Test
    void theExampleOfIncludesPrintsWhatThePageSays() throws IOException {
        List<String> blocks = matches("(?s)```\\w*\n(.*?)```", "includes.md");
        assertThat(TextCatalog.parse(blocks.get(0))
                        .text("shipped")
                        .format(Map.of("name", "Ada", "items", List.of(1, 2), "trackingId", "a+b/c")))
                .isEqualToNormalizingNewlines(blocks.get(1).strip());
    }
}
