package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.text.MessageFormat;
import java.util.Locale;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.context.MessageSource;

/** Asks a real context's {@code messageSource} bean for 1,024 codes in rotation, in a locale with no translation. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(2)
@State(Scope.Benchmark)
public class MessageBenchmark {

    @Param({"textcat", "spring"})
    public String source;

    private final Object[] arguments = {"Ada Lovelace", "A-12345", "Tuesday"};
    private Workspace workspace;
    private MessageSource messages;
    private String[] codes;

    @Setup
    public void start() throws IOException {
        Corpus corpus = Corpus.numbered("", 1024);
        codes = corpus.labels();

        workspace = new Workspace();
        messages = workspace.messages(corpus, source);
        assertThat(messages.getMessage(codes[7], arguments, Locale.FRANCE))
                .isEqualTo(MessageFormat.format(corpus.entries.get(codes[7]), arguments));
    }

    @Benchmark
    public String noArguments(Rotation rotation) {
        return messages.getMessage(codes[rotation.next()], null, Locale.FRANCE);
    }

    @Benchmark
    public String threeStrings(Rotation rotation) {
        return messages.getMessage(codes[rotation.next()], arguments, Locale.FRANCE);
    }

    @TearDown
    public void stop() throws IOException {
        workspace.close();
    }
}
