package io.github.textcat.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.TextCatalog;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From UTF-8 bytes to a first look-up, so that nothing lazy is left out. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(2)
@State(Scope.Benchmark)
public class LoadBenchmark {

    private byte[] catalog;
    private byte[] properties;

    @Setup
    public void write() throws IOException {
        Corpus corpus = Corpus.numbered("", 1024);
        catalog = corpus.asCatalog();
        properties = corpus.asProperties();
        assertThat(textcat()).isEqualToNormalizingNewlines(properties());
    }

    @Benchmark
    public String textcat() {
        return TextCatalog.load(new ByteArrayInputStream(catalog)).get("message.7");
    }

    @Benchmark
    public String properties() throws IOException {
        Properties loaded = new Properties();
        loaded.load(new InputStreamReader(new ByteArrayInputStream(properties), UTF_8));
        return loaded.getProperty("message.7");
    }
}
