package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.textcat.Text;
import java.io.IOException;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.i18n.LocaleContextHolder;

class LocalesTest extends ContextTestSupport {

    private void writeTranslations(String... suffixes) throws IOException {
        for (String suffix : suffixes) {
            write("t" + suffix + ".txt", "[a]\n" + suffix);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "de-CH,_de_CH",
        "de-AT,_de",
        "de-Latn-CH-1996,_de_CH",
        "de-u-co-phonebk,_de",
        "zh-TW,_zh_Hant",
        "zh-HK,_zh_Hant",
        "zh-Hans,_zh_CN",
        "zh-Hans-MY,''",
        "nb-NO,_no",
        "nn,_no",
        "iw,_iw",
        "he-IL,_iw",
        "sr-Latn-RS,_sr_Latn",
        "sr,''",
        "ca-ES-valencia,_ca_ES_valencia",
        "fr,''"
    })
    void fallsBackAlongTheJdksChain(String tag, String suffix) throws IOException {
        writeTranslations("", "_de", "_de_CH", "_zh_Hant", "_zh_CN", "_no", "_iw", "_sr_Latn", "_ca_ES_valencia");
        runner().run(context -> assertThat(get(context, "a", tag)).isEqualTo(suffix));
    }

    @Test
    void fallbackIsPerLabelAndEndsWithTheDefaultLocale() throws IOException {
        write("t.txt", "[a]\nbase\n[b]\nbase");
        write("t_fr.txt", "[a]\nfr");
        write("t_de.txt", "[b]\nde\n[c]\nde");
        runner("textcat.default-locale=de").run(context -> {
            assertThat(catalog(context).in(Locale.FRENCH).asMap())
                    .containsOnly(entry("a", "fr"), entry("b", "base"), entry("c", "de"));
            assertThat(catalog(context).get("b")).isEqualTo("de");
        });
    }

    @Test
    void theThreadsLocaleCountsAndTheHostsNever() throws IOException {
        writeTranslations("", "_es", "_de");
        withHostLocale(
                Locale.forLanguageTag("es"),
                () -> runner().run(context -> {
                    Text text = catalog(context).text("a");
                    assertThat(text.get()).isEmpty();
                    assertThat(context.getMessage("a", null, Locale.ENGLISH)).isEmpty();
                    assertThat(context.getMessage("a", null, null)).isEmpty();
                    LocaleContextHolder.setLocale(Locale.GERMANY);
                    assertThat(text.get()).isEqualTo("_de");
                    assertThat(text.origin()).hasToString("t_de.txt:1");
                    assertThat(text.in(Locale.ENGLISH).get()).isEmpty();
                }));
    }

    @Test
    void aCatalogNeedsNoBaseFile() throws IOException {
        writeTranslations("_en", "_ja");
        runner().run(context -> {
            Text text = catalog(context).text("a");
            assertThat(text.in(Locale.JAPAN).get()).isEqualTo("_ja");
            assertThatThrownBy(text::get).hasMessageContainingAll("t_en.txt, t_ja.txt", "textcat.default-locale");
        });
    }

    @Test
    void aLocaleOrCodeNeverLeadsToAFile() throws IOException {
        write("in/t.txt", "[a]\nbase");
        runner("textcat.locations=" + location("in/t.txt")).run(context -> {
            write("in/t_fr.txt", "[a]\nnever loaded");
            assertThat(context.getMessage("a", null, Locale.FRENCH)).isEqualTo("base");
            assertThat(context.getMessage("../in/t_fr.txt", null, null, Locale.FRENCH))
                    .isNull();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"ru", "pl", "ar", "ar-EG"})
    void pluralsAgreeWithIcu(String tag) throws IOException {
        String entry = "{0,plural,=7{seven} zero{z #} one{o #} two{t #} few{f #} many{m #} other{x #}}"
                + " {0,plural,offset:1 one{o #} few{f #} other{x #}} {0,selectordinal,one{o #} other{x #}}";
        write("t.txt", "[a]\n{0}");
        write("t_" + tag + ".txt", "[a]\n" + entry);
        Locale locale = Locale.forLanguageTag(tag);
        // A count has the JDK's digits.
        boolean arabic = DecimalFormatSymbols.getInstance(locale).getZeroDigit() != '0';
        var icu = new com.ibm.icu.text.MessageFormat(entry, Locale.forLanguageTag(tag + (arabic ? "-u-nu-arab" : "")));
        runner().run(context -> Stream.<Number>concat(
                        IntStream.rangeClosed(0, 1125).boxed(),
                        Stream.of(-1, 0.5, 1.5, 2.0, 1.0004, 21.125, 1_000_000L, new BigDecimal("1.00")))
                .forEach(n -> assertThat(catalog(context).text("a").in(locale).format(n))
                        .isEqualTo(icu.format(new Object[] {n}))));
    }

    @Test
    void pluralRulesAreThoseOfTheFileThatSuppliedTheText() throws IOException {
        write("t.txt", "[a]\n{0,plural,one{# objet} other{# objets}}");
        runner("textcat.default-locale=fr").run(context -> {
            assertThat(catalog(context).text("a").in(Locale.US).format(0)).isEqualTo("0 objet");
            assertThat(catalog(context).text("a").in(Locale.US).format(1000)).isEqualTo("1,000 objets");
        });
        write("t_fr.txt", "[b]\n");
        runner("textcat.default-locale=fr")
                .run(context -> assertThat(catalog(context).text("a").format(0)).isEqualTo("0 objets"));
    }

    @Test
    void aDefaultLocaleThatIsNoLanguageIsRefused() throws IOException {
        writeTranslations("");
        assertThat(failureOf(runner("textcat.default-locale=german"))).contains("textcat.default-locale", "'german'");
    }

    @ParameterizedTest
    @CsvSource({"zh_Hant,t t t", "zh_TW,t base base"})
    void traditionalChineseServesHongKongAndMacauOnlyUnderItsScript(String suffix, String expected) throws IOException {
        write("t.txt", "[a]\nbase");
        write("t_" + suffix + ".txt", "[a]\nt");
        runner().run(context -> assertThat(Stream.of("zh-TW", "zh-HK", "zh-MO").map(tag -> get(context, "a", tag)))
                .containsExactly(expected.split(" ")));
    }
}
