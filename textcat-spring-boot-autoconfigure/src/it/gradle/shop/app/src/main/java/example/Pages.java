package example;

import io.github.textcat.spring.TextBundle;

@TextBundle("pages")
interface Pages {
    String motto();
}
