package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.Mockito;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.Resource;
import org.springframework.core.io.UrlResource;

/** What is checked again, and when. */
class TenantRetriesTest extends TenantTestSupport {

    private static final String[] WATCH = {"textcat.reload.enabled=true", "textcat.reload.interval=5ms"};

    private final AtomicInteger failuresLeft = new AtomicInteger();
    private final AtomicInteger asked = new AtomicInteger();

    private boolean isDown() {
        asked.incrementAndGet();
        return failuresLeft.getAndUpdate(left -> Math.max(0, left - 1)) > 0;
    }

    interface Wording {
        String signature();
    }

    @ImportTextBundles(Wording.class)
    static class OverDatabase {
        @Bean
        TextCatalog textCatalog(@Qualifier("wording") TextCatalog files, @Qualifier("database") Supplier<?> database) {
            return ((TextCatalog) database.get()).withFallback(files);
        }
    }

    private ApplicationContextRunner overDatabase(RuntimeException failure, String... properties) {
        TextCatalog empty = TextCatalog.parse("");
        TextCatalog database = Mockito.mock(TextCatalog.class, call -> {
            if (isDown()) {
                throw failure;
            }
            return call.getMethod().getName().equals("withFallback")
                    ? call.callRealMethod()
                    : call.getMethod().invoke(empty, call.getArguments());
        });
        return tenants(properties)
                .withUserConfiguration(OverDatabase.class)
                .withBean("database", Supplier.class, () -> () -> database);
    }

    static List<RuntimeException> failures() {
        return List.of(new IllegalStateException("Down"), new TextCatalogException("It is down.", "Wait."));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void theWatcherTriesATenantsEditAgain(RuntimeException failure, CapturedOutput log) throws IOException {
        override("acme", "[signature]\nAcme");
        overDatabase(failure, WATCH).run(context -> {
            failuresLeft.set(2);
            write("tenants/acme/wording.txt", "[signature]\nNew");

            await().until(() -> log.toString().contains("Rejected the text catalogs in tenants/acme"));
            await().until(() -> signature(context, "acme").equals("New"));
            assertThat(catalog(context).problems()).isEmpty();
        });
    }

    @ParameterizedTest
    @MethodSource("failures")
    void soDoesReload(RuntimeException failure) throws IOException {
        override("acme", "[signature]\nAcme");
        overDatabase(failure).run(context -> {
            override("acme", "[signature]\nNew");
            failuresLeft.set(Integer.MAX_VALUE);
            assertThatThrownBy(() -> reload(context)).isInstanceOf(TextCatalogException.class);
            assertThat(signature(context, "acme")).isEqualTo("Acme");

            failuresLeft.set(0);
            assertThat(reload(context)).containsExactly("signature");
            assertThat(signature(context, "acme")).isEqualTo("New");
        });
    }

    /** A jar's files never change, so only a retry reads one again. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFileIsReadAgainAfterAnIoException(boolean watching, CapturedOutput log) throws IOException {
        jar("brands.jar", "brands/", "", "brands/acme/wording.txt", "[signature]\nAcme");
        String folder = "jar:" + location("brands.jar") + "!/brands/";
        Resource unreliable = new Unreliable(URI.create(folder).toURL());
        failuresLeft.set(watching ? 2 : 1);

        tenants("textcat.tenants=" + folder, "textcat.reload.enabled=" + watching)
                .withInitializer(context ->
                        context.addProtocolResolver((name, loader) -> name.equals(folder) ? unreliable : null))
                .run(context -> {
                    if (!watching) {
                        assertThat(signature(context, "acme")).isEqualTo("The team");
                        reload(context);
                    }
                    await().until(() -> signature(context, "acme").equals("Acme"));
                });
        assertThat(log)
                .containsOnlyOnce("Rejected the text catalogs in brands/acme")
                .contains("Stale file handle");
    }

    private final class Unreliable extends UrlResource {
        Unreliable(URL url) {
            super(url);
        }

        @Override
        public Resource createRelative(String path) throws MalformedURLException {
            return new Unreliable(createRelativeURL(path));
        }

        @Override
        public InputStream getInputStream() throws IOException {
            if (isDown()) {
                throw new IOException("Stale file handle");
            }
            return super.getInputStream();
        }
    }

    /** Every check asks the database, so the questions show whether the shared files were checked too. */
    @Test
    void aMistakeIsJudgedAgainOnlyAfterAnEditThatCouldCorrectIt(CapturedOutput log) throws IOException {
        override("acme", "[cancelled]\n{include.promo}");
        override("zed", "[cancelled]\nZed");
        overDatabase(new IllegalStateException(), WATCH).run(context -> {
            // The watcher looks twice at files that were written just now.
            questionsForAnEditOfZed(context, "Zed 0");
            int forATenantsEdit = questionsForAnEditOfZed(context, "Zed 1");
            for (String file : List.of("wording.txt", "wording_de.txt", "wording_fr.txt")) {
                write(file, WORDING.replace("[promo]", "[offer]"));
            }
            await().until(() -> log.toString().contains("For the tenant in tenants/acme"));
            questionsForAnEditOfZed(context, "Zed 2");

            assertThat(questionsForAnEditOfZed(context, "Zed 3")).isEqualTo(forATenantsEdit);

            override("acme", "[cancelled]\n{include.offer}");
            await().until(() -> catalog(context).find("offer").isPresent());
        });
    }

    @Test
    void aSharedEditWaitsForTheLastTenantThatItWouldBreak(CapturedOutput log) throws IOException {
        override("acme", "[signature]\n{include.offer}");
        override("zed", "[signature]\n{include.offer}");
        write("offers.txt", "[offer]\nOld");
        tenants().run(context -> {
            write("offers.txt", "[deal]\nNew");
            assertThatThrownBy(() -> reload(context)).hasMessageContainingAll("tenants/acme", "tenants/zed");

            override("acme", "[signature]\n{include.deal}");
            assertThatThrownBy(() -> reload(context))
                    .hasMessageContaining("tenants/zed")
                    .hasMessageNotContaining("tenants/acme");
            assertThat(log).contains("A tenant's edit that needs it takes effect together with it");

            override("zed", "[signature]\n{include.deal}");
            reload(context);
            assertThat(signature(context, "acme")).isEqualTo("New");
        });
    }

    private int questionsForAnEditOfZed(ConfigurableApplicationContext context, String text) throws Exception {
        TextCatalog files = context.getBean("wordingTextCatalog", TextCatalog.class);
        asked.set(0);
        Files.move(
                write("tenants/zed/.new", "[cancelled]\n" + text),
                dir.resolve("tenants/zed/wording.txt"),
                StandardCopyOption.ATOMIC_MOVE);
        TENANT.set("zed");
        await().pollInSameThread().until(() -> files.get("cancelled").equals(text));
        return asked.get();
    }

    /** A tenant that is checked again gets new findings, though they are equal. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            emails.txt  | [moved.text]                 | [moved.text]~Dear {name},            | false
            wording.txt | Save 10%                     | Save 20%                             | false
            wording.txt | [promo]                      | [new]~Text~~[promo]                  | false
            wording.txt | Save 10%                     | Save {id}%                           | true
            emails.txt  | {include.signature}          | {name,if,then{{include.signature}}}  | true
            """)
    void aSharedEditChecksOnlyTheTenantsThatItCanReach(String file, String before, String after, boolean reached)
            throws IOException {
        write("tenants/acme/wording.txt", "[signature]\n{include.promo}");
        tenants().run(context -> {
            Problem hint = hintOfAcme(context);
            write(file, Files.readString(dir.resolve(file)).replace(before, after.replace('~', '\n')));
            reload(context);

            assertThat(hintOfAcme(context)).isEqualTo(hint);
            assertThat(hintOfAcme(context) != hint).isEqualTo(reached);
            assertThat(signature(context, "acme"))
                    .endsWith(get(context, "promo", "en").replace("{id}", "7"));
        });
    }

    private static Problem hintOfAcme(ApplicationContext context) {
        return catalog(context).hints().stream()
                .filter(hint -> hint.origin().source().startsWith("tenants/acme"))
                .findFirst()
                .orElseThrow();
    }
}
