package example;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class EmailPreviewTest {
    @Test
    void writeEveryEmailInEveryLanguage(@Autowired Emails emails) throws Exception {
        for (String language : List.of("en", "de")) {
            Path folder = Files.createDirectories(Path.of("target/emails", language));
            Locale locale = Locale.forLanguageTag(language);
            Order order = new Order(7, "Ada", "", locale, ZoneOffset.UTC, List.of("Tea", "Cake"), Instant.EPOCH);
            Map<Class<?>, Object> samples =
                    Map.of(Order.class, order, Locale.class, locale, ZoneId.class, order.zone());
            for (Method method : Emails.class.getMethods()) {
                Object[] arguments =
                        Stream.of(method.getParameterTypes()).map(samples::get).toArray();
                assertThat(arguments).as("the samples for %s", method).doesNotContainNull();
                Email email = (Email) method.invoke(emails, arguments);
                String name = method.getName();
                Files.writeString(folder.resolve(name + ".txt"), email.subject() + "\n\n" + email.text());
                Files.writeString(folder.resolve(name + ".html"), "<meta charset=utf-8>" + email.html());
            }
        }
    }
}
