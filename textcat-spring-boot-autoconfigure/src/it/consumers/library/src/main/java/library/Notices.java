package library;

import io.github.textcat.spring.CatalogText;
import io.github.textcat.spring.TextBundle;

/** A bundle outside the application's packages. */
@TextBundle("notices")
public interface Notices {
    @CatalogText("notice.short")
    String notice(int year);
}
