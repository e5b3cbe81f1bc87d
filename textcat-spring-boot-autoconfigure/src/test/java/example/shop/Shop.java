package example.shop;

import io.github.textcat.autoconfigure.TextCatalogAutoConfiguration;
import io.github.textcat.spring.CatalogText;
import io.github.textcat.spring.TextBundle;
import java.util.List;
import java.util.Locale;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Profile;

/** An application with a package-private bundle, in a package of its own so that no other test finds it. */
@AutoConfigurationPackage
@ImportAutoConfiguration(TextCatalogAutoConfiguration.class)
public class Shop {

    /** An order. */
    public record Order(Customer customer, List<Line> lines) {}

    /** A customer. */
    public record Customer(String name) {}

    /** A line of an order. */
    public record Line(int count) {}

    /** The same, with the component scan that a Boot application has. */
    @ComponentScan
    public static class Scanning extends Shop {}

    @TextBundle("${mail:emails}")
    interface Emails {
        String welcome(String name, Locale locale);

        @CatalogText("order.lines")
        String lines(Order order);
    }

    @TextBundle
    @Profile("never")
    interface Absent {
        String nothing();
    }

    public static String welcome(ApplicationContext context, Locale locale) {
        return context.getBean("emails", Emails.class).welcome("Ada", locale);
    }
}
