package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.spring.CatalogText;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(properties = "textcat.pedantic=true")
class CatalogsTest {
    @CatalogText("greeting")
    String greeting;

    @Test
    void catalogsAreSound() {
        assertThat(greeting).isEqualTo("Hello from the tests");
    }
}
