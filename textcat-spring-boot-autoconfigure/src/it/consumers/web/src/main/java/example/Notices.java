package example;

import io.github.textcat.Html;
import io.github.textcat.spring.TextBundle;

@TextBundle("notices")
interface Notices {
    Html reminderHtml(String name);

    String layoutHtml(String title, Html body);
}
