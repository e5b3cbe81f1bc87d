package example;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.context.WebApplicationContext;

@SpringBootTest(properties = "spring.main.lazy-initialization=true")
class RecipesTest {

    @Test
    void email(@Autowired Emails emails) {
        assertThat(emails.asText("Ada", 2, Locale.US))
                .isEqualToNormalizingNewlines("Hello Ada,\nyour 2 parcels are on the way.");
        assertThat(emails.asHtml("<b>", Locale.US)).startsWith("<p>Hello &lt;b&gt;, <a");
        assertThat(emails.receipt(List.of("tea", "<cake>"), Locale.US))
                .isEqualTo("<ul><li>tea</li><li>&lt;cake&gt;</li></ul>");
    }

    @Test
    void sql(@Autowired Cities cities) {
        assertThat(cities.withAtLeast(100_000)).containsExactly("Zürich");
    }

    @Test
    void promptAndEndpoint(@Autowired WebApplicationContext context) {
        MockMvcTester mvc = MockMvcTester.from(context);
        assertThat(mvc.get().uri("/prompt?ticket=help"))
                .bodyText()
                .contains("Don't", "\"details\": {}}", "Ticket: help");
        assertThat(mvc.get().uri("/actuator/textcat"))
                .bodyJson()
                .extractingPath("$.catalogs.sql.labels.schema[0]")
                .isEqualTo("sql.txt:1");
        assertThat(mvc.post().uri("/actuator/textcat")).bodyJson().isLenientlyEqualTo("{\"changedLabels\": []}");
    }
}
