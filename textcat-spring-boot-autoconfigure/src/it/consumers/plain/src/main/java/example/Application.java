package example;

import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.spring.CatalogText;
import io.github.textcat.spring.ImportTextBundles;
import io.github.textcat.spring.TextBundle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.aot.AotDetector;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.MessageSource;
import org.springframework.core.io.Resource;

/** Prints what each form of injection got, for LaunchIT to read. */
@SpringBootApplication
@ImportTextBundles(library.Notices.class)
public class Application implements CommandLineRunner {

    @CatalogText("legal")
    private String field;

    @CatalogText("items")
    private Text items;

    @Value("textcat:night:banner")
    private Resource resource;

    @Autowired
    @Qualifier("day")
    private TextCatalog day;

    @Autowired
    @Qualifier("mounted")
    private Optional<TextCatalog> mounted;

    @Autowired
    private Footer footer;

    @Autowired
    private Screen screen;

    @Autowired
    private MessageSource messages;

    private List<String> lines;

    @lombok.Value
    static class Offer {
        String text;
        int price;
    }

    record Advert(String title, String html) {}

    @TextBundle
    interface Offers {
        String offer(Offer offer, Locale locale);

        Advert advert(Offer offer);

        default String tea() {
            return offer(new Offer("Tea", 2), Locale.US);
        }
    }

    @Autowired
    Offers offers;

    @Autowired
    library.Notices notices;

    public static void main(String[] args) {
        SpringApplication.run(Application.class, args);
    }

    @CatalogText("legal")
    void setLines(List<String> lines) {
        this.lines = lines;
    }

    @Override
    public void run(String... args) throws Exception {
        System.out.println("boot=" + SpringBootVersion.getVersion());
        System.out.println("aot=" + AotDetector.useGeneratedArtifacts());
        System.out.println("field=" + field);
        System.out.println("setter=" + lines);
        System.out.println("record=" + screen.banner());
        System.out.println("lombok=" + footer.getText());
        System.out.println("bean=" + day.in(Locale.GERMANY).get("banner"));
        System.out.println("mounted=" + mounted.map(TextCatalog::asMap).orElse(Map.of()));
        System.out.println("message=" + messages.getMessage("footer", null, Locale.US));
        System.out.println("resource=" + new String(resource.getContentAsByteArray()));
        System.out.println("bundle=" + offers.tea());
        System.out.println("parts=" + offers.advert(new Offer("A&B", 2)));
        System.out.println("imported=" + notices.notice(2031));
        TextCatalog inline = TextCatalog.parse("[b]\n{n,number,::.00}\n[c]\n{n,list}");
        System.out.println("skeleton=" + inline.problems());
        System.out.println("list=" + inline.hints());
        try {
            items.format(1);
        } catch (TextCatalogException e) {
            System.out.println("plural=" + e.action());
        }
    }
}
