package example;

import io.github.textcat.spring.TextBundle;

@TextBundle("plans")
interface Plans {
    String upgraded(Plan plan);
}
