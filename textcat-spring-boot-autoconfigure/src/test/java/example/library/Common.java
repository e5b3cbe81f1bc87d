package example.library;

import io.github.textcat.spring.TextBundle;

/** A bundle with a catalog of its own. */
@TextBundle("t")
public interface Common {
    String signHtml(String name);
}
