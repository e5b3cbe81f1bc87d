package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.spring.TextTenantResolver;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;

@SpringBootTest(
        properties = {"textcat.tenants=file:tenants/", "textcat.pedantic=true", "spring.main.lazy-initialization=true"})
class TenantsTest {
    @TestConfiguration
    static class Tenancy {
        @Bean
        TextTenantResolver tenantResolver() {
            return () -> "acme";
        }
    }

    @Test
    void bundlesAndMessagesFollowTheTenant(@Autowired Emails emails, @Autowired MessageSource messageSource) {
        Order order = new Order(7, "Ada", "", Locale.UK, ZoneOffset.UTC, List.of("Tea"), null);

        assertThat(emails.shipped(order, Locale.UK, order.zone()).text()).endsWith("Your friends at Acme");
        assertThat(messageSource.getMessage("signature", null, Locale.GERMANY)).isEqualTo("Ihre Freunde bei Acme");
    }
}
