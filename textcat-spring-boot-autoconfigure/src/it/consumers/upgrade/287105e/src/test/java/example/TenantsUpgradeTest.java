package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

class TenantsUpgradeTest {

    @Test
    void answersAsOnTheRelease() {
        assertThat(Text.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath())
                .endsWith(System.getProperty("jar"));
        try (ConfigurableApplicationContext context =
                SpringApplication.run(Application.class, "--textcat.tenants=classpath:tenants/")) {
            Bookings bookings = context.getBean("bookings", Bookings.class);
            assertThat(bookings.bookedHtml("a&\nb", Locale.US)).isEqualTo("<p>a&amp;<br>\nb</p><p>The team</p>");

            Bookings.Tenant.ID.set("acme");
            assertThat(bookings.bookedHtml("a", Locale.US)).isEqualTo("<p>a</p><b>The team, sleep well</b>");
            assertThat(bookings.bookedHtml("a", Locale.GERMANY)).isEqualTo("<p>a</p><p>Das Team</p>");
            assertThat(context.getMessage("booked.count", new Object[] {2}, Locale.US))
                    .isEqualTo("2 suites");
            assertThat(context.getBean(TextCatalog.class).hints())
                    .anyMatch(hint -> hint.origin().source().equals("tenants/zed/bookings.txt"));
        }
    }
}
