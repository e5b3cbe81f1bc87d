package example;

import static org.assertj.core.api.Assertions.assertThat;

import example.mail.Emails;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(properties = "textcat.pedantic=true")
class CatalogsTest {
    @Test
    void theLibrarysBundleWorks(@Autowired Emails emails) {
        assertThat(emails.welcome("Ada")).isEqualTo("Hello Ada. The mail team");
    }
}
