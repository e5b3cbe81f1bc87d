package example;

import example.mail.Emails;
import io.github.textcat.spring.TextCatalogReloadedEvent;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;

/** Prints a text of each module when it has started, and after each reload. */
@SpringBootApplication
public class Shop {

    private final Pages pages;
    private final Emails emails;

    Shop(Pages pages, Emails emails) {
        this.pages = pages;
        this.emails = emails;
    }

    public static void main(String[] args) {
        SpringApplication.run(Shop.class, args);
    }

    @EventListener({ApplicationReadyEvent.class, TextCatalogReloadedEvent.class})
    void print() {
        System.out.println("Texts: " + pages.motto() + " " + emails.welcome("Ada"));
    }
}
