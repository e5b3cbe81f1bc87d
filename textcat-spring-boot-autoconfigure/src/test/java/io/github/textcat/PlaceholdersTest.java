package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.text.MessageFormat;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.util.HtmlUtils;

class PlaceholdersTest {

    static Text text(String entry) {
        return TextCatalog.parse("[t]\n" + entry).text("t").in(Locale.US);
    }

    private static Arguments row(String entry, Object arguments, String result) {
        return Arguments.of(entry, arguments, result);
    }

    static Stream<Arguments> filled() {
        LocalDateTime when = LocalDateTime.of(2026, 3, 5, 14, 7);
        return Stream.of(
                row("Don't close l'{0}", List.of("usine"), "Don't close l'usine"),
                row(
                        "Reply as {\"id\": {id}, \"tags\": {}, \"a\": {\"b\": 1}}",
                        Map.of("id", 12345),
                        "Reply as {\"id\": 12345, \"tags\": {}, \"a\": {\"b\": 1}}"),
                row("Hello {}!", List.of("Ada"), "Hello Ada!"),
                row("Total: ${sum,number,#,##0.00}", Map.of("sum", 1234.5), "Total: $1,234.50"),
                row("{a} {b} {{a}}", Map.of("a", "{b}", "b", "$1\\"), "{b} $1\\ {a}"),
                row("{} {0} {} {name}", List.of(12345, "b", "extra"), "12345 12,345 b {name}"),
                row("{0} {} {1,number} {name}", Map.of("name", "x"), "{0} {} {1,number} x"),
                row("{{}} {{0}} {{n,number}} {{{a}}}", List.of(), "{} {0} {n,number} {{a}}"),
                row("{\"a\":{id}}", Map.of("id", 1), "{\"a\":1}"),
                row(
                        "p{color:red} { a } {a, b} { date, time } x{2,3} } {",
                        Map.of(),
                        "p{color:red} { a } {a, b} { date, time } x{2,3} } {"),
                row("{user.first-name} {名前}", Map.of("user.first-name", "a", "名前", "b"), "a b"),
                row("{a}", Collections.singletonMap("a", null), "null"),
                row("{0,number,percent} {1,number,currency} {1,number,integer}", List.of(0.25, 7.25), "25% $7.25 7"),
                row("{0,date,long} {0,time,HH:mm} {0,date}", List.of(when), "March 5, 2026 14:07 Mar 5, 2026"),
                row(
                        "{0,date,yyyy-MM-dd HH:mm}",
                        List.of(when.atZone(ZoneId.systemDefault()).toInstant()),
                        "2026-03-05 14:07"),
                row("{0,time,HH:mm xxx}", List.of(when.atOffset(ZoneOffset.ofHours(9))), "14:07 +09:00"),
                row("{0,choice,0#it's empty|1#one|1<{0} o'clock}", List.of(1000), "1,000 o'clock"),
                row("{n,choice,0#it's empty|1#one}", Map.of("n", -1), "it's empty"),
                row("{n,plural,=0{it's none} one{l'# {\"a\": 1}} other{#}}", Map.of("n", 1), "l'1 {\"a\": 1}"),
                row(
                        "{ n, plural, offset:1 =1 {you} one {you and # other} other {you and # others} }",
                        Map.of("n", 2),
                        "you and 1 other"),
                row("{n,selectordinal,one{#st} two{#nd} few{#rd} other{#th}}", Map.of("n", 22), "22nd"),
                row(
                        "{d,select,MONDAY{{n,plural,other{# {who}}}} other{no}}",
                        Map.of("d", DayOfWeek.MONDAY, "n", 2, "who", "x"),
                        "2 x"),
                row("{0,select,a{{}} other{<{}>}} {}", List.of("z", "y"), "<z> y"));
    }

    @ParameterizedTest
    @MethodSource("filled")
    @SuppressWarnings("unchecked")
    void fills(String entry, Object arguments, String result) {
        Text text = text(entry);
        assertThat(
                        arguments instanceof List<?> list
                                ? text.format(list.toArray())
                                : text.format((Map<String, ?>) arguments))
                .isEqualTo(result);
        assertThat(text.get()).isEqualTo(entry);
    }

    @Test
    void escapingTouchesOnlyArguments() {
        Text text = text("<p>{a} {n,plural,other{<i>{a}</i>}}</p>")
                .escaping(HtmlUtils::htmlEscape)
                .in(Locale.GERMAN);
        Map<String, ?> arguments = Map.of("a", "<b>{n}", "n", 2);
        assertThat(text.format(arguments)).isEqualTo("<p>&lt;b&gt;{n} <i>&lt;b&gt;{n}</i></p>");
        assertThat(text.escaping(value -> "<" + value + ">").format(arguments)).startsWith("<p><&lt;b&gt;{n}> ");
    }

    @Test
    void aMissingArgumentNamesLabelPlaceholderAndLine() {
        assertThatExceptionOfType(TextCatalogException.class)
                .isThrownBy(() -> text("Hi\n{name}").format(Map.of("nmae", "x")))
                .withMessageStartingWith("<string>:3: In [t], {name} has no argument")
                .withMessageContaining("[nmae]");
        assertThatThrownBy(() -> text("{} {}").format("x")).hasMessageContaining("{} has no argument");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{0,number}", "{0,date}", "{0,choice,0#a}", "{0,plural,other{a}}"})
    void anArgumentOfTheWrongTypeIsNamed(String entry) {
        assertThatExceptionOfType(TextCatalogException.class)
                .isThrownBy(() -> text(entry).format("x"))
                .withMessageContaining("was given a java.lang.String");
    }

    @Test
    void aDateHasNoTimeToPrint() {
        assertThatExceptionOfType(TextCatalogException.class)
                .isThrownBy(() -> text("{0,time}").format(LocalDate.EPOCH))
                .withMessageContaining("needs a time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {n,plural,one{a}}                  ~ no 'other'
            {n,select,a{a}}                    ~ no 'other'
            {n,plural,on{a} other{b}}          ~ not a plural category
            {n,plural,=x{a} other{b}}          ~ a number must follow
            {n,plural,other{a} other{b}}       ~ two 'other'
            {n,plural,one a other{b}}          ~ needs a name
            {n,plural one{a} other{b}}         ~ needs a comma
            {n,plural,other{a}                 ~ never closed
            {n,number,curency}                 ~ number style
            {n,number,0.0.0}                   ~ number style
            {n,date,jjj}                       ~ style isn't valid
            {n,choice,2#a|1#b}                 ~ rising limits
            {n,choice,a|b}                     ~ rising limits
            {n,select,a{{m,date,jjj}} other{}} ~ {m} is malformed
            """)
    void aMalformedPlaceholderIsAProblemAndFailsWhenFilled(String entry, String why) {
        TextCatalog catalog = TextCatalog.parse("[t]\nfirst\n" + entry);
        assertThat(catalog.problems())
                .singleElement()
                .asString()
                .startsWith("<string>:3: ")
                .contains(why);
        assertThatThrownBy(() -> catalog.text("t").format(Map.of("n", 1)))
                .hasMessageStartingWith("<string>:3: ")
                .hasMessageContaining(why);
        assertThat(catalog.text("t").format()).endsWith(entry);
    }

    @Test
    void aPatternThatBreaksTheJdksParserIsMalformed() {
        assertThat(TextCatalog.parse("[t]\n{0,date,pHmj}").problems())
                .singleElement()
                .asString()
                .contains("style isn't valid");
    }

    @Test
    void nestingStopsAt32() {
        assertThat(text("{0,select,other{".repeat(32) + "x" + "}}".repeat(32)).format(1))
                .isEqualTo("x");
        assertThatThrownBy(() ->
                        text("{0,select,other{".repeat(33) + "}}".repeat(33)).format(1))
                .hasMessageContaining("nested more than 32 deep");
    }

    @Test
    void textOfUnknownLanguageIsEnglishUnlessItsBranchesSayOtherwise() {
        Locale russian = Locale.forLanguageTag("ru");
        assertThat(text("{0,plural,one{item} other{items}}").in(russian).format(21))
                .isEqualTo("items");
        assertThat(text("{0,plural,one{файл} few{файла} other{файлов}}")
                        .in(russian)
                        .format(21))
                .isEqualTo("файл");
    }

    @Test
    void threadsShareAnEntryAndAgreeWithMessageFormat() {
        String entry = "{0} {0,number,#,##0.00} {1} {1,date,full} {1,time,HH:mm:ss}";
        Text text = text(entry);
        List<Locale> locales = List.of(Locale.US, Locale.GERMANY, Locale.JAPAN);
        IntStream.range(0, 4000).parallel().forEach(i -> {
            Object[] arguments = {i * 1001.5, new Date(i * 86_461_000L)};
            Locale locale = locales.get(i % 3);
            assertThat(text.in(locale).format(arguments)).isEqualTo(new MessageFormat(entry, locale).format(arguments));
        });
    }
}
