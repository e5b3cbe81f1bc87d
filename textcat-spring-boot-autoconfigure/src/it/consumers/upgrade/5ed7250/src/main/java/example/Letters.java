package example;

import io.github.textcat.Html;
import io.github.textcat.spring.CatalogText;
import io.github.textcat.spring.TextBundle;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Uses the third release's API. A change here to keep it passing would hide a break. */
@TextBundle("letters")
interface Letters {

    String letter(String name, String coupon, Locale locale);

    Html linkHtml(String token);

    String layoutHtml(Html body, String name);

    @CatalogText(value = "prompt", locale = "en")
    String prompt(String ticket, Locale locale);

    /** Its entries have mistakes that may be hints, but must not stop a strict application. */
    String doubtful(String name, List<String> items, BigDecimal total, Locale locale);
}
