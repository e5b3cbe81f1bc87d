package io.github.textcat.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.util.FileSystemUtils;

/** From saving a file to a page that shows it, with default settings: by reloading, and by a DevTools restart. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 20)
@Fork(1)
@State(Scope.Benchmark)
public class SaveToPageBenchmark {

    private final Random random = new Random(1);
    private Path dir;
    private RunningSample sample;
    private String greeting = "Hello";

    @Setup
    public void start() throws IOException {
        dir = Files.createTempDirectory("textcat");
        sample = RunningSample.fromCopy(dir);
    }

    /** A save falls at any point between two polls. */
    @Setup(Level.Iteration)
    public void pause() throws InterruptedException {
        Thread.sleep(500 + random.nextInt(1000));
    }

    @Benchmark
    public void reload() throws Exception {
        String next = "Hi" + random.nextInt(1_000_000) + "!";
        sample.edit("src/main/resources/textcat/wording.txt", greeting, next);
        greeting = next;
        while (!sample.get("").contains(next)) {
            Thread.sleep(5);
        }
    }

    @Benchmark
    public String devToolsRestart() throws Exception {
        sample.restart();
        return sample.get("");
    }

    @TearDown
    public void stop() throws IOException {
        sample.close();
        FileSystemUtils.deleteRecursively(dir);
    }
}
