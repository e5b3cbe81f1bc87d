package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ibm.icu.util.Currency;
import com.ibm.icu.util.CurrencyAmount;
import io.github.textcat.spring.TextBundles;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.javamoney.moneta.Money;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConditionsTest {

    record Customer(String name, String coupon) {}

    record Order(Customer customer) {}

    private static Text text(String entry, Newline newline) {
        return TextCatalog.load(
                        new StringReader("[nothing]\n[t <<END]\n" + entry + "\n[END]"),
                        ReadOptions.defaults().withNewline(newline))
                .text("t");
    }

    private static Text text(String entry) {
        return text(entry, Newline.LF);
    }

    static Stream<Object> falseValues() {
        Iterable<Object> none = Collections::emptyIterator;
        return Stream.of(
                null,
                false,
                0,
                0L,
                -0.0,
                new BigDecimal("0.00"),
                "",
                new StringBuilder(),
                Html.trusted(""),
                Money.of(0, "EUR"),
                Optional.of(new CurrencyAmount(0.0, Currency.getInstance("EUR"))),
                Optional.empty(),
                Optional.of(false),
                OptionalInt.empty(),
                List.of(),
                none,
                new int[0],
                Map.of());
    }

    static Stream<Object> trueValues() {
        return Stream.of(
                true,
                -1,
                0.1,
                Money.of(new BigDecimal("0.001"), "EUR"),
                new BigDecimal("1E-400"),
                " ",
                "false",
                "0",
                Optional.of("a"),
                List.of(false),
                new int[1],
                Map.of(0, 0),
                Duration.ZERO);
    }

    @ParameterizedTest
    @MethodSource("falseValues")
    void theseAreFalse(Object value) {
        assertThat(text("{x,if,then{yes} else{no}}").format(Collections.singletonMap("x", value)))
                .isEqualTo("no");
    }

    @ParameterizedTest
    @MethodSource("trueValues")
    void theseAreTrue(Object value) {
        assertThat(text("{x,if,else{no} then{yes}}").format(Map.of("x", value))).isEqualTo("yes");
    }

    @Test
    void aMissingKeyOrANullOnTheWayIsFalseButAMissingPropertyIsAnError() {
        assertThat(text("{a,if,else{1}}{m.k.j,if,else{2}}").format(Map.of("m", Map.of())))
                .isEqualTo("12");
        assertThat(text("{customer.coupon,if,else{none}}").format(new Order(null)))
                .isEqualTo("none");
        assertThatThrownBy(() -> text("{customer.cupon,if,else{none}}").format(new Order(new Customer("Ada", null))))
                .hasMessageContainingAll("<reader>:3: ", "did you mean coupon?");
    }

    /** A bar is a line break, ? is a false condition, and @ includes an empty entry. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            A||?||B                               ~ A||B
            A||?||?||B                            ~ A||B
            A||?|@||B                             ~ A||B
            A|?|B                                 ~ A|B
            A|?||B                                ~ A||B
            A||?|B                                ~ A||B
            A|||?||B                              ~ A|||B
            ?||@||B                               ~ B
            A||?||@                               ~ A
            A||?|                                 ~ A|
            A|  ?  |  B                           ~ A|  B
            A| |?| |B                             ~ A| |B
            A||x ?||B                             ~ A||x ||B
            A||? ?||B                             ~ A||B
            A||{no,if,then{|x|y|}}||B             ~ A||B
            A||{yes,if,then{|x|y|  }}||B          ~ A||x|y||B
            A|{yes,if,then{||x||}}|B              ~ A||x||B
            A||{no,if,then{|x|} else{|  y|}}||B   ~ A||  y||B
            A||{yes,if,then{|?|}}||B              ~ A||B
            A||{yes,if,then{|?||x||@|}}||B        ~ A||x||B
            A||{yes,if,then{|}}||B                ~ A||B
            {mixed,each,x{{x,if,then{- {x}}}}}    ~ - a|- b
            A|{blanks,each,x{{x,if,then{-}}}}|B   ~ A|B
            {mixed,each,x{-{x}|{x,if,then{!}}}}   ~ -a|!|-|-b|!
            {mixed,each,x{{x,if,then{!}}|-{x}}}   ~ !|-a|-|!|-b
            {mixed,each,x{{x,if,then{{x}}}} between{,}} ~ a,,b
            {mixed,each,x{-{x}||?} between{||}}   ~ -a||-||-b
            env:|  {yes,if,then{|  x|  y|  }}     ~ env:|  x|  y
            A|  {no,if,then{|  x|  } else{y}}|B   ~ A|  y|B
            A|  {no,if,then{x} else{|  y|  }}|B   ~ A|  y|B
            A|  {yes,if,then{x} else{|  y|  }}|B  ~ A|  x|B
            A|  {no,if,then{|  x|  } else{?}}|B   ~ A|B
            A|{yes,if,then{ \u200B|x|}}|B         ~ A|x|B
            {yes,if,then{|One||?|}}|Three         ~ One||Three
            {yes,if,then{|One||?|}}||Three        ~ One||Three
            A|{yes,select,other{x|?}}|B           ~ A|x|B
            A|{yes,select,other{?}}|B             ~ A||B
            A{yes,if,then{?|x}}                   ~ A|x
            {yes,if,then{|x|?|}} B                ~ x B
            {body}|?                              ~ x||
            A||{no,select,other{}}||B             ~ A||||B
            A||{none,each,x{{x}}}||B              ~ A||||B
            """)
    void aLineThatPrintsNothingLeavesNoGap(String entry, String expected) {
        String written = entry.replace("?", "{no,if,then{text}}").replace("@", "{include.nothing}");
        for (String newline : List.of("\n", "\r\n", "\r", "\n\r")) {
            Map<String, ?> arguments = Map.of(
                    "yes",
                    true,
                    "no",
                    false,
                    "none",
                    List.of(),
                    "mixed",
                    List.of("a", "", "b"),
                    "blanks",
                    List.of("", ""),
                    "body",
                    "x" + newline + newline);
            String file = ("[nothing]|[t <<END]|" + written + "|[END]").replace("|", newline);
            Text text = TextCatalog.load(
                            new StringReader(file), ReadOptions.defaults().withNewline(Newline.RAW))
                    .text("t");
            assertThat(text.format(arguments)).isEqualTo(expected.replace("|", newline));
        }
    }

    @Test
    void anIfWithNoBranchIsTextAndOneWithAWrongBranchIsMalformed() {
        assertThat(text("{a,if} {a, if, b} {{a,if,then{x}}}").format(Map.of("a", 1)))
                .isEqualTo("{a,if} {a, if, b} {a,if,then{x}}");
        assertThatThrownBy(() -> text("{a,if,then{x} other{y}}").format(Map.of()))
                .hasMessageContaining("can only have the branches then{...} and else{...}");
    }

    @Test
    void aMalformedIfIsOnlyAHint() {
        TextCatalog catalog = TextCatalog.parse("[t]\n{a,if,then{x}");
        assertThat(catalog.problems()).isEmpty();
        assertThat(catalog.hints()).singleElement().asString().contains("never closed");
    }

    @Test
    void aPluralCountsACollection() {
        Text text = text("{x,plural,=0{none} one{one item} other{# items}}");
        assertThat(Stream.of(List.of(), Set.of(1), new int[3], Map.of(1, 1, 2, 2))
                        .map(value -> text.format(Map.of("x", value))))
                .containsExactly("none", "one item", "3 items", "2 items");
    }

    interface Texts {
        String t(Order order);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {customer,if}                          ~ Write {customer,if,then{...} else{...}}
            {customer,if,yes{a} no{b}}             ~ Write {customer,if,then{...} else{...}}
            {customer,if then{a}}                  ~ is malformed
            {custmer,if,then{a}}                   ~ did you mean customer?
            {customer,if,else{{customer.nmae}}}    ~ did you mean name?
            {custmer.name,url}                     ~ did you mean customer?
            {customer.name,plural,other{#}}        ~ needs a Number or a collection
            """)
    void aBundleRefuses(String entry, String why) {
        assertThatThrownBy(() -> TextBundles.of(Texts.class, TextCatalog.parse("[t]\n" + entry)))
                .hasMessageContainingAll("<string>:2: ", why);
    }

    @Test
    void aBundlesNullArgumentIsFalse() {
        Texts texts = TextBundles.of(
                Texts.class, TextCatalog.parse("[t]\n{customer.name,if,then{{customer.name}} else{you}}"));
        assertThat(List.of(texts.t(null), texts.t(new Order(null)), texts.t(new Order(new Customer("Ada", null)))))
                .containsExactly("you", "you", "Ada");
    }
}
