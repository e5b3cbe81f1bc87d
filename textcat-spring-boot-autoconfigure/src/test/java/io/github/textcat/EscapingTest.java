package io.github.textcat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.spring.TextBundles;
import io.github.textcat.spring.TextCatalogMessageSource;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.springframework.web.util.HtmlUtils;
import org.springframework.web.util.UriUtils;
import tools.jackson.databind.json.JsonMapper;

/** Seeded. */
class EscapingTest {

    private static final int[] SPECIAL =
            "&<>\"'\\/+%=?#;*~ {}\u2028\uD83D\uDE00é世".codePoints().toArray();

    private final Random random = new Random(18);

    private String anyText(boolean halfPairs) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(12); i > 0; i--) {
            int c = switch (random.nextInt(4)) {
                case 0 -> random.nextInt(128);
                case 1 -> random.nextInt(random.nextBoolean() ? 0x10000 : 0x110000);
                default -> SPECIAL[random.nextInt(SPECIAL.length)];
            };
            text.appendCodePoint(halfPairs || Character.getType(c) != Character.SURROGATE ? c : 'x');
        }
        return text.toString();
    }

    @Test
    void jsonRoundTripsThroughJackson() {
        Text text =
                TextCatalog.parse("[t]\n{\"text\": \"{x,json}\", \"more\": {}}").text("t");
        JsonMapper jackson = new JsonMapper();
        for (int round = 0; round < 5000; round++) {
            String value = anyText(true);
            String sent = new String(text.format(Map.of("x", value)).getBytes(UTF_8), UTF_8);
            assertThat(jackson.readTree(sent).get("text").asString()).isEqualTo(value);
        }
    }

    @Test
    void urlRoundTripsThroughUri() {
        Text text = TextCatalog.parse("[t]\nhttps://example.com/a/{0,url}?q={0,url}")
                .text("t");
        for (int round = 0; round < 5000; round++) {
            String value = anyText(false);
            URI uri = URI.create(text.format(value));
            assertThat(List.of(uri.getPath(), uri.getQuery())).containsExactly("/a/" + value, "q=" + value);
            assertThat(uri.getRawQuery()).isEqualTo("q=" + UriUtils.encode(value, UTF_8));
        }
    }

    @Test
    void anEncodingNeedsItsArgumentAndComesBeforeTheEscaper() {
        Text text = TextCatalog.parse("[t]\n{a,json} {n,url} {b,url} {a, url, b} {{a,url}}")
                .text("t");
        assertThat(text.escaping(HtmlUtils::htmlEscape).format(Map.of("a", "\"", "n", 12345)))
                .isEqualTo("\\&quot; 12345 {b,url} {a, url, b} {a,url}");
        assertThatThrownBy(() -> text.format(Collections.singletonMap("a", null)))
                .hasMessageContaining("was given null");
    }

    interface Link {
        String link(String name);

        String linkHtml(String name);
    }

    @Test
    void anEncodedIncludeIsFilledAndThenEncoded() {
        TextCatalog catalog = TextCatalog.parse("""
                [link]
                ?subject={include.subject,url} "{include.rules,json}" {{include.rules,json}}
                [link.html]
                <a title="{include.rules,json}">
                [subject]
                Q&A {name}
                [rules]
                Say "{name}"
                """);
        Link link = TextBundles.of(Link.class, catalog);
        assertThat(List.of(link.link("<"), catalog.text("link").format(Map.of("name", "<"))))
                .containsOnly("?subject=Q%26A%20%3C \"Say \\\"<\\\"\" {include.rules,json}");
        assertThat(link.linkHtml("<")).isEqualTo("<a title=\"Say \\&quot;&lt;\\&quot;\">");
        assertThat(new TextCatalogMessageSource(catalog).getMessage("link", null, Locale.US))
                .startsWith("?subject=Q%26A%20%7Bname%7D ");
    }

    @Test
    void anEncodedHtmlEntryHasItsValuesEscapedFirst() {
        TextCatalog catalog =
                TextCatalog.parse("[link]\n\"{include.link.html,json}\"\n[link.html]\n<a title=\"{name}\">");
        assertThat(TextBundles.of(Link.class, catalog).link("A&B")).isEqualTo("\"<a title=\\\"A&amp;B\\\">\"");
    }

    @Test
    void anEncodedIncludeIsCheckedLikeAnyOther() {
        TextCatalog catalog = TextCatalog.parse(
                "[link]\n{include.subjct,url}\n[link.html]\n{include.subject,json}\n[subject]\n{nmae}");
        assertThat(catalog.hints()).singleElement().asString().contains("did you mean subject?");
        assertThatThrownBy(() -> TextBundles.of(Link.class, catalog))
                .hasMessageContainingAll(
                        "there is no entry [subjct]", "included by [link.html], {nmae} is not a parameter");
    }

    interface Page {
        String pageHtml(String value, List<String> values, Html markup);
    }

    @Test
    void inNestedEntriesEveryValueIsEscapedExactlyOnce() {
        for (int round = 0; round < 1000; round++) {
            String value = anyText(false);
            StringBuilder file = new StringBuilder();
            String expected = addEntry(file, "page.html", 4, true, value);
            Page page = TextBundles.of(Page.class, TextCatalog.parse(file.toString()));
            assertThat(page.pageHtml(value, List.of(value, value), Html.trusted("<hr>")))
                    .as("%s", file)
                    .isEqualTo(expected);
        }
    }

    /** Adds a random entry, and returns what it must print. It is markup only if every entry above it is HTML too. */
    private String addEntry(StringBuilder file, String label, int depth, boolean markup, String value) {
        UnaryOperator<String> once = text -> HtmlUtils.htmlEscape(text, "UTF-8");
        UnaryOperator<String> own = markup ? UnaryOperator.identity() : once;
        StringBuilder entry = new StringBuilder();
        StringBuilder printed = new StringBuilder();
        for (int i = 0; i < 3; i++) {
            boolean html = random.nextBoolean();
            String inner = label + i + (html ? ".html" : "");
            int kind = random.nextInt(depth == 0 ? 3 : 6);
            String included = kind < 3 ? "" : addEntry(file, inner, depth - 1, markup && html, value);
            String include = "{include." + inner + "}";
            entry.append("<&>")
                    .append(List.of(
                                    "{value}",
                                    "{markup}",
                                    "{values,each,v{{v}} between{}}",
                                    include,
                                    "{markup,if,then{" + include + "}}",
                                    "{values,each,value{" + include + "} between{}}")
                            .get(kind));
            printed.append(own.apply("<&>"))
                    .append(List.of(
                                    once.apply(value),
                                    own.apply("<hr>"),
                                    once.apply(value + value),
                                    included,
                                    included,
                                    included + included)
                            .get(kind));
        }
        file.append("[" + label + "]\n" + entry + "\n");
        return printed.toString();
    }

    record Card(Html body, Optional<Html> note, List<Html> tags) {}

    interface Layouts {
        Html bodyHtml(String name);

        String layoutHtml(String title, Html body);

        String cardHtml(Card card);
    }

    @Test
    void aMethodsHtmlGoesIntoALayout() {
        Layouts layouts = TextBundles.of(
                Layouts.class,
                TextCatalog.parse(
                        "[body.html]\n<p>{name}</p>\n[layout.html]\n<h1>{title}</h1>{1}\n[card.html]\n{body} {note} {tags,list} {body,url}"));
        Html body = layouts.bodyHtml("<Ada>");
        Html rule = Html.trusted("<hr>");
        assertThat(body).isEqualTo(Html.trusted("<p>&lt;Ada&gt;</p>"));
        assertThat(layouts.layoutHtml("A&B", body)).isEqualTo("<h1>A&amp;B</h1><p>&lt;Ada&gt;</p>");
        assertThat(layouts.cardHtml(new Card(rule, Optional.of(rule), List.of(rule, rule))))
                .isEqualTo("<hr> <hr> <hr> and <hr> %3Chr%3E");
    }

    interface Unescaped {
        Html body(String name);
    }

    @Test
    void htmlIsTrustedOnlyUnderAnHtmlLabel() {
        TextCatalog catalog = TextCatalog.parse("[body]\n{name}");
        assertThatThrownBy(() -> TextBundles.of(Unescaped.class, catalog))
                .hasMessageContaining("End the label with .html");
        assertThat(catalog.text("body").escaping(HtmlUtils::htmlEscape).format(Map.of("name", Html.trusted("<"))))
                .isEqualTo("&lt;");
    }

    @Test
    void adviceNamesTheLabelThatIsEscaped() {
        assertThatThrownBy(() -> TextBundles.of(Page.class, TextCatalog.parse("[page]\n")))
                .hasMessageContaining("add [page.html]");
        assertThatThrownBy(() -> TextBundles.of(Page.class, TextCatalog.parse("[page.html]\n{include.b}\n[b.html]\n")))
                .hasMessageContaining("did you mean b.html?");
    }
}
