package io.github.textcat.spring;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;

/** A booking service with shared text in English, German and French, and a folder for tenants. */
abstract class TenantTestSupport extends ContextTestSupport {

    static final ThreadLocal<String> TENANT = new ThreadLocal<>();
    static final AtomicInteger ASKED = new AtomicInteger();

    static final String WORDING = """
            [moved.title]
            Booking {id} has moved

            [signature]
            The team

            [promo]
            Save 10%

            [room]
            Room {room.name}

            [cancelled]
            Booking {0} is cancelled
            """;

    record Room(String name) {}

    record Booking(int id, String name, List<Room> rooms) {}

    record Email(String subject, String text) {}

    interface Emails {
        @CatalogText(value = "moved", catalog = "emails")
        Email moved(Booking booking, Locale locale);
    }

    @ImportTextBundles(Emails.class)
    static class Application {
        @Bean
        TextTenantResolver tenantResolver() {
            return () -> {
                ASKED.incrementAndGet();
                return TENANT.get();
            };
        }
    }

    @BeforeEach
    void writeSharedFiles() throws IOException {
        write("emails.txt", """
                [moved.subject]
                {include.moved.title}

                [moved.text]
                {rooms,each,room{{include.room}}} | {include.link} | {include.signature}

                [link]
                /b?id={id,url}&n={name,url}
                """);
        write("wording.txt", WORDING);
        write("wording_de.txt", WORDING.replace("The team", "Das Team").replace("has moved", "ist verlegt"));
        write("wording_fr.txt", WORDING.replace("The team", "L'équipe"));
        Files.createDirectories(dir.resolve("tenants"));
    }

    @AfterEach
    void leaveTheTenant() {
        TENANT.remove();
    }

    ApplicationContextRunner tenants(String... properties) {
        return runner("textcat.tenants=" + location("tenants/"))
                .withPropertyValues(properties)
                .withUserConfiguration(Application.class);
    }

    /** Gives a tenant the same entries in every language. */
    void override(String tenant, String entries) throws IOException {
        for (String suffix : List.of("", "_de", "_fr")) {
            write("tenants/" + tenant + "/wording" + suffix + ".txt", entries);
        }
    }

    static Email email(ApplicationContext context, String tenant, Locale locale) {
        TENANT.set(tenant);
        return context.getBean(Emails.class).moved(new Booking(7, "Ada", List.of(new Room("A"))), locale);
    }

    static String signature(ApplicationContext context, String tenant, Locale locale) {
        return email(context, tenant, locale).text().replaceFirst(".*\\| ", "");
    }

    static String signature(ApplicationContext context, String tenant) {
        return signature(context, tenant, Locale.US);
    }
}
