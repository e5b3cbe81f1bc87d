package example.library;

import io.github.textcat.spring.TextBundle;

/** A bundle that inherits a method from another, outside any package that a test searches. */
@TextBundle("emails")
public interface Extended extends Common {
    String welcome(String name);
}
