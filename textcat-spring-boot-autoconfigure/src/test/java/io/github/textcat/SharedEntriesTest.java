package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.spring.TextBundles;
import java.math.BigDecimal;
import java.text.MessageFormat;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/** An entry is bound once for each kind of caller, and calls reuse a buffer. Neither may carry anything from call to call. */
class SharedEntriesTest {

    public record Line(String name, List<Integer> sizes) {}

    public record Order(String name, List<Line> lines) {}

    interface Texts {
        String first(String name, List<Line> lines);

        String second(Locale locale, List<Line> lines, String name);

        String lone(Order order);

        String renamed(List<Line> name);

        String typed(BigDecimal total, Date due, Locale locale, ZoneId zone);

        String any(Object value);

        String wrapped(Object order);
    }

    private static final List<Line> LINES = List.of(new Line("Tea", List.of(1, 2)), new Line("Cake", List.of(3)));
    private static final String ALL = "Ada: Tea 1/2 for Ada, Cake 3 for Ada";

    private final TextCatalog catalog = TextCatalog.parse("""
            [first]
            {include.all}
            [second]
            {include.all}
            [lone]
            {include.all}
            [all]
            {name}: {lines,each,line{{include.row} for {name}} between{, }}
            [row]
            {line.name} {line.sizes,each,name{{name}} between{/}}
            [renamed]
            {name,each,line{{include.row}} between{ {name,each,other{.} between{}} }}
            [typed]
            {total,number,#,##0.00} {due,date,long}
            [wrapped]
            {include.all}
            [any]
            before {value} after""");
    private final Texts texts = TextBundles.of(Texts.class, catalog);

    @Test
    void eachCallerFindsItsOwnArguments() {
        for (int round = 0; round < 2; round++) {
            assertThat(texts.first("Ada", LINES)).isEqualTo(ALL);
            assertThat(texts.second(Locale.US, LINES, "Ada")).isEqualTo(ALL);
            assertThat(texts.lone(new Order("Ada", LINES))).isEqualTo(ALL);
            assertThat(catalog.text("all").format(Map.of("name", "Ada", "lines", LINES)))
                    .isEqualTo(ALL);
            assertThat(texts.wrapped(Optional.of(Optional.of(new Order("Ada", LINES)))))
                    .isEqualTo(ALL);
            assertThat(catalog.text("all").format(new Order("Ada", LINES))).isEqualTo(ALL);
        }
    }

    @Test
    void aLoopInASeparatorLeavesTheElementAlone() {
        assertThat(texts.renamed(LINES)).isEqualTo("Tea 1/2 .. Cake 3");
    }

    @Test
    void aValueMayFillAnotherEntryWhileItIsPrinted() {
        Object nested = new Object() {
            @Override
            public String toString() {
                return texts.first("Ada", LINES);
            }
        };

        assertThat(texts.any("warm")).isEqualTo("before warm after");
        assertThat(texts.any(nested)).isEqualTo("before " + ALL + " after");
    }

    @Test
    void aFailedOrLongCallLeavesNothingBehind() {
        String large = "世".repeat(100_000);

        assertThatThrownBy(() -> texts.first("secret", null)).isInstanceOf(TextCatalogException.class);
        assertThat(texts.any("x")).isEqualTo("before x after");
        assertThat(texts.any(large)).isEqualTo("before " + large + " after");
        assertThat(texts.any("")).isEqualTo("before  after");
    }

    @Test
    void threadsThatBindAtOnceGetTheirOwnResults() throws Exception {
        List<Callable<Integer>> callers = new ArrayList<>();
        for (Locale locale : List.of(Locale.US, Locale.GERMANY, Locale.JAPAN, Locale.forLanguageTag("ar-EG"))) {
            callers.add(() -> call(locale));
            callers.add(() -> call(locale));
        }
        ExecutorService threads = Executors.newFixedThreadPool(callers.size());
        try {
            for (Future<Integer> calls : threads.invokeAll(callers)) {
                assertThat(calls.get()).isEqualTo(2000);
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private int call(Locale locale) {
        MessageFormat jdk = new MessageFormat("{0,number,#,##0.00} {1,date,long}", locale);
        Random random = new Random(locale.hashCode());
        int calls = 0;
        for (; calls < 2000; calls++) {
            BigDecimal total = BigDecimal.valueOf(random.nextInt(), 2);
            Date due = new Date(random.nextInt(2_000_000_000) * 1000L);
            assertThat(texts.typed(total, due, locale, ZoneId.systemDefault()))
                    .isEqualTo(jdk.format(new Object[] {total, due}));
            assertThat(texts.second(locale, LINES, "n" + calls)).isEqualTo(ALL.replace("Ada", "n" + calls));
            assertThat(texts.lone(new Order("o" + calls, LINES))).isEqualTo(ALL.replace("Ada", "o" + calls));
        }
        return calls;
    }
}
