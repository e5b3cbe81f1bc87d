package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Text;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

class BundleUpgradeTest {

    @ParameterizedTest
    @CsvSource({"default,Gut 1.000,Gut 1", "own,OK 1.000,OK {0}[1]"})
    void answersAsOnTheRelease(String profile, String ok, String text) throws IOException {
        assertThat(Text.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath())
                .endsWith(System.getProperty("jar"));
        Orders.Order order = new Orders.Order("Ada", List.of(new Orders.Line("Tee", 2)), BigDecimal.TEN, Instant.EPOCH);
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(Application.class)
                .profiles(profile)
                .run()) {
            Orders orders = context.getBean("orders", Orders.class);
            assertThat(List.of(
                            orders.shipped(order, Locale.GERMANY, ZoneId.of("Asia/Tokyo")),
                            orders.shippedHtml("<&>"),
                            orders.template().format(Map.of("name", "'")),
                            orders.doubtful("Ada", Duration.ofMinutes(90), ""),
                            context.getBean(Orders.Primary.class).ok(1000, Locale.GERMANY)))
                    .containsExactly(
                            "Hallo Ada,\n- 2 x Tee\n10,00\u00A0€ 09:00",
                            "<p>&lt;&amp;&gt;</p>",
                            "<p>&#39;</p>",
                            "{{#rows}}{title}{{/rows}} $Ada PT1H30M { name } {a,if} {z,url} {z,json}",
                            ok);
            assertThat(context.getBean(Application.class).answers()).contains(text, "OK 1,000");
        }
    }
}
