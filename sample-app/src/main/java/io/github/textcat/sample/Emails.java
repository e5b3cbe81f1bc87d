package io.github.textcat.sample;

import io.github.textcat.spring.TextBundle;
import java.time.ZoneId;

/**
 * The email in {@code textcat/emails.txt}, with the sentences of {@code wording.txt} in the request's language. A mistake
 * in either stops start-up, or the edit.
 */
@TextBundle("emails")
interface Emails {

    Email shipped(Order order, ZoneId zone);

    /** The label of {@code html} ends in {@code .html}, so every value in it is escaped. */
    record Email(String subject, String text, String html) {}
}
