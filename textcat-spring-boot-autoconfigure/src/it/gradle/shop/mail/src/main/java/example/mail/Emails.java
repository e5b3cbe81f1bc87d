package example.mail;

import io.github.textcat.spring.TextBundle;

/** A bundle in a library module. */
@TextBundle("emails")
public interface Emails {
    String welcome(String name);
}
