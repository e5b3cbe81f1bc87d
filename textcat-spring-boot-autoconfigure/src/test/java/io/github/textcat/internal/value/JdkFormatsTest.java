package io.github.textcat.internal.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;

import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import java.math.BigDecimal;
import java.text.DateFormat;
import java.text.DecimalFormat;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded: textcat prints everyday numbers and dates itself, and must print them as the JDK does in every locale. */
@Tag("slow")
class JdkFormatsTest {

    private static final List<Locale> LOCALES = Stream.of(Locale.getAvailableLocales())
            .sorted(Comparator.comparing(Locale::toString))
            .toList();

    private final Random random = new Random(14);

    private Object number() {
        long digits = random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(15));
        return List.<Object>of(
                        digits,
                        (int) digits,
                        BigDecimal.valueOf(digits, random.nextInt(9) - 2),
                        digits / 1000.0,
                        digits / 8.0,
                        random.nextGaussian() * 1e-3,
                        -0.0,
                        (float) digits,
                        Double.NaN)
                .get(random.nextInt(9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ",number,integer",
                ",number,currency",
                ",number,percent",
                ",number,#,##0.00",
                ",number,#.##",
                ",number,000",
                ",number,#,#0.;(#)",
                ",number,0.0E0",
                ",number,0.0# 'kg'"
            })
    void numbers(String style) {
        Text text = text("{0" + style + "}");
        for (Locale locale : LOCALES) {
            MessageFormat jdk = new MessageFormat("{0" + style + "}", locale);
            for (int i = 0; i < 25; i++) {
                Object[] number = {number()};
                assertThat(text.in(locale).format(number))
                        .as("%s in %s", number[0], locale)
                        .isEqualTo(jdk.format(number));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,short",
                "date,medium",
                "date,long",
                "date,full",
                "time,short",
                "time,medium",
                "date,MMMM",
                "date,E d MMM yy 'o''clock' hh:mm a",
                "date,yyyyy-M-ddd"
            })
    void dates(String style) {
        Text text = text("{0," + style + "}");
        List<String> zones = List.copyOf(new TreeSet<>(ZoneId.getAvailableZoneIds()));
        for (Locale locale : LOCALES) {
            DateFormat legacy = (DateFormat) new MessageFormat("{0," + style + "}", locale).getFormats()[0];
            DateTimeFormatter modern = modern(style.split(",", 2), locale);
            for (int i = 0; i < 6; i++) {
                ZoneId zone = ZoneId.of(zones.get(random.nextInt(zones.size())));
                Instant instant = Instant.ofEpochSecond(random.nextLong(-500_000_000L, 2_500_000_000L));
                legacy.setTimeZone(TimeZone.getTimeZone(zone));
                assertThat(text.in(locale).in(zone).format(Date.from(instant)))
                        .as("%s at %s in %s", instant, zone, locale)
                        .isEqualTo(legacy.format(Date.from(instant)));
                if (modern != null) {
                    assertThat(text.in(locale).in(zone).format(instant))
                            .as("%s at %s in %s", instant, zone, locale)
                            .isEqualTo(modern.format(instant.atZone(zone)));
                }
            }
        }
    }

    /** The tests above would also pass if every value went to the JDK's format, which is several times slower. */
    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "fr-FR", "ja-JP", "ar-EG"})
    void everydayValuesNeverCopyTheJdksFormat(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        for (NumberFormat format :
                List.of(NumberFormat.getInstance(locale), NumberFormat.getCurrencyInstance(locale))) {
            NumberFormat watched = spy(format);
            NumberStyle style = new NumberStyle(watched, true);
            clearInvocations(watched);
            for (Number number : List.of(7, -1234L, 12.34, new BigDecimal("1234.50"))) {
                assertThat(print(style, number)).isEqualTo(format.format(number));
            }
            verify(watched, never()).clone();
        }
    }

    @Test
    void theFormatThatThreadsCopyIsNeverUsedItself() {
        NumberFormat shared = mock(DecimalFormat.class, delegatesTo(NumberFormat.getInstance(Locale.US)));
        assertThat(print(new NumberStyle(shared, true), 1234.5f)).isEqualTo("1,234.5");
        assertThat(mockingDetails(shared).getInvocations())
                .map(call -> call.getMethod().getName())
                .contains("clone")
                .doesNotContain("format");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "ru-RU", "ja-JP", "ar-EG"})
    void everydayDatesNeverCopyTheJdksFormat(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        DateFormat watched = spy(DateFormat.getDateInstance(DateFormat.FULL, locale));
        LegacyDateStyle style = new LegacyDateStyle(watched, locale);
        clearInvocations(watched);
        Date date = new Date(1_800_000_000_000L);
        TextBuffer printed = new TextBuffer(0);

        style.print(date, FormatContext.TRIAL, printed);

        verify(watched, never()).clone();
        assertThat(printed).hasToString(watched.format(date));
    }

    private static String print(NumberStyle style, Number number) {
        TextBuffer printed = new TextBuffer(0);
        style.print(number, printed);
        return printed.toString();
    }

    private static Text text(String entry) {
        return TextCatalog.parse("[t]\n" + entry).text("t");
    }

    /** Null for a pattern that only SimpleDateFormat takes. */
    private static DateTimeFormatter modern(String[] style, Locale locale) {
        if (!style[1].matches("[a-z]+")) {
            return style[1].endsWith("ddd") ? null : DateTimeFormatter.ofPattern(style[1], locale);
        }
        FormatStyle named = FormatStyle.valueOf(style[1].toUpperCase(Locale.ROOT));
        return (style[0].equals("date")
                        ? DateTimeFormatter.ofLocalizedDate(named)
                        : DateTimeFormatter.ofLocalizedTime(named))
                .withLocale(locale);
    }
}
