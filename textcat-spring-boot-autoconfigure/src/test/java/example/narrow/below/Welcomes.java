package example.narrow.below;

import io.github.textcat.spring.TextBundle;

/** A bundle that the application's component scan doesn't reach. */
@TextBundle("emails")
public interface Welcomes {
    String welcome(String name);
}
