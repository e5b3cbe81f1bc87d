package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import gg.jte.ContentType;
import gg.jte.output.StringOutput;
import gg.jte.resolve.DirectoryCodeResolver;
import io.github.textcat.TextCatalog;
import io.github.textcat.spring.TextBundles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.StringTemplateResolver;

/** An order email with a plural and ten lines, as text, as HTML and with amounts. The peers get a ternary for the plural. JMustache and Thymeleaf reuse one JDK format. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(2)
@State(Scope.Benchmark)
public class EmailBenchmark {

    /** A line of an order. */
    public record Line(String name, int count, BigDecimal price) {}

    /** An order. */
    public record Order(String name, List<Line> lines, int count, BigDecimal total) {
        private static final NumberFormat MONEY = NumberFormat.getCurrencyInstance(Locale.US);

        /** A NumberFormat isn't safe across threads, so an application must copy it or make a new one. */
        public String format(BigDecimal amount) {
            return ((NumberFormat) MONEY.clone()).format(amount);
        }

        public String formatUnsafely(BigDecimal amount) {
            return MONEY.format(amount);
        }
    }

    /** Thymeleaf may call no method of a JDK format. */
    public record Money(NumberFormat jdk) {
        public String format(BigDecimal amount) {
            return jdk.format(amount);
        }
    }

    interface Emails {
        String shipped(Order order, Locale locale);

        String text(Order order, Locale locale);

        String textHtml(Order order, Locale locale);
    }

    private static final String CATALOG = """
            [shipped]
            Hello {name}, your {count,plural,one{item is} other{# items are}} on the way.
            {lines,each,line{- {line.count} x {line.name}: {line.price,currency,USD}}}
            Total: {total,currency,USD}

            [text]
            Hello {name}, your {count,plural,one{item is} other{# items are}} on the way.
            {lines,each,line{- {line.count} x {line.name}}}

            [text.html]
            <p>Hello {name}, your {count,plural,one{item is} other{# items are}} on the way.</p>
            <ul>{lines,each,line{<li>{line.count} x {line.name}</li>} between{}}</ul>""";
    private static final String JTE_GREETING =
            "Hello ${order.name()}, your @if(order.count() == 1)item is@else${order.count()} items are@endif on the way.";
    private static final String JTE_TEXT =
            JTE_GREETING + "@for(var line : order.lines())\n- ${line.count()} x ${line.name()}@endfor";
    private static final String JTE_HTML = "<p>" + JTE_GREETING
            + "</p>\n<ul>@for(var line : order.lines())<li>${line.count()} x ${line.name()}</li>@endfor</ul>";
    private static final String JTE_AMOUNTS = JTE_TEXT.replace("@endfor", ": ${order.format(line.price())}@endfor")
            + "\nTotal: ${order.format(order.total())}";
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

    private Workspace workspace;
    private gg.jte.TemplateEngine textEngine;
    private gg.jte.TemplateEngine htmlEngine;
    private gg.jte.TemplateEngine amountsEngine;
    private gg.jte.TemplateEngine reusingEngine;

    @Setup
    public void compare() throws IOException {
        workspace = new Workspace();
        textEngine = precompile("text", JTE_TEXT, ContentType.Plain);
        htmlEngine = precompile("html", JTE_HTML, ContentType.Html);
        amountsEngine = precompile("amounts", JTE_AMOUNTS, ContentType.Plain);
        reusingEngine = precompile("reusing", JTE_AMOUNTS.replace("format(", "formatUnsafely("), ContentType.Plain);
        assertThat(bundleText()).isEqualToNormalizingNewlines(jteText());
        assertThat(bundleHtml()).isEqualToNormalizingNewlines(jteHtml());
        assertThat(bundle()).isEqualToNormalizingNewlines(jte()).isEqualToNormalizingNewlines(jteReusingFormat());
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
    public String bundleText() {
        return emails.text(order, Locale.US);
    }

    @Benchmark
    public String bundleHtml() {
        return emails.textHtml(order, Locale.US);
    }

    @Benchmark
    public String jte() {
        return render(amountsEngine);
    }

    @Benchmark
    public String jteReusingFormat() {
        return render(reusingEngine);
    }

    @Benchmark
    public String jteText() {
        return render(textEngine);
    }

    @Benchmark
    public String jteHtml() {
        return render(htmlEngine);
    }

    private gg.jte.TemplateEngine precompile(String name, String template, ContentType type) throws IOException {
        Path sources = Files.createDirectory(workspace.dir.resolve(name));
        Files.writeString(
                sources.resolve("email.jte"), "@param " + Order.class.getCanonicalName() + " order\n" + template);
        gg.jte.TemplateEngine.create(new DirectoryCodeResolver(sources), sources, type, null, "precompiled")
                .precompileAll();
        return gg.jte.TemplateEngine.createPrecompiled(sources, type, getClass().getClassLoader(), "precompiled");
    }

    /** The buffer fits the email. Clearing jte's default of 8 KB would take much of its time. */
    private String render(gg.jte.TemplateEngine engine) {
        StringOutput out = new StringOutput(512);
        engine.render("email.jte", order, out);
        return out.toString();
    }

    @TearDown
    public void stop() throws IOException {
        workspace.close();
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
