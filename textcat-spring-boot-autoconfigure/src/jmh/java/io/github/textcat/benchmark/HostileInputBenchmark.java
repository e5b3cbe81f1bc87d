package io.github.textcat.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.textcat.TextCatalog;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Reads, checks, compiles and searches for a misspelt label. Ten times the input should take ten times as long. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5)
@Measurement(iterations = 5)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms3g", "-Xmx3g"})
@State(Scope.Benchmark)
public class HostileInputBenchmark {

    private static final Map<String, String> PIECES = Map.of(
            "longLine", "0123456789", "brackets", "[", "braces", "{", "plurals", "{a,plural,", "labels", "[a]\n");

    @Param({"longLine", "brackets", "braces", "plurals", "labels"})
    public String input;

    @Param({"100000", "1000000"})
    public int repeats;

    private byte[] bytes;

    @Setup
    public void write() {
        bytes = ("[a]\n" + PIECES.get(input).repeat(repeats)).getBytes(UTF_8);
    }

    @Benchmark
    public Object everything() {
        TextCatalog catalog = TextCatalog.load(new ByteArrayInputStream(bytes));
        return List.of(catalog.problems(), catalog.text("a").format(), catchThrowable(() -> catalog.get("A")));
    }
}
