package io.github.textcat.sample;

import io.github.textcat.Text;
import io.github.textcat.spring.CatalogText;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import org.springframework.stereotype.Service;
import org.springframework.web.util.HtmlUtils;

/** Writes the email from {@code textcat/emails.txt}. A {@code Text} follows the request's locale, and your edits. */
@Service
record Mailer(
        @CatalogText("welcome") Text plain,
        @CatalogText("welcome.html") Text html) {

    private static final BigDecimal PRICE = new BigDecimal("411.50");

    String asText(String name, int count) {
        return plain.format(order(name, count));
    }

    String asHtml(String name, int count) {
        return html.escaping(HtmlUtils::htmlEscape).format(order(name, count));
    }

    private static Map<String, ?> order(String name, int count) {
        return Map.of(
                "name",
                name,
                "id",
                12345,
                "count",
                count,
                "total",
                PRICE.multiply(BigDecimal.valueOf(count)),
                "delivery",
                LocalDate.now(ZoneId.systemDefault()).plusDays(3));
    }
}
