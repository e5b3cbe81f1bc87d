package io.github.textcat.sample;

import io.github.textcat.Html;
import io.github.textcat.spring.TextBundle;
import java.time.ZoneId;

/** The email in {@code textcat/emails.txt}, in the request's language. A mistake there stops start-up, or the edit. */
@TextBundle("emails")
interface Emails {

    String shippedSubject(Order order);

    String shipped(Order order, ZoneId zone);

    /** Its label ends in {@code .html}, so every value is escaped. */
    Html shippedHtml(Order order, ZoneId zone);

    /** The body is {@code Html}, so it isn't escaped again. */
    String layoutHtml(String name, Html body);
}
