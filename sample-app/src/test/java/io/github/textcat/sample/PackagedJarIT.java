package io.github.textcat.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagedJarIT {

    @Test
    void runsFromAnotherDirectoryAndWatchesNothing(@TempDir Path dir) throws Exception {
        try (RunningSample sample = RunningSample.fromJar(dir, Path.of(System.getProperty("sample.jar")))) {
            assertThat(sample.get("?lang=de")).contains("Hallo Ada", "4 Stücke", "wording_de.txt:1", "[mysqld]");
            assertThat(sample.log()).contains("wording (translations: de, ja)").doesNotContain("WARN");
            assertThat(sample.jcmd("Thread.print")).contains("http-nio").doesNotContain("textcat-watcher");
        }
    }
}
