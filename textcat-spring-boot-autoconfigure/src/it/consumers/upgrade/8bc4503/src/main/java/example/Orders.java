package example;

import io.github.textcat.Text;
import io.github.textcat.spring.CatalogText;
import io.github.textcat.spring.TextBundle;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;

/** Uses the second release's API. A change here to keep it passing would hide a break. */
@TextBundle("orders")
interface Orders {

    record Line(String name, int count) {}

    record Order(String name, List<Line> lines, BigDecimal total, Instant due) {}

    String shipped(Order order, Locale locale, ZoneId zone);

    String shippedHtml(String name);

    String doubtful(String name, Duration wait, String unused);

    @CatalogText("shipped.html")
    Text template();

    /** Takes its text from the primary catalog, which the profile "own" replaces. */
    @TextBundle
    interface Primary {
        String ok(int count, Locale locale);
    }
}
