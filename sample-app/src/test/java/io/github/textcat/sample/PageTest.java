package io.github.textcat.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@SpringBootTest(properties = "textcat.pedantic=true")
@AutoConfigureMockMvc
class PageTest {

    @Autowired
    MockMvcTester mvc;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | 0 | What you typed | 1 item on | $1,200.00        | on [A-Z][a-z]+ \\d+, \\d{4}
            en | 3 | What you typed | 4 items   | $1,234.50        | <li>3 × Sencha</li>
            de | 3 | Was du tippst  | 4 Stücke  | 1.234,50         | am \\d+\\. \\S+ \\d{4}
            ja | 3 | 書いたとおりに | 4点       | $1,234.50        | \\d{4}年\\d+月\\d+日
            """)
    void showsTheEmailInEachLanguage(String lang, int count, String wording, String items, String amount, String date) {
        assertThat(mvc.get().uri("/?lang={lang}&count={count}", lang, count))
                .bodyText()
                .contains(wording, items, amount, "12345")
                .containsPattern(date);
    }

    @Test
    void aNameStaysTextInBothEmails() {
        assertThat(mvc.get().uri("/").param("name", "<b>{0}</b>"))
                .bodyText()
                .contains("<pre>Hello &lt;b&gt;{0}&lt;/b&gt;,", "<h3>Hello &lt;b&gt;{0}&lt;/b&gt;,")
                .doesNotContain("<b>{0}");
    }

    @Test
    void theTimeIsTheRecipients(@Autowired Emails emails) {
        Order order = new Order(
                1,
                new Order.Customer("Ada"),
                List.of(),
                Currency.getInstance("JPY"),
                Instant.parse("2031-03-04T23:30:00Z"),
                "1",
                "");
        assertThat(emails.shipped(order, ZoneId.of("Asia/Tokyo")).text()).contains("¥0", "March 5, 2031 at 8:30");
        assertThat(emails.shipped(order, ZoneId.of("America/New_York")).html()).contains("March 4, 2031 at 6:30");
    }

    @Test
    void theEmailHasAnOptionalParagraphALinkAndASignature(@Autowired Emails emails) {
        String end = "\n\nTrack it: https://example.com/track?id=a%2Bb%2Fc\n\nThanks for shopping at Leaf & Kettle.";
        assertThat(emails.shipped(Order.example("Ada", 1, ""), ZoneOffset.UTC)
                        .text()
                        .replace("\r", ""))
                .endsWith("M." + end);
        assertThat(emails.shipped(Order.example("Ada", 1, "TEA5"), ZoneOffset.UTC)
                        .text()
                        .replace("\r", ""))
                .endsWith("M.\n\nUse the code TEA5 next time." + end);
        assertThat(mvc.get().uri("/")).bodyText().contains("<i>Thanks for shopping at Leaf &amp; Kettle.</i>");
    }

    @Test
    void aQuoteInTheNameLeavesThePromptsJsonValid(@Autowired Prompts prompts) {
        assertThat(prompts.prompt(Order.example("\"Ada\"", 1, "")))
                .contains("\"name\": \"\\\"Ada\\\"\", \"tags\": {}}");
    }

    @Test
    void theThemeChoosesTheArt() {
        assertThat(mvc.get().uri("/")).bodyText().contains("( o.o )").doesNotContain("( -.- )");
        assertThat(mvc.get().uri("/?theme=night"))
                .bodyText()
                .contains("( -.- )")
                .doesNotContain("( o.o )");
    }

    @ParameterizedTest
    @ValueSource(strings = {"title", "shipped.text", "shipped.html", "prompt", "my.cnf"})
    void theLinesShownAreThoseOfTheFile(String label, @Autowired TextCatalog catalog) throws IOException {
        Example example = Example.of(catalog, label, "");
        List<String> file = Files.readAllLines(
                Path.of("src/main/resources/textcat", example.origin().source()));
        assertThat(file.subList(example.origin().line() - 1, file.size()))
                .startsWith(example.lines().toArray(String[]::new));
    }

    @Test
    void theSentencesShownAreTheWholeFile(@Qualifier("wording") TextCatalog wording) throws IOException {
        assertThat(Example.ofAll(wording, "").lines())
                .isEqualTo(Files.readAllLines(Path.of("src/main/resources/textcat/wording.txt")));
    }
}
