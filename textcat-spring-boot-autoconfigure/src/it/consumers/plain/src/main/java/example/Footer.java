package example;

import io.github.textcat.Text;
import io.github.textcat.spring.CatalogText;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
class Footer {
    @Getter
    @CatalogText("footer")
    private final Text text;
}
