package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.spring.TextBundles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;

/** Values that look harmless, and that are easy to print wrongly. */
class RealValuesTest {

    private static Text text(String entry) {
        return TextCatalog.parse("[t]\n" + entry).text("t").in(Locale.US);
    }

    /** Seeded. Ties are left out, which ICU rounds by a double's shortest digits and the JDK by its exact value. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "#",
                "{0}",
                "{0,number}",
                "{0,number,integer}",
                "{0,number,percent}",
                "{0,number,0.0}",
                "{0,number,0.0#}",
                "{0,number,#.##}",
                "# {0,number,0.0}",
                "{1} {0,number,0.00} #"
            })
    void aPluralsBranchFollowsThePrintedNumberAsInIcu(String printed, @TempDir Path dir) throws IOException {
        String entry = Stream.of("one", "few", "many", "other")
                .map(form -> form + "{" + form + ": " + printed + "}")
                .collect(Collectors.joining(" ", "{0,plural,", "}"));
        List<String> languages = List.of("en", "fr", "pl", "ru", "cs");
        for (String language : languages) {
            Files.writeString(dir.resolve("m_" + language + ".txt"), "[t]\n" + entry);
        }
        TextCatalog catalog = TextCatalog.load(dir);
        Random random = new Random(19);
        for (int round = 0; round < 1000; round++) {
            Locale locale = Locale.forLanguageTag(languages.get(round % languages.size()));
            int whole = random.nextInt(random.nextBoolean() ? 3 : 30);
            double fraction = List.of(0.0, 0.0, 0.01, 0.02, 0.2, 0.96, 0.9999).get(random.nextInt(7));
            Object[] arguments = {
                List.<Object>of(whole, whole + fraction, BigDecimal.valueOf(whole + fraction))
                        .get(round % 3),
                "x"
            };
            assertThat(catalog.in(locale).text("t").format(arguments).split(":")[0])
                    .as("%s in %s", arguments[0], locale)
                    .isEqualTo(new com.ibm.icu.text.MessageFormat(entry, locale)
                            .format(arguments)
                            .split(":")[0]);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {n,number,integer} ~ 1.2 ~ 1 day
            {n,number,0.0}     ~ 1.0 ~ 1.0 days
            {n}                ~ 1.0 ~ 1.0 days
            {n,number,::.00}   ~ 1.0 ~ 1.00 days
            {n,number,::.}     ~ 1.2 ~ 1 day
            {n,currency,USD}   ~ 1.0 ~ $1.00 days
            {n,currency,JPY}   ~ 1.2 ~ ¥1 day
            """)
    void aPluralAgreesWithItsNumber(String printed, double number, String expected) {
        assertThat(text("{n,plural,one{" + printed + " day} other{" + printed + " days}}")
                        .format(Map.of("n", number)))
                .isEqualTo(expected);
    }

    @Test
    void theJdkDecidesEveryZonesOffset() {
        Text skeleton = text("{0,time,::Hm}");
        for (String id : ZoneId.getAvailableZoneIds()) {
            for (String day : List.of("1975-07-15", "2027-01-15", "2027-07-15")) {
                ZonedDateTime time = LocalDate.parse(day).atTime(10, 0).atZone(ZoneId.of(id));
                assertThat(List.of(
                                skeleton.format(time),
                                skeleton.in(time.getZone()).format(time.toInstant())))
                        .as("%s", time)
                        .containsOnly("10:00");
            }
        }
        assertThat(text("{0,time,::Hmz}").format(ZonedDateTime.parse("2020-01-15T10:00-08:00[America/Vancouver]")))
                .isEqualTo("10:00 PST");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            en-US ~ CHF ~ 1234.5  ~ CHF_1,234.50
            en-US ~ CHF ~ -1234.5 ~ -CHF_1,234.50
            en-US ~ USD ~ 1234.5  ~ $1,234.50
            en-US ~ CAD ~ 1234.5  ~ CA$1,234.50
            de-DE ~ CHF ~ 1234.5  ~ 1.234,50_CHF
            ja-JP ~ SEK ~ 5       ~ SEK_5.00
            en-US ~ USD ~ -0.004  ~ $0.00
            en-US ~ USD ~ -0.0    ~ $0.00
            en-US ~ JPY ~ -0.5    ~ ¥0
            en-US ~ USD ~ -0.006  ~ -$0.01
            """)
    void anAmountIsSpacedAndSignedAsPeopleWriteIt(String tag, String code, String amount, String expected) {
        Text text = text("{0,currency," + code + "}").in(Locale.forLanguageTag(tag));
        assertThat(List.of(
                        text.format(new BigDecimal(amount)),
                        text.format(Double.valueOf(amount)),
                        text.format(Float.valueOf(amount))))
                .containsOnly(expected.replace('_', '\u00A0'));
    }

    @Test
    void aTimeInTheSkippedHourPrintsUnshifted() {
        LocalDateTime skipped = LocalDateTime.parse("2031-03-30T02:30");
        assertThat(text("{0,time,long}|{0,time,full}|{0,time,::jmz}")
                        .in(ZoneId.of("Europe/Berlin"))
                        .format(skipped)
                        .split("\\|"))
                .hasSize(3)
                .allMatch(time -> time.startsWith("2:30"));
    }

    @Test
    void indianGroupingNeedsASkeleton() {
        assertThat(text("{0,number} {0,number,::group-auto}")
                        .in(Locale.forLanguageTag("en-IN"))
                        .format(1234567))
                .isEqualTo("1,234,567 12,34,567");
    }

    interface Priced {
        BigDecimal getAmount();
    }

    record Invoice(long amount) implements Priced {
        @Override
        public BigDecimal getAmount() {
            return BigDecimal.valueOf(amount, 2);
        }
    }

    record Account(Priced last, List<Priced> all) {}

    interface Bills {
        String lone(Priced priced);

        String both(Priced priced, Invoice invoice, Account account);
    }

    @Test
    void aCallReadsTheGetterThatWasChecked() {
        Bills bills = TextBundles.of(
                Bills.class,
                TextCatalog.parse(
                        "[lone]\n{amount}\n[both]\n{priced.amount} {invoice.amount} {account.last.amount} {account.all,each,p{{p.amount} {include.row}}}\n[row]\n{p.amount}"));
        Invoice invoice = new Invoice(1250);
        for (int call = 0; call < 2; call++) {
            assertThat(bills.lone(invoice)).isEqualTo("12.50");
            assertThat(bills.both(invoice, invoice, new Account(invoice, List.of(invoice))))
                    .isEqualTo("12.50 1250 12.50 12.50 12.50");
        }
    }

    sealed interface Party {
        String name();

        String delete();
    }

    record Person(String name) implements Party {
        @Override
        public String delete() {
            return "deleted";
        }
    }

    interface Attachments {
        String t(Party party, Resource file);
    }

    @Test
    void aSealedInterfacesComponentsAndAResourcesNameAreProperties() {
        Resource file = new ClassPathResource("a/report.pdf");
        assertThat(TextBundles.of(Attachments.class, TextCatalog.parse("[t]\n{party.name} {file.filename}"))
                        .t(new Person("Ada"), file))
                .isEqualTo("Ada report.pdf");
        assertThatThrownBy(() -> TextBundles.of(Attachments.class, TextCatalog.parse("[t]\n{party.delete}")))
                .hasMessageContaining("delete(), but that is no record component or getter");
    }
}
