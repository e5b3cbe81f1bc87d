package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.context.MessageSource;

/** Asks a real context's {@code messageSource} bean for 1,024 codes in rotation, in a locale with no translation. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(2)
@State(Scope.Benchmark)
public class MessageBenchmark {

    @Param({"ascii", "mixed"})
    public String text;

    @Param({"textcat", "textcat-reloading", "bundle", "reloadable"})
    public String source;

    private final Object[] arguments = {"Ada Lovelace", "A-12345", "Tuesday"};
    private Workspace workspace;
    private MessageSource messages;
    private String[] codes;
    private String[] builtCodes;

    @Setup
    public void start() throws IOException {
        Corpus corpus = Corpus.numbered(text, "", 1024);
        codes = corpus.labels();
        builtCodes =
                Stream.of(codes).map(code -> new String(code.toCharArray())).toArray(String[]::new);
        workspace = new Workspace();
        messages = workspace.messages(corpus, source);
        assertThat(messages.getMessage(codes[7], arguments, Locale.FRANCE))
                .isEqualTo(MessageFormat.format(corpus.entries.get(codes[7]), arguments));
    }

    @Benchmark
    public String noArguments(Rotation rotation) {
        return messages.getMessage(codes[rotation.next()], null, Locale.FRANCE);
    }

    /** Codes that aren't literals, as a template engine's aren't. */
    @Benchmark
    public String noArgumentsBuiltCodes(Rotation rotation) {
        return messages.getMessage(builtCodes[rotation.next()], null, Locale.FRANCE);
    }

    /** The same where other copies of the codes asked first, so that characters must be compared. */
    @Benchmark
    public String noArgumentsSecondCopies(Rotation rotation, AskedBefore asked) {
        return noArgumentsBuiltCodes(rotation);
    }

    /** Asks once for each code, by its literal. */
    @State(Scope.Benchmark)
    public static class AskedBefore {
        @Setup
        public void ask(MessageBenchmark benchmark) {
            Stream.of(benchmark.codes).forEach(code -> benchmark.messages.getMessage(code, null, Locale.FRANCE));
        }
    }

    @Benchmark
    public String threeStrings(Rotation rotation) {
        return messages.getMessage(codes[rotation.next()], arguments, Locale.FRANCE);
    }

    @Benchmark
    @Threads(2)
    public String noArgumentsTwoThreads(Rotation rotation) {
        return noArguments(rotation);
    }

    @Benchmark
    @Threads(2)
    public String threeStringsTwoThreads(Rotation rotation) {
        return threeStrings(rotation);
    }

    @TearDown
    public void stop() throws IOException {
        workspace.close();
    }
}
