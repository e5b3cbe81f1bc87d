package example;

import io.github.textcat.spring.TextBundle;
import java.time.ZoneId;
import java.util.Locale;

@TextBundle("emails")
interface Emails {
    Email shipped(Order order, Locale locale, ZoneId zone);
}
