package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.spring.CatalogText;
import io.github.textcat.spring.MessageSyntax;
import io.github.textcat.spring.TextCatalogMessageSource;
import io.github.textcat.spring.TextCatalogReloader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Profile;

/** Uses the released API. A change here to keep it passing would hide a break. */
@SpringBootApplication
public class Application {

    @CatalogText(value = "welcome", catalog = "emails")
    Text welcome;

    @CatalogText("ok")
    Text ok;

    @Autowired
    ApplicationContext context;

    @Bean
    @Profile("own")
    static TextCatalog textCatalog() {
        return new Shouts(Map.of("ok", "ok {0}"));
    }

    List<Object> answers() throws IOException {
        TextCatalog emails =
                context.getBean("emailsTextCatalog", TextCatalog.class).in(Locale.US);
        return List.of(
                welcome.in(Locale.US).format(Map.of("name", "Ada", "total", 5)),
                emails.text("doubts").format(Map.of()),
                emails.problems(),
                context.getBean("textCatalogReloader", TextCatalogReloader.class)
                        .reload(),
                ok.in(Locale.GERMAN).format(1),
                context.getMessage("ok", new Object[] {1000}, Locale.US),
                context.getResource("textcat:ok").getContentAsString(UTF_8),
                new TextCatalogMessageSource(new Shouts(Map.of("a", "it''s {0}")), MessageSyntax.MESSAGE_FORMAT)
                        .getMessage("a", new Object[] {1}, Locale.US));
    }
}
