package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import io.github.textcat.Html;
import io.github.textcat.TextCatalog;
import io.github.textcat.autoconfigure.TextCatalogAutoConfiguration;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;

/** Bundle methods that return a record of texts. */
class RecordResultsTest extends ContextTestSupport {

    private static final String SHIPPED = """
            [shipped.subject]
            For {name}
            [Shipped-Text]
            {name} at {due,time,HH:mm}
            [shipped.html]
            <p>{name} at {due,time,HH:mm}</p>
            """;
    private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");

    record Email(String subject, String text, Html html) {}

    interface Emails {
        Email shipped(String name, Instant due, Locale locale, ZoneId zone);

        @CatalogText("shipped")
        Email resent(String name, Instant due, Locale locale, ZoneId zone);
    }

    @ImportAutoConfiguration(TextCatalogAutoConfiguration.class)
    @ImportTextBundles(Emails.class)
    static class Application {}

    @BeforeEach
    void files() throws IOException {
        write("emails.txt", SHIPPED);
        write("emails_de.txt", SHIPPED.replace("For", "Für").replace(" at ", " um "));
    }

    @Test
    void allPartsGetTheSameArgumentsLocaleAndZone() {
        runner("textcat.pedantic=true").withUserConfiguration(Application.class).run(context -> {
            Emails emails = context.getBean(Emails.class);
            assertThat(emails.shipped("<Ada>", Instant.EPOCH, Locale.GERMANY, TOKYO))
                    .isEqualTo(new Email("Für <Ada>", "<Ada> um 09:00", Html.trusted("<p>&lt;Ada&gt; um 09:00</p>")))
                    .isEqualTo(emails.resent("<Ada>", Instant.EPOCH, Locale.GERMANY, TOKYO));
        });
    }

    record Prompt(String system, String user) {
        Prompt {
            if (user.isEmpty()) {
                throw new IllegalArgumentException("No question");
            }
        }
    }

    interface Prompts {
        Prompt ask(Object question);
    }

    @Test
    void aReloadDuringTheCallDoesNotMixTwoVersions() throws IOException {
        write("ask.txt", "[ask.system]\nold {question}\n[ask.user]\nold");
        runner().run(context -> {
            Prompts prompts = TextBundles.of(Prompts.class, catalog(context));
            write("ask.txt", "[ask.system]\nnew {question}\n[ask.user]\nnew");
            Object reloading = new Object() {
                @Override
                public String toString() {
                    return reload(context).toString();
                }
            };
            assertThat(prompts.ask(reloading)).isEqualTo(new Prompt("old [ask.system, ask.user]", "old"));
            assertThat(prompts.ask("?")).isEqualTo(new Prompt("new ?", "new"));
        });
    }

    @Test
    void theRecordsOwnExceptionReachesTheCaller() {
        Prompts prompts = TextBundles.of(Prompts.class, TextCatalog.parse("[ask.system]\nA\n[ask.user]\n{question}"));
        assertThatThrownBy(() -> prompts.ask(""))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("No question");
    }

    @Test
    void aParameterIsUnusedOnlyIfNoPartUsesIt() throws IOException {
        write("emails_de.txt", "");
        write("emails.txt", "[shipped.subject]\nA\n[shipped.text]\nB\n[shipped.html]\n{name}");
        runner().withUserConfiguration(Application.class)
                .run(context -> assertThat(catalog(context).hints())
                        .hasSize(2)
                        .allMatch(hint -> hint.message().contains("no locale uses the parameter due")));
    }

    @Test
    void everyPartIsCheckedAndAllMistakesAreNamed() throws IOException {
        write("emails.txt", "[shipped.subject]\n{nmae}");
        write("emails_de.txt", "");
        assertThat(failureOf(runner().withUserConfiguration(Application.class)))
                .contains("emails.txt:2", "did you mean name?", "no entry [shipped.text]", "no entry [shipped.html]");
    }

    @Test
    void anEditThatBreaksOnePartIsRejected() {
        runner().withUserConfiguration(Application.class).run(context -> {
            write("emails_de.txt", SHIPPED.replace("<p>{name}", "<p>{nmae}"));
            assertThatThrownBy(() -> reload(context)).hasMessageContaining("emails_de.txt:6");
        });
    }

    record Counted(String subject, int size) {}

    record Unescaped(Html subject) {}

    record Nothing() {}

    interface Wrong {
        Counted counted();

        @CatalogText("shipped")
        Unescaped unescaped(String name);

        Nothing nothing();
    }

    /** Its proxy is in another package. */
    public interface Visible {
        Prompt ask(String question);
    }

    @Test
    void anyOtherRecordIsRefused() {
        TextCatalog catalog = TextCatalog.parse(SHIPPED);
        assertThatThrownBy(() -> TextBundles.of(Wrong.class, catalog))
                .hasMessageContainingAll(
                        "Counted, whose component size is of type int",
                        "The component subject is Html, but [shipped.subject] doesn't end in .html",
                        "It returns Nothing.");
        assertThatThrownBy(() -> TextBundles.of(Visible.class, catalog))
                .hasMessageContaining("It returns Prompt, which isn't public");
    }

    @Test
    void aMockCanReplaceTheBundle() {
        Emails mock = mock(Emails.class);
        runner().withUserConfiguration(Application.class)
                .withBean("emails", Emails.class, () -> mock)
                .run(context -> assertThat(context.getBean(Emails.class)).isSameAs(mock));
    }

    @Test
    void aNativeImageCanCreateTheRecord() {
        RuntimeHints hints = aotHints(Application.class);
        assertThat(RuntimeHintsPredicates.reflection()
                        .onConstructorInvocation(Email.class.getDeclaredConstructors()[0]))
                .accepts(hints);
        assertThat(RuntimeHintsPredicates.reflection().onMethodInvocation(Email.class, "subject"))
                .accepts(hints);
    }
}
