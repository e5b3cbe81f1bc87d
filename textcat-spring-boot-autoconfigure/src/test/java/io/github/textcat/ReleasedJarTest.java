package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import tools.jackson.databind.json.JsonMapper;

/** Holds this build against the released jar, in what a comparison of types can't see. */
@EnabledIfSystemProperty(named = "textcat.released", matches = ".+", disabledReason = "-Pfull builds the released jar")
class ReleasedJarTest {

    private static final Path JAR = Path.of(System.getProperty("textcat.released", ""));

    @Test
    void everyPropertyKeepsItsTypeAndDefault() throws IOException {
        String metadata = "META-INF/spring-configuration-metadata.json";
        try (FileSystem jar = FileSystems.newFileSystem(JAR)) {
            assertThat(properties(Path.of("target/classes", metadata))).containsAll(properties(jar.getPath(metadata)));
        }
    }

    private static List<String> properties(Path metadata) throws IOException {
        return new JsonMapper()
                .readTree(Files.readAllBytes(metadata))
                .get("properties")
                .valueStream()
                .map(property -> property.get("name") + " " + property.get("type") + " " + property.get("defaultValue"))
                .toList();
    }
}
