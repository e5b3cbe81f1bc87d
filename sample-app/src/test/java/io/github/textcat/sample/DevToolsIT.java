package io.github.textcat.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DevToolsIT {

    private static final String[] OPTIONS = {
        "-Dspring.devtools.restart.poll-interval=100ms",
        "-Dspring.devtools.restart.quiet-period=50ms",
        "-Dspring.devtools.restart.additional-exclude=mine/**",
        // Spring's caches hold classes softly, which is no leak.
        "-XX:SoftRefLRUPolicyMSPerMB=0"
    };

    @Test
    void aCatalogEditIsLiveWithNoRestartAndTheUsersExclusionsStand(@TempDir Path dir) throws Exception {
        try (RunningSample sample = RunningSample.fromCopy(dir, OPTIONS)) {
            sample.edit("src/main/resources/textcat/wording.txt", "Hello", "Howdy");
            // As an IDE's build would.
            sample.edit("target/classes/textcat/wording.txt", "Hello", "Howdy");
            Files.writeString(
                    Files.createDirectory(dir.resolve("target/classes/mine")).resolve("note"), "x");

            await().untilAsserted(() -> assertThat(sample.get("")).contains("Howdy Ada"));
            await().during(Duration.ofSeconds(2))
                    .untilAsserted(() -> assertThat(sample.log()).doesNotContain("Restarting due to"));
        }
    }

    @Test
    void restartsLeaveNoThreadOrContextBehind(@TempDir Path dir) throws Exception {
        try (RunningSample sample = RunningSample.fromCopy(dir, OPTIONS)) {
            for (int i = 0; i < 4; i++) {
                sample.restart();
            }
            sample.edit("src/main/resources/textcat/wording.txt", "Hello", "Howdy");
            await().untilAsserted(() -> assertThat(sample.get("")).contains("Howdy Ada"));

            assertThat(sample.jcmd("Thread.print")).containsOnlyOnce("\"textcat-watcher\"");
            await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
                String histogram = sample.jcmd("GC.class_histogram");
                assertThat(instances(histogram, "CatalogStore")).as("stores").isEqualTo(1);
                // A Boot web application without textcat keeps two as well.
                assertThat(instances(histogram, "RestartClassLoader"))
                        .as("class loaders")
                        .isBetween(1, 2);
            });
        }
    }

    private static int instances(String histogram, String simpleName) {
        return Pattern.compile("(?m)^ *\\d+: +(\\d+) +\\d+ +\\S+\\." + simpleName + "$")
                .matcher(histogram)
                .results()
                .mapToInt(row -> Integer.parseInt(row.group(1)))
                .sum();
    }
}
