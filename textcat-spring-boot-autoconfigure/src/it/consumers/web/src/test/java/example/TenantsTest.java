package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.spring.TextBundles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@SpringBootTest
@ExtendWith(OutputCaptureExtension.class)
class TenantsTest {
    @Test
    void noTenantHasAMistake(@Autowired Tenants tenants, CapturedOutput log) {
        assertThat(tenants.catalogs).isNotEmpty().allSatisfy((tenant, catalog) -> {
            assertThat(catalog.problems()).isEmpty();
            assertThat(catalog.hints()).isEmpty();
            TextBundles.of(Emails.class, catalog); // Logs the bundle's own hints.
        });
        assertThat(log).doesNotContain("Hints in text catalogs");
    }
}
