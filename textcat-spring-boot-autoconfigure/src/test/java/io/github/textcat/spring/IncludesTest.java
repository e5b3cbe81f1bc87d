package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class IncludesTest extends ContextTestSupport {

    record Line(String name, String id) {}

    record Order(String name, List<Line> lines, String coupon, Instant due) {}

    interface Emails {
        @CatalogText(value = "shipped", catalog = "emails")
        String shipped(Order order, Locale locale, ZoneId zone);

        @CatalogText(value = "welcome", catalog = "emails")
        String welcome(String name, Locale locale);
    }

    @ImportTextBundles(Emails.class)
    static class Application {}

    private static final Order ORDER = new Order("Ada", List.of(new Line("Tea", "a+b/c")), null, Instant.EPOCH);
    private static final String EMAILS = """
            [shipped]
            {include.welcome}

            {lines,each,line{{include.row}}}

            {coupon,if,then{
            Use {coupon}.
            }}

            {due,time,HH:mm}

            [row]
            {line.name} ?id={line.id,url}

            [welcome]
            Hello {name}. {include.signature}

            [signature]
            Bye from {include.shop}
            """;

    @BeforeEach
    void files() throws IOException {
        write("emails.txt", EMAILS);
        write("emails_de.txt", EMAILS.replace("Hello", "Hallo").replace("Bye from", "Gruß von"));
        write("brand.txt", "[shop]\nTeapot");
    }

    private ApplicationContextRunner application(String... properties) {
        return runner(properties).withUserConfiguration(Application.class);
    }

    @Test
    void anIncludeGetsTheCallsArgumentsLoopsLocaleAndZone() {
        application("textcat.pedantic=true").run(context -> {
            String expected = "Hallo Ada. Gruß von Teapot\n\nTea ?id=a%2Bb%2Fc\n\n09:00";
            ZoneId tokyo = ZoneId.of("Asia/Tokyo");
            assertThat(context.getBean(Emails.class).shipped(ORDER, Locale.GERMANY, tokyo))
                    .isEqualTo(expected);
            assertThat(catalog(context)
                            .text("shipped")
                            .in(Locale.GERMANY)
                            .in(tokyo)
                            .format(ORDER))
                    .isEqualTo(expected);
            assertThat(context.getMessage("shipped", new Object[] {ORDER}, Locale.GERMANY))
                    .startsWith(expected.replace("09:00", ""));
        });
    }

    @Test
    void editingTheSignatureChangesEveryEmail() {
        application().run(context -> {
            write("emails.txt", EMAILS.replace("Bye", "Cheers"));
            reload(context);
            Emails emails = context.getBean(Emails.class);
            assertThat(List.of(emails.welcome("Ada", Locale.US), emails.shipped(ORDER, Locale.US, null)))
                    .allMatch(email -> email.contains("Cheers from Teapot"));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {line.name}         ~ {line.nmae}        ~ :13: In [row], included by [shipped], {line.nmae}
            Use {coupon}        ~ Use {cupon}        ~ :7: In [shipped], {cupon} is not a parameter
            {include.signature} ~ {include.signatur} ~ :16: In [welcome], {include.signatur} can't be included: there is no entry [signatur]; did you mean signature?
            {include.shop}      ~ {include.welcome}  ~ :19: In [signature], {include.welcome} forms a cycle
            {include.shop}      ~ {coupon}           ~ :19: In [signature], included by [welcome], {coupon} is not a parameter
            """)
    void aMistakeInOneTranslationIsRejectedAndStopsStartUp(String right, String wrong, String why) {
        application().run(context -> {
            write("emails_de.txt", EMAILS.replace(right, wrong));
            assertThatThrownBy(() -> reload(context)).hasMessageContaining("emails_de.txt" + why);
        });
        assertThat(failureOf(application())).contains("emails_de.txt" + why);
    }

    @Test
    void aLocaleThatOnlyTheIncludedCatalogHasIsUsedAndChecked() throws IOException {
        write("brand_fr.txt", "[shop]\nThéière");
        application().run(context -> {
            assertThat(context.getBean(Emails.class).welcome("Ada", Locale.FRANCE))
                    .endsWith("Bye from Théière");
            write("brand_fr.txt", "[shop]\n{nom}");
            assertThatThrownBy(() -> reload(context))
                    .hasMessageContaining("brand_fr.txt:2: In [shop], included by [signature], [welcome], {nom}");
        });
    }

    record Handle(@CatalogText("welcome") Text welcome) {}

    @ParameterizedTest
    @ValueSource(strings = {"bundle", "handle", "call"})
    void deletingAnIncludedLabelIsRejected(String user) {
        (user.equals("bundle") ? application() : user.equals("handle") ? runner().withBean(Handle.class) : runner())
                .run(context -> {
                    if (user.equals("call")) {
                        context.getMessage("welcome", null, Locale.US);
                    }
                    write("brand.txt", "[store]\nTeapot");
                    assertThatThrownBy(() -> reload(context))
                            .hasMessageContainingAll("emails.txt:19: ", "no entry [shop]");
                });
    }

    @ParameterizedTest
    @CsvSource({"{include.nope},no entry [nope]", "{include.shop},forms a cycle"})
    void withNoBundleABadIncludeIsAHintAndAnErrorAtTheCall(String entry, String why) {
        runner("textcat.strict=true").run(context -> {
            write("brand.txt", "[shop]\n" + entry);
            reload(context);
            assertThat(catalog(context).hints())
                    .singleElement()
                    .asString()
                    .startsWith("brand.txt:2: ")
                    .contains(why);
            assertThatThrownBy(() -> catalog(context).text("welcome").format(ORDER))
                    .hasMessageStartingWith("brand.txt:2: In [shop], included by [signature], [welcome], ")
                    .hasMessageContaining(why);
        });
    }

    @Test
    void theIncludingEntrysOwnCatalogWins() throws IOException {
        for (String theme : List.of("day", "night")) {
            write(theme + ".txt", "[" + theme + "]\n{include.sky}\n[sky]\n" + theme);
        }
        write("other.txt", "[other]\n{include.sky}");
        runner().run(context -> {
            assertThat(catalog(context).text("night").format()).isEqualTo("night");
            assertThatThrownBy(() -> catalog(context).text("other").format())
                    .hasMessageContainingAll("other.txt:2: ", "day.txt:3 and night.txt:3");
        });
    }

    @Test
    void aMessageWithNoArgumentsFillsOnlyItsIncludes() throws IOException {
        String rest = " {{name}} {min} {} {a,if,then{x}} {{include.shop}}";
        write("t.txt", "[a]\n{include.b}" + rest + "\n[b]\n{include.shop} {{0}}");
        runner().run(context -> {
            assertThat(context.getMessage("a", null, Locale.US)).isEqualTo("Teapot {{0}}" + rest);
            assertThat(catalog(context).get("a")).startsWith("{include.b}");
        });
    }

    record Options(String shop) {}

    interface Paths {
        String t(Options include);
    }

    @Test
    void anArgumentThatThePathFindsStillWins() {
        TextCatalog catalog = TextCatalog.parse("[t]\n{include.shop} {include.x} {{include.x}}\n[shop]\nentry\n[x]\nX");
        assertThat(List.of(
                        catalog.text("t").format(Map.of("include.shop", "argument")),
                        catalog.text("t").format(Map.of("include", new Options("argument"))),
                        TextBundles.of(Paths.class, catalog).t(new Options("argument"))))
                .containsOnly("argument X {include.x}");
    }

    record Plain(@CatalogText("signature") String signature) {}

    @Test
    void anInjectedStringStaysAsWrittenAndRaisesAHint() {
        runner("textcat.strict=true").withBean(Plain.class).run(context -> {
            assertThat(context.getBean(Plain.class).signature()).isEqualTo("Bye from {include.shop}");
            assertThat(catalog(context).hints())
                    .singleElement()
                    .asString()
                    .startsWith("emails.txt:19: ")
                    .contains("Inject a Text");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Hi {name}      ~ {include.hi}    ~
            {include.hi}   ~ Hallo {name}    ~
            Hi             ~ {include.shop}  ~
            {include.hi}   ~ Hallo           ~ [a] lacks {name} from [hi]
            Hi             ~ {include.hi}    ~ [a] has {name} from [hi]
            {a,if,then{{b}}} ~ {a,if,then{x}} ~ [a] lacks {b}
            ?q={a,url}     ~ ?q={a}          ~ [a] lacks the url encoding of {a}
            """)
    void aTranslationMayAddOrDropAnIncludeIfItUsesTheSameArguments(String base, String translation, String hint)
            throws IOException {
        write("brand.txt", "[shop]\nTeapot\n[hi]\nHi {name}");
        write("t.txt", "[a]\n" + base);
        write("t_de.txt", "[a]\n" + translation);
        runner("textcat.strict=true")
                .run(context -> assertThat(catalog(context).hints())
                        .hasSize(hint == null ? 0 : 1)
                        .allMatch(found -> found.message().startsWith(hint)));
    }

    interface Page {
        String page(String name, String id);
    }

    @ImportTextBundles(Page.class)
    static class WithPage {}

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {name} {id} {include shop}     ~ Write {include.label}
            {name} {id} { include.shop }   ~ Write {include.label}
            {name} {if id}{id}{/if}        ~ Write {name,if,then{
            {name} {id} {!id,if,then{x y}} ~ Write {name,if,then{
            {include.part.html}             ~ aren't HTML-escaped
            {name} {id} const {link, url}  ~ Its name is not a parameter
            """)
    void aBundleGetsAHint(String entry, String hint) throws IOException {
        write("t.txt", "[page]\n" + entry + "\n[part.html]\n<p id='{id}'>{name}</p>");
        runner("textcat.strict=true")
                .withUserConfiguration(WithPage.class)
                .run(context -> assertThat(catalog(context).hints())
                        .singleElement()
                        .asString()
                        .contains(hint));
    }
}
