package example;

import static org.assertj.core.api.Assertions.assertThat;

import example.Receipts.Item;
import example.Receipts.Receipt;
import io.github.textcat.Html;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.spring.TextBundles;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

class RecordsUpgradeTest {

    @Test
    void answersAsOnTheRelease() {
        assertThat(Text.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath())
                .endsWith(System.getProperty("jar"));
        try (ConfigurableApplicationContext context = SpringApplication.run(Application.class)) {
            Receipts receipts = context.getBean("receipts", Receipts.class);
            List<Item> items = List.of(new Item("Tee", true), new Item("Jam", false));
            assertThat(receipts.paid("A&B", items, Locale.GERMANY))
                    .isEqualTo(new Receipt(
                            "Danke, A&B",
                            "Zu spät:\n- Tee\n/share?title=Danke%2C%20A%26B",
                            Html.trusted("<style>p{color:red}</style><p>Danke, A&amp;B</p>")));
            assertThat(receipts.usage("tea", Locale.GERMANY)).isEqualTo("tea --mode {fast,slow} {Ihr Thema}");

            TextCatalog shared = context.getBean("receiptsTextCatalog", TextCatalog.class);
            TextCatalog own =
                    TextCatalog.parse("[paid.subject]\nCheers, {name}").withFallback(shared);
            assertThat(TextBundles.of(Receipts.class, own)
                            .paidInEnglish("Ada", List.of())
                            .subject())
                    .isEqualTo("Cheers, Ada");
        }
    }
}
