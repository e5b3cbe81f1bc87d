package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.spring.CatalogText;
import org.junit.jupiter.api.Test;
import org.springframework.aot.AotDetector;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class AotTest {
    @CatalogText("legal")
    String legal;

    @Test
    void aTestsFieldIsFilled() {
        assertThat(AotDetector.useGeneratedArtifacts()).isTrue();
        assertThat(legal).isEqualTo("The library's small print");
    }
}
