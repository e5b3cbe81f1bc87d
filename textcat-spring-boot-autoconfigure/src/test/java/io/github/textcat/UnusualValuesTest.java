package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.hibernate.example.Managed;
import org.javamoney.moneta.Money;
import org.junit.jupiter.api.Test;

/** Values that few applications have, and whose handling no everyday test would miss. */
class UnusualValuesTest {

    private static String fill(String entry, Object value) {
        return TextCatalog.parse("[t]\n" + entry).in(Locale.US).text("t").format(Map.of("x", value));
    }

    static class Enhanced implements Managed {
        public String getName() {
            return "Ada";
        }

        @Override
        public Object getEntityEntry() {
            return "the session";
        }
    }

    @Test
    void anEnhancedEntityHidesTheFrameworksGetters() {
        assertThat(fill("{x.name}", new Enhanced())).isEqualTo("Ada");
        assertThatThrownBy(() -> fill("{x.entityEntry}", new Enhanced()))
                .hasMessageContaining("no property 'entityEntry'");
    }

    @Test
    void htmlIsEqualByItsMarkup() {
        assertThat(Html.trusted("<b>"))
                .isEqualTo(Html.trusted("<b>"))
                .hasSameHashCodeAs(Html.trusted("<b>"))
                .isNotEqualTo(Html.trusted("<i>"))
                .isNotEqualTo("<b>");
    }

    @Test
    void everyPrimitiveOptionalIsUnwrapped() {
        assertThat(Stream.of(
                        OptionalInt.of(1),
                        OptionalLong.of(2),
                        OptionalDouble.of(2.5),
                        OptionalInt.empty(),
                        OptionalLong.empty(),
                        OptionalDouble.empty()))
                .map(value -> fill("{x,if,then{{x}} else{none}}", value))
                .containsExactly("1", "2", "2.5", "none", "none", "none");
    }

    @Test
    void goldHasTwoDecimals() {
        assertThat(fill("{x,currency,XAU}", new BigDecimal("1.5"))).isEqualTo("XAU\u00A01.50");
    }

    @Test
    void aLongKeepsEveryDigitForItsPlural() {
        Text text = TextCatalog.parse("[t]\n{x,plural,one{один} few{два} other{{x,number}}}")
                .in(Locale.forLanguageTag("ru"))
                .text("t");
        assertThat(text.format(Map.of("x", 9_007_199_254_740_993L))).isEqualTo("два");
    }

    @Test
    void anAmountInAnotherCurrencyIsRefusedWithTheFix() {
        assertThatThrownBy(() -> fill("{x,currency,EUR}", Money.of(1, "USD")))
                .hasMessageContainingAll("an amount in USD, which isn't EUR", "Write {x,currency}");
    }
}
