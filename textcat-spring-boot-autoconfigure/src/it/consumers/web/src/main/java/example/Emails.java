package example;

import io.github.textcat.spring.TextBundle;
import java.time.ZoneId;
import java.util.Locale;

@TextBundle("emails")
interface Emails {
    String shippedSubject(Order order, Locale locale);

    String shipped(Order order, Locale locale, ZoneId zone);

    String shippedHtml(Order order, Locale locale);
}
