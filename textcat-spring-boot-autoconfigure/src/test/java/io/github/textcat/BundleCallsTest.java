package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.textcat.spring.CatalogText;
import io.github.textcat.spring.TextBundles;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bundles with no context. */
class BundleCallsTest {

    enum Status {
        PLACED,
        SHIPPED
    }

    record Customer(String name) {}

    record Line(String name, int count) {}

    record Page<T>(List<T> items, Optional<T> first) {}

    record Order(
            Customer customer,
            List<Line> lines,
            BigDecimal total,
            Currency currency,
            LocalDate due,
            Instant placed,
            Status status,
            boolean gift,
            Map<String, ?> extra) {}

    private static final Order ORDER = new Order(
            new Customer("Ada"),
            List.of(new Line("Tea", 2)),
            new BigDecimal("1250.5"),
            Currency.getInstance("USD"),
            LocalDate.of(2031, 3, 4),
            Instant.parse("2031-03-04T23:30:00Z"),
            Status.SHIPPED,
            true,
            Map.of("a", "b"));

    interface Ordered {
        String t(Order order, Locale locale, ZoneId zone);
    }

    interface Several {
        String t(Locale locale, String name, int count, Page<Customer> page, Object any);
    }

    interface Plain {
        String t();
    }

    private static <T> T bundle(Class<T> type, String entry) {
        return TextBundles.of(type, TextCatalog.parse("[t]\n" + entry));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {customer.name} {order.customer.name} {extra.a}          ~ Ada Ada b
            {lines,each,l{{l.count,plural,other{# {l.name}}}}}       ~ 2 Tea
            {total,currency,order.currency} {placed,time,HH:mm}      ~ 1.250,50 $ 08:30
            {status,select,SHIPPED{yes} other{no}} {gift,select,true{yes} other{no}} ~ yes yes
            {"due": "{due,date,long}", "tags": {}} {{lines,list}}    ~ {"due": "4. März 2031", "tags": {}} {lines,list}
            """)
    void aSingleRecordNeedsNoPrefix(String entry, String result) {
        assertThat(bundle(Ordered.class, entry)
                        .t(ORDER, Locale.GERMANY, ZoneId.of("Asia/Tokyo"))
                        .replace('\u00A0', ' '))
                .isEqualTo(result);
    }

    @Test
    void parametersFillByNameAndPositionAndALocaleIsNotCounted() {
        Several bundle = bundle(
                Several.class, "{0} {name} {1} {count} {page.first.name} {page.items,each,c{{c.name}}} {any.name}");
        Page<Customer> page = new Page<>(List.of(new Customer("A")), Optional.of(new Customer("B")));
        assertThat(bundle.t(Locale.GERMANY, "x", 1000, page, new Customer("C"))).isEqualTo("x x 1.000 1000 B A C");
        assertThatThrownBy(() -> bundle.t(null, "x", 1, page, "no name"))
                .hasMessageStartingWith("<string>:2: In [t], {any.name}");
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(Several.class, "{nmae}", "{nmae} is not a parameter; did you mean name?"),
                Arguments.of(Several.class, "{4}", "{4} is not a parameter"),
                Arguments.of(
                        Several.class,
                        "{name,plural,other{#}}",
                        "has the type String, but this plural placeholder needs a Number"),
                Arguments.of(
                        Several.class,
                        "{count,date}",
                        "has the type Integer, but this date placeholder needs a LocalDate"),
                Arguments.of(Several.class, "{page.first.nam}", "Customer has no property 'nam'; did you mean name?"),
                Arguments.of(Several.class, "{count,numbr}", "Use the type number"),
                Arguments.of(Several.class, "{count,plural,one{x}}", "no 'other' branch"),
                Arguments.of(
                        Ordered.class,
                        "{gift,select,true{{order.custmer.name}} other{}}",
                        "Order has no property 'custmer'; did you mean customer?"),
                Arguments.of(
                        Ordered.class,
                        "{due,time}",
                        "has the type LocalDate, but this time placeholder needs a LocalTime"),
                Arguments.of(Ordered.class, "{due,date,yyyy-MM-dd HH:mm}", "has the type LocalDate"),
                Arguments.of(Ordered.class, "{due,date,dd.mm.yyyy}", "Use yyyy, MM and dd"),
                Arguments.of(Ordered.class, "{lines,each,line{{line.count} {line.count}}", "is never closed"),
                Arguments.of(
                        Ordered.class,
                        "{status,select,SHIPED{x} other{y}}",
                        "one of PLACED, SHIPPED; did you mean SHIPPED?"),
                Arguments.of(Ordered.class, "{gift,select,yes{x} other{y}}", "one of true, false"),
                Arguments.of(Ordered.class, "{lines,each,line{{line.cuont}}}", "did you mean count?"),
                Arguments.of(Ordered.class, "{lines,each,item{{itme.count}}}", "did you mean item?"),
                Arguments.of(Ordered.class, "{lnies,each,l{{l.x}}}", "did you mean lines?"),
                Arguments.of(Ordered.class, "{customer,list}", "needs an Iterable"),
                Arguments.of(Ordered.class, "{total,currency}", "needs a MonetaryAmount.\nName the currency"),
                Arguments.of(Ordered.class, "{total,currency,due}", "needs a Currency"),
                Arguments.of(Ordered.class, "{total,currency,EUX}", "currency isn't valid"),
                Arguments.of(Ordered.class, "{due.year}", "JDK type"),
                Arguments.of(Several.class, "{count,select,one{a} other{b}}", "Use plural"),
                Arguments.of(Ordered.class, "{locale}", "can't be printed"),
                Arguments.of(Ordered.class, "{total,currency,eur}", "in capitals"),
                Arguments.of(Plain.class, "{name}", "Add the parameter. If the braces are text, write {{name}}"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsNamedOnceWithMethodLineAndFix(Class<?> type, String entry, String why) {
        assertThatExceptionOfType(TextCatalogException.class)
                .isThrownBy(() -> bundle(type, "first\n" + entry))
                .withMessageStartingWith(type.getName() + ".t(")
                .withMessageContaining(why)
                .satisfies(e -> assertThat(e.description()).containsOnlyOnce("<string>:3: "));
    }

    interface Base<T> {
        String inherited(T value);
    }

    interface Everything extends Base<Customer> {
        String shippedHtml(String name);

        String signOff();

        @CatalogText("shipped.html")
        Text template();

        String kotlin(String name);

        default String both(String... names) {
            return shippedHtml(names[0]) + signOff();
        }

        @Override
        String toString();

        /** As Kotlin before 2.2 compiles a method with a body. */
        final class DefaultImpls {
            public static String kotlin(Everything self, String name) {
                return self.signOff() + name;
            }
        }
    }

    @Test
    void labelsHandlesBodiesAndHtml() {
        Everything bundle = TextBundles.of(
                Everything.class,
                TextCatalog.parse(
                        "[shipped.html]\n<a title=\"{name}\">{name}</a>\n\n[Sign off]\n!\n\n[inherited]\n{name}"));
        String escaped = "&quot;&gt;&lt;script&gt;&amp;&#39;";
        assertThat(bundle.both("\"><script>&'")).isEqualTo("<a title=\"" + escaped + "\">" + escaped + "</a>!");
        Map.of("&", "&amp;", "<", "&lt;", ">", "&gt;", "\"", "&quot;", "'", "&#39;")
                .forEach((alone, entity) -> assertThat(bundle.template().format(Map.of("name", "a" + alone)))
                        .endsWith(entity + "</a>"));
        assertThat(List.of(bundle.kotlin("x"), bundle.inherited(new Customer("<"))))
                .containsExactly("!x", "<");
        assertThat(bundle)
                .isEqualTo(bundle)
                .hasSameHashCodeAs(bundle)
                .isNotEqualTo("")
                .asString()
                .contains("Everything");
    }

    interface Faulty {
        String welcom();

        String signOff();

        int count();

        Text handle(String name);

        String twice(Locale one, Locale other);
    }

    @Test
    void everyErrorComesInOneReportWithItsOwnFix() {
        assertThatThrownBy(() -> TextBundles.of(Faulty.class, TextCatalog.parse("[welcome]\n[sign.off]\n[sign-off]\n")))
                .hasMessageContainingAll(
                        "Did you mean [welcome]?",
                        "matches several labels: [sign.off], [sign-off]",
                        "It returns int.\n    Fix: Return String",
                        "It returns Text.\n    Fix: Return String",
                        "two Locale parameters, but only one can apply to the call.\n    Fix: Keep one.")
                .hasMessageEndingWith("\nCorrect the 5 errors above.");
        assertThatThrownBy(() -> TextBundles.of(Customer.class, TextCatalog.parse("")))
                .hasMessageContaining("Make it an interface");
    }

    @Test
    void namesThatTheCompilerDroppedAreAnErrorOnlyWhereTheyAreNeeded(@TempDir Path dir) throws Exception {
        Path source = Files.writeString(dir.resolve("Bare.java"), "public interface Bare { String t(String name); }");
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {dir.toUri().toURL()})) {
            Class<?> type = loader.loadClass("Bare");
            assertThatThrownBy(() -> bundle(type, "{name}")).hasMessageContaining("-parameters");
            assertThat(type.getMethod("t", String.class).invoke(bundle(type, "{0}"), "x"))
                    .isEqualTo("x");
        }
    }

    @Test
    void missingNamesAreOneErrorThatSaysWhatToAdd(@TempDir Path dir) throws Exception {
        List<String> labels = IntStream.range(0, 30).mapToObj(i -> "t" + i).toList();
        String methods = labels.stream()
                .map(label -> "String " + label + "(String a, int b);")
                .collect(Collectors.joining());
        Path source = Files.writeString(dir.resolve("Bare.java"), "public interface Bare {" + methods + "}");
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        TextCatalog catalog = TextCatalog.parse(labels.stream()
                .map(label -> "[" + label + "]\n{a} {b,number}\n")
                .collect(Collectors.joining()));
        try (URLClassLoader loader = new URLClassLoader(new URL[] {dir.toUri().toURL()})) {
            assertThat(catchThrowable(() -> TextBundles.of(loader.loadClass("Bare"), catalog))
                            .getMessage())
                    .containsOnlyOnce("compiled without parameter names")
                    .contains("Bare.t0(String, int),\n", "and 27 more:", "<maven.compiler.parameters>true")
                    .contains("options.compilerArgs.add(\"-parameters\")")
                    .hasLineCount(9);
        }
    }

    interface Sharing {
        String first(String name);

        String second(String name, int count);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{nmae}", "{include.nope}", "{name,select}", "{name,number}"})
    void aMistakeInASharedEntryIsReportedOnce(String mistake) {
        TextCatalog catalog =
                TextCatalog.parse("[first]\n{include.footer}\n[second]\n{include.footer}\n[footer]\n" + mistake);
        assertThat(catchThrowable(() -> TextBundles.of(Sharing.class, catalog)).getMessage())
                .containsOnlyOnce("<string>:6: In [footer], {")
                .containsSubsequence("Sharing.first(String name),\n", "Sharing.second(String name, int count):\n");
    }
}
