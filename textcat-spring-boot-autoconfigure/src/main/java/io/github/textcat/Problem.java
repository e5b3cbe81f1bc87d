package io.github.textcat;

/**
 * A mistake, or a likely mistake, that doesn't stop a catalog from being read. Prints as {@code emails.txt:12: message}.
 *
 * @param origin where it is
 * @param message what is wrong and how to fix it, for people to read; the wording may change
 */
public record Problem(Origin origin, String message) {

    @Override
    public String toString() {
        return origin + ": " + message;
    }
}
