package example;

import io.github.textcat.spring.CatalogText;
import org.springframework.stereotype.Component;

@Component
record Screen(
        @CatalogText(value = "banner", catalog = "${game.theme:day}")
        String banner) {}
