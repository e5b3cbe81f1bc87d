package example;

import io.github.textcat.Text;
import io.github.textcat.spring.CatalogText;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.stereotype.Service;
import org.springframework.web.util.HtmlUtils;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

@Service
record Emails(
        @CatalogText("shipped") Text plain,
        @CatalogText("shipped.link") Text html,
        ITemplateEngine thymeleaf) {

    String asText(String name, int count, Locale locale) {
        return plain.in(locale).format(Map.of("name", name, "count", count));
    }

    String asHtml(String name, Locale locale) {
        return html.in(locale).escaping(HtmlUtils::htmlEscape).format(Map.of("name", name));
    }

    String receipt(List<String> items, Locale locale) {
        return thymeleaf.process("receipt", new Context(locale, Map.of("items", items)));
    }
}
