package io.github.textcat.sample;

import io.github.textcat.spring.TextBundle;
import java.time.ZoneId;

/** The email in {@code textcat/emails.txt}, in the request's language. A slip there stops start-up, or the edit. */
@TextBundle("emails")
interface Emails {

    String shippedSubject(Order order);

    String shipped(Order order, ZoneId zone);

    /** Its label ends in {@code .html}, so every value is escaped. */
    String shippedHtml(Order order, ZoneId zone);
}
