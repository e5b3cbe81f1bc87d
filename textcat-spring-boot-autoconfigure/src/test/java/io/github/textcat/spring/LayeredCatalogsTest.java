package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doCallRealMethod;
import static org.mockito.Mockito.mock;

import io.github.textcat.MissingLabelException;
import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.i18n.LocaleContextHolder;

class LayeredCatalogsTest extends ContextTestSupport {

    interface Emails {
        String welcome(String name, Locale locale);
    }

    interface Signing {
        // Matches the label only loosely, so all labels must be listed.
        String signaTure();
    }

    @BeforeEach
    void files() throws IOException {
        write("emails.txt", "[welcome]\nHello {name}. {include.signature}\n[signature]\nBye\n[time]\n{0,time,HH:mm}");
        write(
                "emails_de.txt",
                "[welcome]\nHallo {name}. {include.signature}\n[signature]\nTschüss\n[time]\n{0,time,HH:mm}");
        write("acme/emails.txt", "[signature]\nAcme");
    }

    private TextCatalog acme() {
        return TextCatalog.load(dir.resolve("acme"));
    }

    @Test
    void aFolderIsReadAsItsLocationWouldBe() throws IOException {
        write(".draft.txt", "[hidden]\n");
        write("notes.md", "[other]\n");
        write("how_to.txt", "[steps]\n1\n[steps]\n2");
        TextCatalog loaded = TextCatalog.load(dir);
        runner().run(context -> {
            for (Locale locale : List.of(Locale.ROOT, Locale.GERMANY, Locale.FRANCE)) {
                assertThat(loaded.in(locale).asMap())
                        .containsExactlyEntriesOf(catalog(context).in(locale).asMap());
            }
            assertThat(loaded.problems()).hasSize(1).isEqualTo(catalog(context).problems());
        });
        assertThat(TextBundles.of(Emails.class, loaded).welcome("Ada", Locale.GERMANY))
                .isEqualTo("Hallo Ada. Tschüss");
        Path empty = Files.createDirectory(dir.resolve("empty"));
        assertThatThrownBy(() -> TextCatalog.load(empty)).hasMessageContaining("has no .txt files");
    }

    @Test
    void theFirstCatalogWinsInAnyLocaleThatItAnswersAndTheViewIsLive() {
        runner("textcat.time-zone=Asia/Tokyo").run(context -> {
            TextCatalog view = acme().withFallback(catalog(context));
            Emails emails = TextBundles.of(Emails.class, view);
            LocaleContextHolder.setLocale(Locale.GERMANY);
            assertThat(emails.welcome("Ada", null)).isEqualTo("Hallo Ada. Acme");
            assertThat(view.text("time").format(Instant.EPOCH)).isEqualTo("09:00");
            assertThat(view.labels()).containsExactly("welcome", "signature", "time");
            assertThat(view.asMap()).containsEntry("signature", "Acme").hasSize(3);
            assertThat(new TextCatalogMessageSource(view).getMessage("welcome", null, Locale.US))
                    .isEqualTo("Hello {name}. Acme");
            assertThatThrownBy(() -> view.get("welcom"))
                    .isInstanceOf(MissingLabelException.class)
                    .hasMessageContaining("Did you mean [welcome]?");

            write("emails_de.txt", "[welcome]\nServus {name}. {include.signature}");
            reload(context);
            assertThat(emails.welcome("Ada", null)).isEqualTo("Servus Ada. Acme");
        });
    }

    @Test
    void theFirstFixedLocaleWins() {
        TextCatalog shared = TextCatalog.load(dir);
        TextCatalog own = TextCatalog.parse("[other]\nx");
        assertThat(List.of(
                        own.in(Locale.GERMAN).withFallback(shared.in(Locale.US)),
                        own.withFallback(shared.in(Locale.GERMAN))))
                .allMatch(view -> view.get("signature").equals("Tschüss"));
    }

    @Test
    void anApplicationsOwnCatalogIsALayerLikeAnyOther() {
        TextCatalog files = TextCatalog.parse("[a]\n1\n\n[a]\n2\n# TODO more\n\n[signature]\nOwn");
        TextCatalog own = mock(TextCatalog.class, delegatesTo(files));
        doCallRealMethod().when(own).withFallback(any());
        TextCatalog view = own.withFallback(TextCatalog.parse("[b]\n3\n\n[signature]\nShared"));
        assertThat(view.asMap()).containsOnlyKeys("a", "b", "signature").containsEntry("signature", "Own");
        assertThat(view.problems()).hasSize(1).isEqualTo(files.problems());
        assertThat(view.hints()).hasSize(1).isEqualTo(files.hints());
        assertThat(TextBundles.of(Signing.class, view).signaTure()).isEqualTo("Own");
    }

    @Test
    void aHandleMayWaitForALanguageThatHasItsLabel() throws IOException {
        write("own/m_de.txt", "[a]\nEins");
        write("own/m_fr.txt", "[a]\nUn");
        TextCatalog translated = TextCatalog.load(dir.resolve("own"));
        TextCatalog other = TextCatalog.parse("[b]\nx");
        TextCatalog own = mock(TextCatalog.class, delegatesTo(translated));
        for (TextCatalog view :
                List.of(translated.withFallback(other), other.withFallback(translated), other.withFallback(own))) {
            assertThat(view.text("a").in(Locale.FRENCH).get()).isEqualTo("Un");
            assertThatThrownBy(() -> view.text("c")).isInstanceOf(MissingLabelException.class);
        }
    }

    @Test
    void oneCatalogListsOnlyItsOwnFindings() throws IOException {
        write("other.txt", "[x]\n1\n[x]\n2");
        runner().run(context -> {
            assertThat(context.getBean("otherTextCatalog", TextCatalog.class).problems())
                    .hasSize(1);
            assertThat(context.getBean("emailsTextCatalog", TextCatalog.class).problems())
                    .isEmpty();
        });
    }

    @Test
    void aBundleChecksALocaleThatOnlyTheFirstCatalogHas() throws IOException {
        write("acme/emails_fr.txt", "[signature]\n{nom}");
        assertThatThrownBy(() -> TextBundles.of(Emails.class, acme().withFallback(TextCatalog.load(dir))))
                .hasMessageContaining("emails_fr.txt:2: In [signature], included by [welcome], {nom}");
    }

    @ImportTextBundles(Emails.class)
    static class Layered {
        @Bean
        TextCatalog textCatalog(@Qualifier("emails") TextCatalog emails) {
            return TextCatalog.parse("[signature]\nOurs").withFallback(emails);
        }
    }

    @Test
    void aLayeredPrimaryBeanServesBundlesAndRejectsABadEdit() {
        runner().withUserConfiguration(Layered.class).run(context -> {
            write("emails_de.txt", "[welcome]\n{nmae}");
            assertThatThrownBy(() -> reload(context)).hasMessageContaining("did you mean name?");
            assertThat(context.getBean(Emails.class).welcome("Ada", Locale.GERMANY))
                    .isEqualTo("Hallo Ada. Ours");
        });
    }

    @Test
    void layersServeMessagesByCatalogAndLabel() {
        TextCatalog view = TextCatalog.parse("[other]\nx").withFallback(TextCatalog.load(dir));
        assertThat(new TextCatalogMessageSource(view).getMessage("emails:signature", null, Locale.GERMAN))
                .isEqualTo("Tschüss");
        assertThat(view.in(Locale.GERMAN).asResourceBundle().getLocale()).isEqualTo(Locale.GERMAN);
    }
}
