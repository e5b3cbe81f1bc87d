package io.github.textcat.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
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
            en | 1 | What you typed | <b>1 item</b>  | $411.50      | on [A-Z][a-z]+ \\d+, \\d{4}
            en | 3 | What you typed | <b>3 items</b> | $1,234.50    | on [A-Z][a-z]+ \\d+, \\d{4}
            de | 3 | Was du tippst  | <b>3 Stücke</b> | 1.234,50 $  | am \\d+\\. \\S+ \\d{4}
            ja | 3 | 書いたとおりに | <b>3点で</b>   | 1,234.50 ドル | \\d{4}年\\d+月\\d+日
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
    void theThemeChoosesTheArt() {
        assertThat(mvc.get().uri("/")).bodyText().contains("( o.o )").doesNotContain("( -.- )");
        assertThat(mvc.get().uri("/?theme=night"))
                .bodyText()
                .contains("( -.- )")
                .doesNotContain("( o.o )");
    }

    @ParameterizedTest
    @ValueSource(strings = {"welcome", "welcome.html", "prompt", "my.cnf"})
    void theLinesShownAreThoseOfTheFile(String label, @Autowired TextCatalog catalog) throws IOException {
        Example example = Example.of(label, catalog.text(label), () -> "");
        List<String> file = Files.readAllLines(
                Path.of("src/main/resources/textcat", example.origin().source()));
        assertThat(file.subList(example.origin().line() - 1, file.size()))
                .startsWith(example.lines().toArray(String[]::new));
    }
}
