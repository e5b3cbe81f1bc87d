package example;

import io.github.textcat.Text;
import io.github.textcat.spring.CatalogText;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
record PromptController(@CatalogText("classify") Text classify) {

    @GetMapping("/prompt")
    String prompt(String ticket) {
        return classify.format(Map.of("ticket", ticket));
    }
}
