package example;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.github.textcat.TextCatalog;
import io.github.textcat.spring.TextBundles;
import io.github.textcat.spring.TextCatalogReloader;
import jakarta.mail.Message;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.context.WebApplicationContext;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

@SpringBootTest(
        properties = {
            "spring.main.lazy-initialization=true",
            "textcat.newline=lf",
            "textcat.locations=classpath*:textcat/,optional:file:target/live/"
        })
class RecipesTest {

    private static final Order GERMAN_ORDER = new Order(
            7,
            "Zoë",
            "zoe@example.com",
            Locale.GERMANY,
            ZoneId.of("Asia/Tokyo"),
            List.of("Tee", "Kuchen"),
            Instant.parse("2031-03-04T23:30:00Z"));
    private static final String TEXT = """
            Hallo Zoë,

            - Tee
            - Kuchen

            Wir liefern um 08:30 Uhr.

            Sendung verfolgen: https://shop.example/track?order=7

            Ihr Team von Tea & Cake""";

    @Test
    void email(@Autowired Mailer mailer) throws Exception {
        GreenMail server = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp"));
        server.start();
        try {
            ((JavaMailSenderImpl) mailer.sender()).setPort(server.getSmtp().getPort());
            mailer.send(GERMAN_ORDER);
            assertThat(server.waitForIncomingEmail(1)).isTrue();
            Message mail = server.getReceivedMessages()[0];
            assertThat(mail.getSubject()).isEqualTo("Bestellung 7 ist unterwegs");
            Part part = mail;
            while (!part.isMimeType("multipart/alternative")) {
                part = ((Multipart) part.getContent()).getBodyPart(0);
            }
            Multipart both = (Multipart) part.getContent();
            assertThat((String) both.getBodyPart(0).getContent()).isEqualToNormalizingNewlines(TEXT);
            assertThat((String) both.getBodyPart(1).getContent()).contains("<h1>Hallo Zoë,</h1>", "um 08:30");
        } finally {
            server.stop();
        }
    }

    @Test
    void theEmailInEnglish(@Autowired Emails emails) {
        Instant due = Instant.parse("2031-03-04T09:30:00Z");
        Order order = new Order(7, "Ada", "", Locale.UK, ZoneId.of("UTC"), List.of("Tea", "Cake"), due);
        Email email = emails.shipped(order, Locale.UK, order.zone());
        assertThat(String.join("\n\n", email.subject(), email.text(), email.html()))
                .isEqualTo("""
                Order 7 is on its way

                Hello Ada,

                - Tea
                - Cake

                Expect it at 09:30.

                Track your order: https://shop.example/track?order=7

                The Tea & Cake team

                <html><body><h1>Hello Ada,</h1>
                <ul><li>Tea</li><li>Cake</li></ul>
                <p>Expect it at 09:30.</p>
                <a href="https://shop.example/track?order=7">Track your order</a>
                <p>The Tea &amp; Cake team</p></body></html>""");
    }

    @Test
    void anEnvironmentHasItsOwnBaseUrl(@Autowired Emails emails, @Autowired TextCatalogReloader reloader)
            throws IOException {
        Path override = Files.createDirectories(Path.of("target/live")).resolve("emails.txt");
        Files.writeString(override, """
                [base.url]
                https://staging.example""");
        try {
            reloader.reload();
            assertThat(emails.shipped(GERMAN_ORDER, Locale.GERMANY, null).html())
                    .contains("https://staging.example/track");
        } finally {
            Files.delete(override);
            reloader.reload();
        }
    }

    @Test
    void aJobWritesInTheRecipientsLocale(@Autowired Texter texter) throws Exception {
        assertThat(AopUtils.isAopProxy(texter)).isTrue();
        assertThat(texter.write(GERMAN_ORDER).get().subject()).isEqualTo("Bestellung 7 ist unterwegs");
    }

    @Test
    void templatesComeFromCatalogsAndFromTheirFolder(@Autowired ITemplateEngine thymeleaf) {
        Context variables = new Context(Locale.US, Map.of("items", List.of("tea", "cake")));
        assertThat(thymeleaf.process("mail/receipt", variables)).isEqualTo("<ul><li>tea</li><li>cake</li></ul>");
        assertThat(thymeleaf.process("page", variables)).startsWith("<p>Hello from the tests</p>");
    }

    @Test
    void aPromptKeepsItsJsonAndFollowsAReload(@Autowired Triage triage, @Autowired TextCatalogReloader reloader)
            throws IOException {
        assertThat(triage.topicOf("{odd} braces")).contains("{odd} braces");
        assertThat(triage.topicOf("I can't \"pay\"")).isEqualTo("""
                Don't explain. Reply as JSON:
                {"topic": "billing", "tags": [], "details": {}}
                Classify this: {"ticket": "I can't \\"pay\\""}""");
        Path override = Files.createDirectories(Path.of("target/live")).resolve("prompts.txt");
        Files.writeString(override, "[rules]\nReply as {\"new\": true}");
        try {
            reloader.reload();
            assertThat(triage.topicOf("x")).startsWith("Reply as {\"new\": true}");
        } finally {
            Files.delete(override);
            reloader.reload();
        }
    }

    @Test
    void anEnumsNames(@Autowired Plans plans) {
        assertThat(plans.upgraded(Plan.PRO)).isEqualTo("You are now on Professional.");
    }

    @Test
    void aBundleNeedsNoContext() {
        TextCatalog catalog = TextCatalog.load(Path.of("src/main/resources/textcat"));
        Plans plans = TextBundles.of(Plans.class, catalog);
        assertThat(plans.upgraded(Plan.FREE)).isEqualTo("You are now on Starter.");
    }

    @Test
    void reviewingEmails(@Autowired Emails emails) throws Exception {
        new EmailPreviewTest().writeEveryEmailInEveryLanguage(emails);

        assertThat(Files.readString(Path.of("target/emails/de/shipped.txt"))).startsWith("Bestellung 7 ist unterwegs");
        assertThat(Files.readString(Path.of("target/emails/en/shipped.html"))).contains("<h1>Hello Ada,</h1>");
    }

    @Test
    void aLayerOverridesOneLabelAndTheRestKeepsWorking(
            @Autowired TextCatalog shared, @Autowired WebApplicationContext context) {
        Order order = GERMAN_ORDER;
        Emails acme = TextBundles.of(
                Emails.class, TextCatalog.load(Path.of("tenants/acme")).withFallback(shared));
        assertThat(acme.shipped(order, Locale.UK, order.zone()).text()).endsWith("Your friends at Acme");
        assertThat(acme.shipped(order, Locale.GERMANY, order.zone()).text()).endsWith("Ihre Freunde bei Acme");
        assertThat(List.of(
                        context.getMessage("signature", null, Locale.US),
                        context.getBean(TextCatalog.class).get("signature")))
                .containsOnly("The Tea & Cake team");
    }

    @Test
    void sql(@Autowired Cities cities) {
        assertThat(cities.withAtLeast(100_000)).containsExactly("Zürich");
    }

    @Test
    void promptAndEndpoint(@Autowired WebApplicationContext context) {
        MockMvcTester mvc = MockMvcTester.from(context);
        assertThat(mvc.get().uri("/prompt?ticket=help")).bodyText().contains("{\"ticket\": \"help\"}");
        assertThat(mvc.get().uri("/actuator/textcat"))
                .bodyJson()
                .extractingPath("$.catalogs.sql.labels.schema[0]")
                .isEqualTo("sql.txt:1");
        assertThat(mvc.post().uri("/actuator/textcat")).bodyJson().isLenientlyEqualTo("{\"changedLabels\": []}");
    }
}
