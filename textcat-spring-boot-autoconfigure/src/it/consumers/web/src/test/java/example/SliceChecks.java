package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.spring.CatalogText;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.MessageSource;

/** What must hold in every slice. */
abstract class SliceChecks {

    @CatalogText("greeting")
    String field;

    @Autowired
    MessageSource messages;

    @Autowired
    Triage.Prompts prompts;

    @Test
    void injectsAndAnswersMessages() {
        assertThat(prompts.classify("x")).endsWith("{\"ticket\": \"x\"}");
        assertThat(field).isEqualTo("Hello from the tests");
        assertThat(messages.getMessage("classify", new Object[] {Map.of("ticket", "x")}, Locale.US))
                .endsWith("{\"ticket\": \"x\"}");
    }
}
