package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import java.io.ByteArrayInputStream;
import java.util.Locale;
import java.util.Map;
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
import org.openjdk.jmh.annotations.Warmup;

/** Fills three names. The peers are precompiled and held in arrays; a {@code Text} also looks its entry up. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(2)
@State(Scope.Benchmark)
public class NamedFormatBenchmark {

    @Param({"ascii", "mixed"})
    public String text;

    private final Map<String, Object> arguments = Map.of("name", "Ada Lovelace", "order", "A-12345", "day", "Tuesday");
    private Text[] texts;
    private Template[] mustaches;
    private MessageFormat[] icuFormats;

    @Setup
    public void compile() {
        Corpus corpus = new Corpus(text, "", 1024, "{name}", "{order}", "{day}");
        TextCatalog catalog = TextCatalog.load(new ByteArrayInputStream(corpus.asCatalog()));
        texts = Stream.of(corpus.labels()).map(catalog::text).toArray(Text[]::new);
        mustaches = corpus.entries.values().stream()
                .map(entry -> Mustache.compiler()
                        .escapeHTML(false)
                        .compile(entry.replace("{", "{{").replace("}", "}}")))
                .toArray(Template[]::new);
        icuFormats = corpus.entries.values().stream()
                .map(entry -> new MessageFormat(entry, Locale.US))
                .toArray(MessageFormat[]::new);
        assertThat(textcat(new Rotation()))
                .isEqualToNormalizingNewlines(jmustache(new Rotation()))
                .isEqualToNormalizingNewlines(icu(new Rotation()));
    }

    @Benchmark
    public String textcat(Rotation rotation) {
        return texts[rotation.next()].format(arguments);
    }

    @Benchmark
    public String jmustache(Rotation rotation) {
        return mustaches[rotation.next()].execute(arguments);
    }

    @Benchmark
    public String icu(Rotation rotation) {
        return icuFormats[rotation.next()].format(arguments);
    }
}
