package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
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
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.context.MessageSource;

/** Sixteen one-line messages with a name, an amount, a date and a count, over 1,024 sets of values and 20 locales. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(2)
@State(Scope.Benchmark)
public class TypedMessageBenchmark {

    @Param({"textcat", "spring"})
    public String source;

    private static final String COMMON =
            "en-US de-DE fr-FR es-ES it-IT pt-BR nl-NL sv-SE pl-PL cs-CZ ru-RU tr-TR ja-JP ko-KR zh-CN en-GB da-DK fi-FI el-GR ar-EG";

    private final Object[][] arguments = new Object[1024][];
    private final Locale[] readers = new Locale[1024];
    private Workspace workspace;
    private MessageSource messages;
    private String[] codes;

    @Setup
    public void start() throws IOException {
        Corpus corpus = new Corpus("", 0);
        for (int i = 0; i < 16; i++) {
            corpus.entries.put(
                    "order." + i,
                    "Hello {0}, order " + i
                            + " comes to {1,number,#,##0.00}, is due on {2,date,long}, and has {3} items.");
        }
        codes = corpus.labels();
        List<Locale> all =
                Stream.of(COMMON.split(" ")).map(Locale::forLanguageTag).toList();

        workspace = new Workspace();
        messages = workspace.messages(corpus, source);
        Random random = new Random(1);
        for (int i = 0; i < 1024; i++) {
            readers[i] = all.get(i % all.size());
            arguments[i] = new Object[] {
                "Ada Lovelace",
                BigDecimal.valueOf(random.nextInt(500_000), 2),
                new Date(1_800_000_000_000L + random.nextInt(30_000_000) * 1000L),
                random.nextInt(50)
            };
            assertThat(messages.getMessage(codes[0], arguments[i], readers[i]))
                    .isEqualTo(
                            new java.text.MessageFormat(corpus.entries.get(codes[0]), readers[i]).format(arguments[i]));
        }
    }

    @Benchmark
    public String message(Rotation rotation) {
        int next = rotation.next();
        return messages.getMessage(codes[next >> 6], arguments[next], readers[next]);
    }

    @TearDown
    public void stop() throws IOException {
        workspace.close();
    }
}
