package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import io.github.textcat.TextCatalog;
import io.github.textcat.spring.TextBundles;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.StringTemplateResolver;

/** An order email with a plural, a currency and ten lines. The peers get one reused JDK format, and a ternary for the plural. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(2)
@State(Scope.Benchmark)
public class EmailBenchmark {

    /** A line of an order. */
    public record Line(String name, int count, BigDecimal price) {}

    /** An order. */
    public record Order(String name, List<Line> lines, int count, BigDecimal total) {}

    /** Thymeleaf may call no method of a JDK format. */
    public record Money(NumberFormat jdk) {
        public String format(BigDecimal amount) {
            return jdk.format(amount);
        }
    }

    interface Emails {
        String shipped(Order order, Locale locale);
    }

    private static final String CATALOG = """
            [shipped]
            Hello {name}, your {count,plural,one{item is} other{# items are}} on the way.
            {lines,each,line{- {line.count} x {line.name}: {line.price,currency,USD}}}
            Total: {total,currency,USD}""";
    private static final String MUSTACHE = """
            Hello {{name}}, your {{items}} on the way.
            {{#lines}}- {{count}} x {{name}}: {{price}}
            {{/lines}}Total: {{total}}""";
    private static final String THYMELEAF = """
            Hello [(${order.name})], your [(${order.count == 1 ? 'item is' : order.count + ' items are'})] on the way.
            [# th:each="line : ${order.lines}"]- [(${line.count})] x [(${line.name})]: [(${money.format(line.price)})]
            [/]Total: [(${money.format(order.total)})]""";

    private final Order order = new Order(
            "Ada",
            IntStream.range(0, 10)
                    .mapToObj(i -> new Line("Tea " + i, i + 1, BigDecimal.valueOf(1250 + 37L * i, 2)))
                    .toList(),
            55,
            new BigDecimal("1234.50"));
    private final NumberFormat money = NumberFormat.getCurrencyInstance(Locale.US);
    private final Emails emails = TextBundles.of(Emails.class, TextCatalog.parse(CATALOG));
    private final Template mustache = Mustache.compiler()
            .escapeHTML(false)
            .withFormatter(value -> value instanceof BigDecimal ? money.format(value) : value.toString())
            .compile(MUSTACHE);
    private final TemplateEngine thymeleaf = new SpringTemplateEngine();

    @Setup
    public void compare() {
        StringTemplateResolver resolver = new StringTemplateResolver();
        resolver.setTemplateMode(TemplateMode.TEXT);
        resolver.setCacheable(true);
        thymeleaf.setTemplateResolver(resolver);
        assertThat(bundle()).isEqualToNormalizingNewlines(jmustache()).isEqualToNormalizingNewlines(thymeleaf());
    }

    @Benchmark
    public String bundle() {
        return emails.shipped(order, Locale.US);
    }

    @Benchmark
    public String jmustache() {
        return mustache.execute(Map.of(
                "name",
                order.name(),
                "items",
                order.count() == 1 ? "item is" : order.count() + " items are",
                "lines",
                order.lines(),
                "total",
                order.total()));
    }

    @Benchmark
    public String thymeleaf() {
        return thymeleaf.process(THYMELEAF, new Context(Locale.US, Map.of("order", order, "money", new Money(money))));
    }
}
