package io.github.textcat.benchmark;

import java.util.HashMap;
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

/** The least that a message can cost: a map look-up, and then joining text that is already split. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(2)
@State(Scope.Benchmark)
public class MessageFloorBenchmark {

    @Param({"ascii", "mixed"})
    public String text;

    private final String[] arguments = {"Ada Lovelace", "A-12345", "Tuesday"};
    private final Map<String, String[]> pieces = new HashMap<>();
    private String[] codes;

    @Setup
    public void split() {
        Corpus corpus = Corpus.numbered(text, "", 1024);
        codes = corpus.labels();
        corpus.entries.forEach((label, entry) -> pieces.put(label.intern(), entry.split("\\{\\d}")));
    }

    @Benchmark
    public String[] lookUp(Rotation rotation) {
        return pieces.get(codes[rotation.next()]);
    }

    @Benchmark
    public String concatenate(Rotation rotation) {
        String[] piece = lookUp(rotation);
        return piece[0] + arguments[0] + piece[1] + arguments[1] + piece[2] + arguments[2] + piece[3];
    }
}
