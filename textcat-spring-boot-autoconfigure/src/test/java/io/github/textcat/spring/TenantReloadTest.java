package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.textcat.FileSystemSupport;
import io.github.textcat.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.ApplicationEvent;
import org.springframework.util.FileSystemUtils;

class TenantReloadTest extends TenantTestSupport {

    private static final String WATCH = "textcat.reload.enabled=true";

    private void replaceInShared(String before, String after) throws IOException {
        for (String file : List.of("emails.txt", "wording.txt", "wording_de.txt", "wording_fr.txt")) {
            write(file, Files.readString(dir.resolve(file)).replace(before, after));
        }
    }

    @Test
    void aRejectedEditKeepsThePreviousTextAndHoldsUpNoOther(CapturedOutput log) throws IOException {
        override("acme", "[signature]\nAcme 1");
        override("zed", "[signature]\nZed 1");
        List<ApplicationEvent> events = new ArrayList<>();
        tenants().run(context -> {
            context.addApplicationListener(events::add);
            override("acme", "[signature]\nAcme {nmae}");
            override("zed", "[signature]\nZed 2");
            replaceInShared("has moved", "was moved");

            assertThatThrownBy(() -> reload(context))
                    .hasMessageContaining("tenants/acme/wording.txt:2")
                    .hasMessageContaining("its previous text");
            assertThat(events)
                    .hasExactlyElementsOfTypes(TextCatalogReloadedEvent.class, TextCatalogReloadFailedEvent.class);
            assertThat(signature(context, "acme")).isEqualTo("Acme 1");
            assertThat(signature(context, "zed")).isEqualTo("Zed 2");
            assertThat(email(context, "acme", Locale.US).subject()).isEqualTo("Booking 7 was moved");

            override("zed", "[signature]\nZed 3");
            assertThat(reload(context)).containsExactly("signature");
            assertThat(catalog(context).problems()).singleElement().asString().contains("tenants/acme");
            assertThat(log)
                    .containsOnlyOnce("Rejected the text catalogs in tenants/acme")
                    .contains("changed labels: [signature]; tenants: zed");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"signature", "cancelled"})
    void aSharedEditThatWouldBreakATenantWaitsForThatTenant(String label) throws IOException {
        override("acme", "[" + label + "]\n{include.promo}");
        override("zed", "[signature]\nZed 1");
        tenants().run(context -> {
            replaceInShared("[promo]\nSave 10%", "[offer]\nSave 20%");
            override("zed", "[signature]\nZed 2");

            assertThatThrownBy(() -> reload(context))
                    .hasMessageContaining("tenants/acme/wording.txt:2")
                    .hasMessageContaining("{include.promo}");
            assertThat(signature(context, "zed")).isEqualTo("Zed 2");
            TENANT.set("acme");
            assertThat(context.getMessage(label, null, Locale.US)).isEqualTo("Save 10%");

            override("acme", "[" + label + "]\n{include.offer}");
            assertThat(reload(context)).contains("offer", label);
            assertThat(context.getMessage(label, null, Locale.US)).isEqualTo("Save 20%");
        });
    }

    @Test
    void aTenantsEditMayWaitForASharedOne() throws IOException {
        override("acme", "[signature]\nAcme");
        tenants().run(context -> {
            override("acme", "[signature]\n{include.offer}");
            assertThatThrownBy(() -> reload(context)).hasMessageContaining("{include.offer}");

            replaceInShared("[promo]", "[offer]");
            assertThat(reload(context)).contains("offer", "signature");
            assertThat(signature(context, "acme")).isEqualTo("Save 10%");
        });
    }

    @Test
    void aSharedEditMayNotTakeAwayALoopsElementThatATenantUses() throws IOException {
        override("acme", "[room]\nSuite {room.name}");
        tenants().run(context -> {
            replaceInShared("The team", "The crew");
            reload(context);
            replaceInShared("room{", "place{");
            replaceInShared("{room.name}", "{place.name}");

            assertThatThrownBy(() -> reload(context)).hasMessageContaining("tenants/acme/wording.txt:2");
        });
    }

    @Test
    void aTenantKeepsItsHintsThroughASharedEdit() throws IOException {
        override("acme", "[signature]\n{booking}");
        tenants().run(context -> {
            List<Problem> before = catalog(context).hints();
            replaceInShared("Save 10%", "Save 20%");
            reload(context);

            assertThat(catalog(context).hints()).hasSize(3).isEqualTo(before);
        });
    }

    @Test
    void aRejectionIsLoggedThoughNothingElseHasChanged(CapturedOutput log) throws IOException {
        override("acme", "[signature]\nAcme");
        tenants().run(context -> {
            override("acme", "[signature]\n{nmae}");

            assertThatThrownBy(() -> reload(context)).hasMessageContaining("{nmae}");
            assertThat(log)
                    .containsOnlyOnce("Rejected the text catalogs in tenants/acme")
                    .doesNotContain("Reloaded text catalogs");
        });
    }

    @Test
    void anEditThatBreaksAMessageInUseIsRejected() throws IOException {
        tenants().run(context -> {
            context.getMessage("cancelled", new Object[] {7}, Locale.US);

            override("acme", "[cancelled]\n{0,number,curency}");
            assertThatThrownBy(() -> reload(context)).hasMessageContaining("tenants/acme/wording.txt:2");
            override("acme", "[cancelled]\n{0} {include.nothing}");
            assertThatThrownBy(() -> reload(context)).hasMessageContaining("{include.nothing}");
        });
    }

    @Test
    void pedanticRejectsAnEditWithAHint() throws IOException {
        override("acme", "[signature]\nAcme");
        tenants("textcat.pedantic=true").run(context -> {
            override("acme", "[signature]\nBis bald, {booking}");

            assertThatThrownBy(() -> reload(context)).hasMessageContaining("prints a whole Booking");
            assertThat(signature(context, "acme")).isEqualTo("Acme");
        });
    }

    /** More tenants than one poll looks at. */
    @Test
    void theWatcherSeesFoldersComeChangeAndGo() throws IOException {
        for (int i = 0; i < 50; i++) {
            write("tenants/t" + i + "/wording.txt", "[signature]\nT" + i);
        }
        FileSystemSupport.link(dir.resolve("tenants/z"), Path.of("t1"));
        tenants(WATCH, "textcat.reload.interval=10ms").run(context -> {
            // The file system reports only one of two paths to a folder.
            write("tenants/t1/wording.txt", "[signature]\nEdited");
            write("tenants/new/wording.txt", "[signature]\nNew");
            FileSystemUtils.deleteRecursively(dir.resolve("tenants/t49"));
            await().untilAsserted(() -> assertThat(
                            Stream.of("t1", "z", "new", "t49").map(tenant -> signature(context, tenant)))
                    .containsExactly("Edited", "Edited", "New", "The team"));

            write("tenants/t1/wording.txt", "[signature]\nAgain");
            await().untilAsserted(() -> assertThat(Stream.of("t1", "z").map(tenant -> signature(context, tenant)))
                    .containsOnly("Again"));
        });
    }

    @Test
    void aKubernetesMountIsFollowed() throws IOException {
        mount(0);
        FileSystemSupport.link(dir.resolve("tenants/acme"), Path.of("..data/acme"));
        tenants(WATCH, "textcat.reload.interval=10ms").run(context -> {
            for (int version = 1; version <= 3; version++) {
                String expected = "Acme " + version;
                mount(version);
                FileSystemUtils.deleteRecursively(dir.resolve("tenants/..v" + (version - 1)));
                await().pollInterval(Duration.ofMillis(10))
                        .until(() -> signature(context, "acme").equals(expected));
            }
        });
    }

    private void mount(int version) throws IOException {
        write("tenants/..v" + version + "/acme/wording.txt", "[signature]\nAcme " + version);
        Path link = FileSystemSupport.link(dir.resolve("tenants/..data_tmp"), Path.of("..v" + version));
        FileSystemSupport.moveFolder(link, dir.resolve("tenants/..data"));
    }

    @Test
    void aVolumeThatGoesMissingDeletesNoTenant(CapturedOutput log) throws IOException {
        override("acme", "[signature]\nAcme");
        tenants(WATCH, "textcat.reload.interval=10ms").run(context -> {
            FileSystemSupport.moveFolder(dir.resolve("tenants"), dir.resolve(".away"));
            await().until(() -> log.toString().contains("doesn't exist at"));
            assertThat(signature(context, "acme")).isEqualTo("Acme");

            write(".away/acme/wording.txt", "[signature]\nBack");
            FileSystemSupport.moveFolder(dir.resolve(".away"), dir.resolve("tenants"));
            await().until(() -> signature(context, "acme").equals("Back"));
        });
    }
}
