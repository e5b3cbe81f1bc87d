package io.github.textcat;

import static io.github.textcat.PlaceholdersTest.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ibm.icu.util.CurrencyAmount;
import io.github.textcat.spring.TextBundles;
import java.math.BigDecimal;
import java.text.MessageFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.javamoney.moneta.FastMoney;
import org.javamoney.moneta.Money;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Amounts, zones, and values whose {@code toString()} is for programmers. */
class NumbersDatesAndMoneyTest {

    private static final Instant LATE = Instant.parse("2031-03-04T23:30:00Z");
    private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");

    static Stream<Arguments> printed() {
        BigDecimal total = new BigDecimal("1250.50");
        return Stream.of(
                Arguments.of("{a,currency,USD}", "de", total, "1.250,50 $"),
                Arguments.of("{a,currency,JPY}", "en-US", 1200, "¥1,200"),
                Arguments.of("{a,currency,KWD}", "en-US", 1.5, "KWD 1.500"),
                Arguments.of("{a,currency,EUR}", "ja-JP", total, "€1,250.50"),
                Arguments.of("{a,currency,euro} {a,currency,code}", "en-US", 5, "€5.00 £5.00"),
                Arguments.of("{a,currency}", "de", Money.of(total, "USD"), "1.250,50 $"),
                Arguments.of("{a,currency,EUR}", "de", FastMoney.of(2, "EUR"), "2,00 €"),
                Arguments.of("{a,currency}", "en-US", new CurrencyAmount(1200, Currency.getInstance("JPY")), "¥1,200"),
                Arguments.of("{a,date,::yMMMd}", "en-US", LocalDate.of(2031, 3, 4), "Mar 4, 2031"),
                Arguments.of("{a,date,::yMMMd}", "en-US", LocalDate.of(1500, 3, 1), "Mar 1, 1500"),
                Arguments.of("{a,date,::yMMMM}", "de", YearMonth.of(2031, 3), "März 2031"),
                Arguments.of("{a,time,::Hm}", "de", LocalTime.of(8, 5), "08:05"),
                Arguments.of("{a,number,::.00}", "en-US", 1234.5, "1,234.50"),
                Arguments.of("{a}", "en", new BigDecimal("2E+2"), "200"),
                Arguments.of("{a}", "en", new BigDecimal("0E-8"), "0.00000000"),
                Arguments.of("{a}", "en", new String[] {"x", "y"}, "[x, y]"),
                Arguments.of("{a}", "en", new int[] {1, 2}, "[1, 2]"),
                Arguments.of("{a} {a,select,x{yes} other{no}}", "en", Optional.of("x"), "x yes"),
                Arguments.of("{a,number} {a,plural,other{#}}", "en", OptionalInt.of(1000), "1,000 1,000"),
                Arguments.of("({a})", "en", Optional.empty(), "()"),
                Arguments.of(
                        "{a} {a,number} {a,currency,EUR} {a,plural,other{#}} {a,number,::.0}",
                        "en",
                        new BigDecimal("1E+999999999"),
                        "1E+999999999 1E+999999999 1E+999999999 ∞ ∞"),
                Arguments.of(
                        "{a} {a,number} {a,plural,other{#}}",
                        "en",
                        new BigDecimal("1E-999999999"),
                        "1E-999999999 0 0"));
    }

    @ParameterizedTest
    @MethodSource("printed")
    void prints(String entry, String tag, Object value, String result) {
        Map<String, Object> values = Map.of("a", value, "euro", Currency.getInstance("EUR"), "code", "GBP");
        assertThat(text(entry).in(Locale.forLanguageTag(tag)).format(values).replace('\u00A0', ' '))
                .isEqualTo(result);
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                Arguments.of("{a,currency}", 5, "has no currency"),
                Arguments.of("{a,currency,EUR}", "5", "needs a number"),
                Arguments.of("{a,currency,EUR}", Money.of(1, "USD"), "amount in USD"),
                Arguments.of("{a,currency,usd}", 5, "in capitals"),
                Arguments.of("{a,currency,a}", 5, "'5' is not an ISO currency code"),
                Arguments.of("{a,currency,EUX}", 5, "currency isn't valid"),
                Arguments.of("{a,list,nor}", List.of(), "list style"),
                Arguments.of("{a,time,::Hm}", LocalDate.EPOCH, "with the fields"),
                Arguments.of("{a,date,::yMd}", LocalTime.NOON, "with the fields"),
                Arguments.of("{a,date,::" + "g".repeat(150) + "}", LocalDate.EPOCH, "skeleton isn't valid"),
                Arguments.of("{a,date,::y-M}", LocalDate.EPOCH, "skeleton isn't valid"),
                Arguments.of("{a,number,::scale/1E999999999}", 1, "skeleton isn't valid"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void refuses(String entry, Object value, String why) {
        assertThatThrownBy(() -> text(entry).format(Map.of("a", value)))
                .hasMessageStartingWith("<string>:2: ")
                .hasMessageContaining(why);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{0,time,HH:mm}", "{0,time,::Hm}"})
    void aZoneShiftsInstantsAndNothingElse(String entry) {
        for (ZoneId zone : List.of(TOKYO, ZoneId.of("UTC+9"), ZoneOffset.ofHours(9))) {
            Text text = text(entry).in(zone).escaping(value -> value).in(Locale.GERMANY);
            assertThat(Stream.of(LATE, Date.from(LATE), LATE.toEpochMilli(), java.sql.Timestamp.from(LATE))
                            .map(text::format))
                    .containsOnly("08:30");
            assertThat(Stream.of(
                                    LATE.atZone(ZoneOffset.UTC),
                                    LATE.atOffset(ZoneOffset.UTC),
                                    LocalDateTime.of(2031, 3, 4, 23, 30),
                                    java.sql.Time.valueOf("23:30:00"))
                            .map(text::format))
                    .containsOnly("23:30");
        }
    }

    @Test
    void aSqlDateKeepsItsDayAndANumberedDateFollowsTheZone() {
        assertThat(text("{0,date,yyyy-MM-dd} {0,date,::d}")
                        .in(ZoneOffset.ofHours(-12))
                        .format(java.sql.Date.valueOf("2031-03-04")))
                .isEqualTo("2031-03-04 4");
        assertThat(text("{0}").in(TOKYO).in(Locale.GERMANY).format(Date.from(LATE)))
                .isEqualTo("05.03.31, 08:30");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ar", "ar-EG", "ar-MA", "fa", "mr", "bn", "ne", "th-TH-u-nu-thai"})
    void aCountHasTheDigitsOfTheNumbersAroundIt(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        assertThat(text("{0} {0,plural,other{#}}").in(locale).format(12))
                .isEqualTo(new MessageFormat("{0} {0}", locale).format(new Object[] {12}));
    }

    interface Dated {
        String t(Date d);
    }

    @Test
    void aPatternThatTheValuesKindCannotUseIsExplained() {
        TextCatalog catalog = TextCatalog.parse("[t]\n{d,date,yyyy QQQ}\n[zone]\n{0,time,ZZZZZZ}");
        assertThatThrownBy(() -> catalog.text("t").format(Map.of("d", new Date(0))))
                .hasMessageContainingAll("can't print a java.util.Date", "'Q'", "pass a java.time value");
        assertThatThrownBy(() -> TextBundles.of(Dated.class, catalog)).hasMessageContaining("'Q'");
        assertThatThrownBy(() -> catalog.text("zone").format(Instant.EPOCH))
                .hasMessageContainingAll("letters: Z", "pass a java.util.Date");
    }

    @Test
    void aPatternIsNeverTakenForASkeleton() {
        assertThat(TextCatalog.parse("[t]\n{0,number,::.00} {0,number,skeleton .00}")
                        .text("t")
                        .in(Locale.US)
                        .format(1))
                .isEqualTo("1.00 skeleton 1.00");
    }

    @Test
    void skeletonsAgreeWithIcu() {
        Random random = new Random(11);
        List<String> entries = Stream.concat(
                        Stream.of(
                                        ".00",
                                        "percent",
                                        "compact-short",
                                        "compact-long",
                                        "currency/EUR",
                                        "@@#",
                                        "unit/kilometer",
                                        "sign-always group-off",
                                        "scientific",
                                        "scale/100 .#")
                                .map(skeleton -> "{0,number,::" + skeleton + "}"),
                        Stream.of("yMMMd", "yMMMMEEEEd", "Md", "jm", "Hms", "yQQQ", "yMdjmz", "GyMMM", "Bhm")
                                .map(skeleton -> "{1,date,::" + skeleton + "}"))
                .toList();
        List<String> tags = List.of("en-US", "de", "fr-CA", "ja", "ar-EG", "hi-IN", "ru", "th-TH");
        for (int round = 0; round < 1500; round++) {
            String entry = entries.get(random.nextInt(entries.size()));
            Locale locale = Locale.forLanguageTag(tags.get(random.nextInt(tags.size())));
            Object number = List.<Object>of(
                            random.nextInt(), random.nextGaussian() * 1e4, BigDecimal.valueOf(random.nextLong(), 6))
                    .get(round % 3);
            Date date = new Date(random.nextInt(Integer.MAX_VALUE) * 1000L);
            assertThat(text(entry).in(locale).format(number, round % 2 == 0 ? date : date.toInstant()))
                    .as("%s in %s, round %d", entry, locale, round)
                    .isEqualTo(new com.ibm.icu.text.MessageFormat(entry, locale).format(new Object[] {number, date}));
        }
    }

    @Test
    void lettersAfterAnAmountAreSetApartAsTheyAreBeforeIt() {
        TextCatalog khmer =
                TextCatalog.parse("[t]\n{0,currency,CHF} {0,currency,EUR}").in(Locale.forLanguageTag("km"));
        assertThat(khmer.text("t").format(5)).matches("5.00\u00A0CHF 5.00€");
    }

    @Test
    void aDecimalThatRoundsToZeroHasNoSign() {
        // The nearest double is a little further from zero, and would round to a cent.
        TextCatalog catalog = TextCatalog.parse("[t]\n{0,currency,USD}").in(Locale.US);
        assertThat(catalog.text("t").format(new BigDecimal("-0.005"))).isEqualTo("$0.00");
    }
}
