package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.spring.TextBundles;
import java.util.Map;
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

/** One entry filled by a bundle's method and by {@code format(Map)}, whose map is built for each call or only once. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(3)
@State(Scope.Benchmark)
public class BundleBenchmark {

    interface Emails {
        String shipped(String name, String order, String day);
    }

    private String name = "Ada Lovelace";
    private String order = "A-12345";
    private String day = "Tuesday";
    private final Map<String, ?> prebuilt = Map.of("name", name, "order", order, "day", day);
    private Emails emails;
    private Text text;

    @Setup
    public void load() {
        TextCatalog catalog = TextCatalog.parse(
                "[shipped]\n" + new Corpus("ascii", "", 1, "{name}", "{order}", "{day}").entries.get("message.0"));
        emails = TextBundles.of(Emails.class, catalog);
        text = catalog.text("shipped");
        assertThat(bundle()).isEqualTo(map()).contains(name);
    }

    @Benchmark
    public String bundle() {
        return emails.shipped(name, order, day);
    }

    @Benchmark
    public String map() {
        return text.format(Map.of("name", name, "order", order, "day", day));
    }

    @Benchmark
    public String prebuiltMap() {
        return text.format(prebuilt);
    }
}
