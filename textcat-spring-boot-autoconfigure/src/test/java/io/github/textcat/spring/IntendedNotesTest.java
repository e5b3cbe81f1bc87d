package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;

/** What an {@code [# intended]} note accepts, and what it doesn't. In the tables, | is a line break. */
class IntendedNotesTest extends ContextTestSupport {

    private static final Pattern ADVICE = Pattern.compile(", put (\\[# intended]) above (\\[.*])\\.$");

    record Line(String sku) {}

    record Order(
            String name,
            int id,
            @Nullable String title,
            List<Line> lines,
            Duration time,
            Resource faq,
            OffsetDateTime due,
            MessageSourceResolvable error) {}

    interface Letters {
        String t(Order order, Locale locale, ZoneId zone);
    }

    @ImportTextBundles(Letters.class)
    static class Application {}

    record Reader(@CatalogText("injected") Optional<String> text) {}

    private ApplicationContextRunner application(String... properties) {
        return runner(properties).withUserConfiguration(Application.class).withBean(Reader.class);
    }

    private void files(String... namesAndContents) throws IOException {
        for (int i = 0; i < namesAndContents.length; i += 2) {
            if (namesAndContents[i + 1] != null) {
                write(namesAndContents[i], namesAndContents[i + 1].replace('|', '\n'));
            }
        }
    }

    private static List<Problem> findingsOf(ApplicationContext context) {
        return Stream.concat(catalog(context).problems().stream(), catalog(context).hints().stream())
                .toList();
    }

    private static List<Object> printed(ApplicationContext context) {
        Order order = new Order(
                "Ada",
                7,
                null,
                List.of(new Line("A")),
                Duration.ZERO,
                new ClassPathResource("faq.md"),
                OffsetDateTime.parse("2031-03-04T09:30Z"),
                new DefaultMessageSourceResolvable("code"));
        List<Object> texts = new ArrayList<>();
        for (Locale locale : List.of(Locale.US, Locale.GERMANY)) {
            texts.add(context.getBean(Letters.class).t(order, locale, ZoneOffset.UTC));
            texts.add(catalog(context).in(locale).asMap());
        }
        return texts;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '§', textBlock = """
            [t]|{id} --mode {fast,slow}                    ~                          ~ {fast,slow} is not a placeholder
            [t]|{id} '{1,2,3}' {your topic}                ~                          ~ is not a placeholder
            [t]|{id} :-{                                   ~                          ~ no partner
            [t]|{id} { name } {include. x}                 ~                          ~ is not a placeholder
            [t]|{id} {{name}}                              ~                          ~ prints the name in braces
            [t]|{id} {{#rows}}                             ~                          ~ make its method return Text
            [t]|{id} {z,url}                               ~                          ~ not a parameter
            [t]|{id} {n,numbr}                             ~                          ~ unknown type
            [t]|{title}                                    ~                          ~ may be null
            [t]|{time}                                     ~                          ~ PT1H30M
            [t]|{lines}                                    ~                          ~ prints as [a, b]
            [t]|{faq}                                      ~                          ~ prints where the resource is
            [t]|${name}                                    ~                          ~ has a $ before it
            [t]|{due,time,HH:mm}                           ~                          ~ the ZoneId parameter has no effect
            [t]|Nothing                                    ~                          ~ no locale uses the parameter
            [t]|{include.b.html}||[b.html]|{name}          ~                          ~ aren't HTML-escaped
            [t]|{id}||[injected]|{include.b}||[b]|x        ~                          ~ stays as written
            [t]|{id}|# TODO ask                            ~                          ~ looks like a comment
            [t]|{id}|>>>>>>> topic                         ~                          ~ merge conflict
            [t]|{id}||[bye] Goodbye                        ~                          ~ must be alone on its line
            [t]|{id}|a|b||[Paste the text here]|x          ~                          ~ starts a new entry
            [t]|{id}||[bye ]|x                             ~                          ~ inside its brackets
            [t]|{id}|||[b]|x                               ~                          ~ ends in a line break
            [t]|{id} {include.b}.||[b]|x |                 ~                          ~ in the middle of a line
            [t]|{id} Can''t                                ~                          ~ '' in a word
            [t]|{id,number,currency}                       ~                          ~ takes its currency from the locale
            [t]|{id}||[b]|{d,date,YYYY-MM-dd}              ~                          ~ wrong case
            [t]|{id}||[b]|{t,currency,EUX}                 ~                          ~ currency isn't valid
            [t]|{id}||[b]|{include.foter}                  ~                          ~ can't be included
            [t]|{id,plural,other{/cart#top}}               ~                          ~ joined to other text
            [t]|{lines,each,l{|{l.sku}|}}                  ~                          ~ prints blank lines
            [t]|Entry {id} deleted                         ~ [t]|Entrée supprimée     ~ lacks {id}
            [t]|{id}                                       ~ [t]|{id} {name}          ~ has {name}
            [t]|{id}                                       ~ [t]|{id}||[imprint]|x    ~ only in this translation
            [t]|{id}                                       ~ [t]|{id} {"a": 1}        ~ the original has none like them
            [t]|{id,url}                                   ~ [t]|{id}                 ~ lacks the url encoding
            [t]|{id}||[b]|yen                              ~ [b]||[t]|{id}            ~ is empty
            [t]|{id,plural,one{a} other{b}}                ~ [t]|{id,plural,one{} other{}} ~ is empty
            [t]|{id,plural,one{a} other{b}}                ~ [t]|{id,plural,other{b}} ~ has no branch for one
            [t]|<b>{id}</b>                                ~ [t]|<b>{id}              ~ <b> is never closed
            [t]|{include.b.json}||[b.json]|{"a": "{name}"} ~                          ~ breaks the JSON
            [t]|{include.b.json}||[b.json]|{"a": {id,number}} ~                       ~ follows the caller's locale
            [t]|{include.b.xml}||[b.xml]|<a>{name}</a>     ~                          ~ breaks the XML
            [t]|{error}                                    ~                          ~ MessageSourceResolvable
            [t]|{id,position}                              ~                          ~ the name of a loop's element
            """)
    void followingTheAdviceEndsTheFindingAndKeepsTheText(String original, String translation, String finding)
            throws IOException {
        files("t.txt", original, "t_de.txt", translation);
        application().run(context -> {
            List<Object> before = printed(context);
            assertThat(findingsOf(context)).isNotEmpty();
            Problem first = findingsOf(context).get(0);
            assertThat(first.message()).contains(finding);
            follow(first);
            reload(context);
            assertThat(findingsOf(context)).isEmpty();
            assertThat(printed(context)).isEqualTo(before);
        });
        application("textcat.pedantic=true").run(context -> assertThat(context).hasNotFailed());
    }

    private void follow(Problem finding) throws IOException {
        Matcher advice = ADVICE.matcher(finding.message());
        assertThat(advice.find()).as(finding.message()).isTrue();
        Path file = dir.resolve(finding.origin().source());
        Files.writeString(
                file,
                Files.readString(file)
                        .replace(advice.group(2) + "\n", advice.group(1) + "\n" + advice.group(2) + "\n"));
    }

    @Test
    void oneNoteAcceptsASecondCatalog() throws IOException {
        files("a.txt", "[x]|1||[y]|1", "a_dark.txt", "[x]|2||[y]|2");
        follow(TextCatalog.load(dir).hints().get(0));

        assertThat(TextCatalog.load(dir).hints()).isEmpty();
    }

    @Test
    void aNoteAcceptsAHiddenMessage() throws IOException {
        files("a.txt", "[x]|1", "app/messages.properties", "x=2");
        runner().withClassLoader(classpath("app"))
                .withPropertyValues("spring.messages.basename=messages,more")
                .run(context -> {
                    follow(catalog(context).hints().get(0));
                    reload(context);

                    assertThat(catalog(context).hints()).isEmpty();
                });
    }

    @Test
    void bothWaysToCorrectANoteThatHasTextEndItsHint() {
        assertThat(TextCatalog.parse("[a]\nOne\n\n[# ask]\nTwo").hints())
                .singleElement()
                .asString()
                .contains("Move the note above [a]", "put a line [#] above it");

        TextCatalog moved = TextCatalog.parse("[# ask]\n[a]\nOne\n\nTwo");
        assertThat(moved.hints()).isEmpty();
        assertThat(moved.get("a")).endsWith("Two");
        assertThat(TextCatalog.parse("[a]\nOne\n\n[# ask]\n[#]\nTwo").hints()).isEmpty();
    }

    @Test
    void aLabelInTwoCatalogsAndAnOverrideCanBeAcceptedToo() throws IOException {
        files("a.txt", "[title]|A||[a]|x", "b.txt", "[title]|B", ".acme/a.txt", "[extra]|x");
        follow(TextCatalog.load(dir).hints().get(0));
        assertThat(TextCatalog.load(dir).hints()).isEmpty();

        Supplier<List<Problem>> hints = () -> TextCatalog.load(dir.resolve(".acme"))
                .withFallback(TextCatalog.load(dir))
                .hints();
        assertThat(hints.get())
                .singleElement()
                .asString()
                .contains("overrides nothing")
                .containsPattern(ADVICE);
        files(".acme/a.txt", "[# intended]|[extra]|x");
        assertThat(hints.get()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            [# intended: the choices]|[t]|{id} {a,b}                ~                             ~
            [# intended]|[#]|Why it is.||[# More]|[t]|{id} {a,b}        ~                             ~
            [# intendedly]|[t]|{id} {a,b}                           ~                             ~ t.txt:3
            [# intended]|[b]|x||[t]|{id} {a,b}                      ~                             ~ t.txt:6
            [# intended]|[t]|{id} {include.b}||[b]|{a,b}            ~                             ~ t.txt:6
            [# intended]|[t]|{id} {a,b}                             ~ [t]|{id} {a,b}              ~ t_de.txt:2
            [# intended]|[t]|{id} {name}                            ~ [t]|{id}                    ~ t_de.txt:1
            [t]|{id}||[b]|x                                         ~ [# intended]|[t]|{id}       ~ t_de.txt:1
            [t]|{id}||[# intended]|[b]|{n,plural,one{x}}            ~                             ~ t.txt:6
            [t]|{id}||[# intended]|[t]|{id}                         ~                             ~ t.txt:5
            [# intended]|[t <<END]|{id}|[END]|lost                  ~                             ~ t.txt:5
            """)
    void aNoteReachesOnlyTheNextEntryAndNoLostText(String original, String translation, String remaining)
            throws IOException {
        files("t.txt", original, "t_de.txt", translation);
        application()
                .run(context -> assertThat(findingsOf(context))
                        .map(finding -> finding.origin().toString())
                        .isEqualTo(Stream.ofNullable(remaining).toList()));
    }

    @ParameterizedTest
    @CsvSource({"{nmae},is not a parameter", "{ name },is missing"})
    void aNoteEndsNoError(String text, String error) throws IOException {
        files("t.txt", "[t]|{name}", "t_de.txt", "[# intended]|[t]|" + text);
        assertThat(failureOf(application())).contains("t_de.txt:3", error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            [a]|[# intended]|--mode {fast,slow}            ~ 2: This note ends [a]
            [a]|Use it|[# intended]|--mode {fast,slow}     ~ 3: This note ends [a]
            [# Intended]|[a]|x                             ~ 1: [# Intended] accepts nothing
            [# intended - help]|[a]|x                      ~ 1: [# intended - help] accepts nothing
            [b]|x||[# intended: the items[] array]|[a]|x   ~ 4: This line isn't a note
            [b]|x||[# intended] because|[a]|x              ~ 4: This line isn't a note
            [b]|x|[# intended]|[a]|As intended.            ~
            [# Intended for customers]|[a]|x               ~
            """)
    void aMistakeInTheNoteItselfIsAHint(String file, String hint) {
        assertThat(TextCatalog.parse(file.replace('|', '\n')).hints())
                .hasSize(hint == null ? 0 : 1)
                .allSatisfy(found -> assertThat(found.toString()).startsWith("<string>:" + hint));
    }

    @Test
    void translationsThatAgreeOnAnExtraValueAreEachAccepted() throws IOException {
        files("t.txt", "[t]|{id}", "t_de.txt", "[# intended]|[t]|{id} {name}", "t_fr.txt", "[t]|{id} {name}");
        assertThat(TextCatalog.load(dir).problems()).singleElement().asString().startsWith("t_fr.txt:2");
    }

    @Test
    void acceptedHintsDoNotUseUpTheCap() throws IOException {
        files(
                "t.txt",
                IntStream.range(0, 1500)
                                .mapToObj(i -> "[# intended]|[a" + i + "]|Can''t||")
                                .collect(Collectors.joining())
                        + "[z]|Won''t");
        assertThat(TextCatalog.load(dir).hints()).singleElement().asString().contains("[z]");
    }
}
