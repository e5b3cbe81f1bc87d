package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ibm.icu.text.ListFormatter;
import java.io.IOException;
import java.text.MessageFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.i18n.LocaleContextHolder;

/** How a call's arguments, locale and zone meet an entry, and what the log says when they don't. */
class ArgumentsLocaleAndZoneTest extends ContextTestSupport {

    record User(String name) {}

    @Test
    void aSingleRecordFillsAMessage() throws IOException {
        write("t.txt", "[a]\nHello {name} {min}");
        runner().run(context -> assertThat(context.getMessage("a", new Object[] {new User("Ada")}, Locale.US))
                .isEqualTo("Hello Ada {min}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Hello {name}          ~ {name} stays as written, since the call passes its arguments by position. Write {0}, or pass a single Map
            {0} and {names,list}  ~ {names} has no argument, so its braces are read as text
            """)
    void aCallThatLeavesANameRawIsLoggedOnce(String entry, String line, CapturedOutput output) throws IOException {
        write("t.txt", "[a]\n" + entry + "\n\n[quiet]\n{0} {min}");
        runner().run(context -> {
            for (int i = 0; i < 2; i++) {
                assertThat(catalog(context).text("a").format("Ada")).isEqualTo(entry.replace("{0}", "Ada"));
                assertThat(catalog(context).text("quiet").format("Ada")).isEqualTo("Ada {min}");
            }
        });
        assertThat(output).containsOnlyOnce("t.txt:2: In [a], " + line).doesNotContain("[quiet]");
    }

    @Test
    void eachOptionalTypeAppliesOnlyIfItsOwnArgumentIsGiven() throws IOException {
        write("t.txt", "[a]\n{a,list} {b,list} {c,each,x{ {a} }}");
        runner().run(context -> assertThat(catalog(context).text("a").format(Map.of("a", List.of(1, 2))))
                .isEqualTo("1 and 2 {b,list} {c,each,x{ [1, 2] }}"));
    }

    @Test
    void aDateWithNoLocaleAtAllIsLoggedOnce(CapturedOutput output) throws IOException {
        write("t.txt", "[a]\n{0,date,long}\n[b]\n{0,date}\n[iso]\n{0,date,yyyy-MM-dd}");
        LocalDate day = LocalDate.of(2026, 3, 1);
        runner("textcat.default-locale=en")
                .run(context ->
                        assertThat(catalog(context).text("a").format(day)).isEqualTo("March 1, 2026"));
        runner().run(context -> {
            assertThat(catalog(context).text("iso").format(day)).isEqualTo("2026-03-01");
            String root = catalog(context).text("a").in(Locale.ROOT).format(day);
            assertThat(output).doesNotContain("textcat.default-locale");
            assertThat(catalog(context).text("a").format(day)).isEqualTo(root).isEqualTo("2026 Mar 1");
            catalog(context).text("b").format(day);
        });
        assertThat(output).containsOnlyOnce("textcat.default-locale").contains("t.txt:2: In [a]");
    }

    @ParameterizedTest
    @CsvSource({"Asia/Tokyo,08:30", "current,18:30", "+01:00,00:30"})
    void theZoneIsTheHandlesOrElseTheSettings(String setting, String time) throws IOException {
        write("t.txt", "[a]\n{0,time,HH:mm}");
        Object[] late = {Instant.parse("2031-03-04T23:30:00Z")};
        LocaleContextHolder.setTimeZone(TimeZone.getTimeZone("America/New_York"));
        runner("textcat.time-zone=" + setting).run(context -> {
            assertThat(List.of(catalog(context).text("a").format(late), context.getMessage("a", late, Locale.US)))
                    .containsOnly(time);
            assertThat(catalog(context).text("a").in(ZoneOffset.UTC).format(late))
                    .isEqualTo("23:30");
        });
    }

    @Test
    void aZoneThatIsNoneIsRefused() throws IOException {
        write("t.txt", "");
        assertThat(failureOf(runner("textcat.time-zone=Tokyo"))).contains("'Tokyo'", "Asia/Tokyo");
    }

    @Test
    void aMessagePrintsANullAsSpringDoes() throws IOException {
        String entry = "{0,number} {0,choice,0#a|1#b} {0,date}";
        write("t.txt", "[a]\n" + entry);
        Object[] nothing = {null};
        runner().run(context -> assertThat(context.getMessage("a", nothing, Locale.US))
                .isEqualTo(MessageFormat.format(entry, nothing)));
    }

    @Test
    void listsAgreeWithIcuInTheLanguageOfTheText() throws IOException {
        List<String> tags = List.of("de", "es", "ja", "he", "en-GB");
        write("t.txt", "[a]\n{0,list}|{0,list,or}");
        for (String tag : tags) {
            write("t_" + tag + ".txt", "[a]\n{0,list}|{0,list,or}");
        }
        List<String> words = List.of("Iglesias", "otro", "{0}", "שלום", "x");
        Random random = new Random(11);
        runner().run(context -> {
            for (int round = 0; round < 500; round++) {
                Locale locale = Locale.forLanguageTag(tags.get(round % tags.size()));
                List<String> items = random.ints(random.nextInt(6), 0, words.size())
                        .mapToObj(words::get)
                        .toList();
                assertThat(catalog(context).text("a").in(locale).format(items))
                        .isEqualTo(ListFormatter.getInstance(locale).format(items) + "|"
                                + ListFormatter.getInstance(locale, ListFormatter.Type.OR, ListFormatter.Width.WIDE)
                                        .format(items));
            }
            assertThat(catalog(context).text("a").in(Locale.FRENCH).format(List.of(1, 2, 3)))
                    .isEqualTo("1, 2, and 3|1, 2, or 3");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            t.txt    ~ one{file} other{files}                ~ 1 ~ en ~ file
            t.txt    ~ one{file} other{files}                ~ 1 ~ ja ~ file
            t.txt    ~ one{plik} few{pliki} other{plików}    ~ 2 ~ pl ~ pliki
            t.txt    ~ =0{none} other{files}                 ~ 1 ~ en ~ files
            t_ja.txt ~ one{file} other{files}                ~ 1 ~ en ~ files
            """)
    void aBranchThatTheAssumedLanguageLacksMakesTheLanguageUnknown(
            String file, String branches, int count, String tag, String printed) throws IOException {
        write(file, "[a]\n{0,plural," + branches + "}");
        runner("textcat.default-locale=ja")
                .run(context -> assertThat(catalog(context)
                                .text("a")
                                .in(Locale.forLanguageTag(tag))
                                .format(count))
                        .isEqualTo(printed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {xs,each,x{{x.a} {t,currency,x.c}}} ~ {xs,each,y{{t,currency,y.c} {y.a}}} ~
            {xs,each,x{ {x.a} }}                ~ {xs,each,y{ {y.a} {y.b} }}          ~ t_de.txt:2: [a] has {y.b}
            {xs,each,x{ {x.a} }} {b}            ~ {b}                                 ~ t_de.txt:1: [a] lacks {xs}
            {t,currency,c}                      ~ {t,currency,EUR}                    ~ t_de.txt:1: [a] lacks {c}
            {n}                                 ~ {n} {t,currency,EUX}                ~ t_de.txt:2: In [a], {t} is malformed
            {t}                                 ~ {t,number,currency}                 ~ t_de.txt:2: In [a], {t,number,currency} takes
            """)
    void findingsAboutOptionalTypesAreHints(String base, String translation, String hint) throws IOException {
        write("t.txt", "[a]\n" + base);
        write("t_de.txt", "[a]\n" + translation);
        runner("textcat.strict=true").run(context -> {
            assertThat(catalog(context).hints())
                    .hasSize(hint == null ? 0 : 1)
                    .allMatch(found -> found.toString().startsWith(hint));
        });
    }

    @Test
    void anEditThatBreaksAnEachInUseIsRejectedButCodeIsNot() throws IOException {
        write("t.txt", "[a]\n{xs,each,x{{x}}}");
        runner().run(context -> {
            assertThat(catalog(context).text("a").format(Map.of("xs", List.of(1))))
                    .isEqualTo("1");
            write("t.txt", "[a]\n{xs,each,x{{x}}} const {id, list, more} = row");
            assertThat(reload(context)).containsExactly("a");
            write("t.txt", "[a]\n{xs,each,x{{x}}");
            assertThatThrownBy(() -> reload(context)).hasMessageContaining("never closed");
        });
    }

    @Test
    void aRecordThatDoesNotFitIsNeverPassedOverInSilence(CapturedOutput output) throws IOException {
        write("t.txt", "[a]\n{user.name}\n[b]\n{0} {name}\n[c]\n{name.nope}");
        Object[] ada = {new User("Ada")};
        runner().run(context -> {
            assertThat(context.getMessage("a", ada, Locale.US)).isEqualTo("{user.name}");
            assertThat(context.getMessage("b", ada, Locale.US)).isEqualTo("User[name=Ada] {name}");
            assertThatThrownBy(() -> context.getMessage("c", ada, Locale.US))
                    .hasMessageContaining("t.txt:6: In [c], {name.nope}");
        });
        assertThat(output).contains("User has no property 'user'", "t.txt:4: In [b], {0} takes the whole argument");
    }
}
