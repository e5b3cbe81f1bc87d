package example.library;

import io.github.textcat.spring.TextBundle;

/** A bundle with a separate catalog. */
@TextBundle("t")
public interface Common {
    String signHtml(String name);
}
