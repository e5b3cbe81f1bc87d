package io.github.textcat.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.textcat.FileSystemSupport;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.util.FileSystemUtils;

/** Which text a tenant gets. */
class TenantsTest extends TenantTestSupport {

    @Test
    void theClosestLocaleWinsAndThenTheTenant() throws IOException {
        write("tenants/acme/wording.txt", "[signature]\nAcme");
        write("tenants/acme/wording_de_CH.txt", "[signature]\nAcme Schweiz");
        write("tenants/acme/wording_sv.txt", "[signature]\nAcme Sverige");
        tenants().run(context -> {
            assertThat(signature(context, "acme", Locale.US)).isEqualTo("Acme");
            assertThat(signature(context, "acme", Locale.GERMANY)).isEqualTo("Das Team");
            assertThat(signature(context, "acme", Locale.forLanguageTag("de-CH")))
                    .isEqualTo("Acme Schweiz");
            assertThat(signature(context, "acme", Locale.forLanguageTag("sv"))).isEqualTo("Acme Sverige");
            assertThat(signature(context, null, Locale.forLanguageTag("sv"))).isEqualTo("The team");
            for (String other : Arrays.asList(null, "", "ACME", "nobody", "../tenants/acme", "acme/")) {
                assertThat(signature(context, other)).isEqualTo("The team");
            }
        });
    }

    /** Seeded. */
    @Test
    void aTenantReadsAsIfItsFolderWereTheLastLocation() throws IOException {
        Random random = new Random(35);
        List<String> files = List.of("a", "a_de", "a_de_CH", "a_fr", "b", "b_de", "b_sv");
        for (int round = 0; round < 25; round++) {
            String shared = "shared" + round + "/";
            for (String file : files) {
                if (!file.contains("_") || random.nextBoolean()) {
                    write(shared + file + ".txt", randomEntries(random, file, "shared"));
                }
                if (file.equals("a") || random.nextInt(3) == 0) {
                    write(shared + "tenants/t/" + file + ".txt", randomEntries(random, file, "own"));
                }
            }
            List<Object> expected = new ArrayList<>();
            bareRunner()
                    .withPropertyValues("textcat.locations=" + location(shared) + "," + location(shared + "tenants/t/"))
                    .run(context -> expected.addAll(allTexts(context)));
            bareRunner()
                    .withPropertyValues(
                            "textcat.locations=" + location(shared), "textcat.tenants=" + location(shared + "tenants"))
                    .withBean(TextTenantResolver.class, () -> () -> "t")
                    .run(context -> assertThat(allTexts(context)).as(shared).isEqualTo(expected));
        }
    }

    /** Each catalog has labels of its own, which the other's entries include. */
    private static String randomEntries(Random random, String file, String owner) {
        String catalog = file.substring(0, 1);
        StringBuilder entries = new StringBuilder("[" + catalog + "0]\n" + owner + " " + file + "\n");
        for (int label = 1; label < 5; label++) {
            if (random.nextBoolean()) {
                entries.append("[%s%d]\n%s %s {include.%s0}\n"
                        .formatted(catalog, label, owner, file, random.nextBoolean() ? "a" : "b"));
            }
        }
        return entries.toString();
    }

    private static List<Object> allTexts(ApplicationContext context) {
        List<Object> texts = new ArrayList<>();
        for (String bean : List.of("textCatalog", "aTextCatalog", "bTextCatalog")) {
            for (String tag : List.of("en", "de", "de-CH", "fr-CA", "sv")) {
                TextCatalog catalog = context.getBean(bean, TextCatalog.class).in(Locale.forLanguageTag(tag));
                new TreeSet<>(catalog.labels())
                        .forEach(label ->
                                texts.add(label + "=" + catalog.text(label).format()));
            }
        }
        return texts;
    }

    static class Injected {
        @CatalogText("signature")
        Text text;

        @CatalogText("signature")
        volatile String string;

        @CatalogText("signature")
        Resource resource;
    }

    @Test
    void whateverFollowsTheLocaleFollowsTheTenantAndAsksOnce() throws IOException {
        override("acme", "[signature]\nAcme\n\n[cancelled]\nNo. {0} is off");
        ASKED.set(0);
        TENANT.set("acme");
        tenants().withBean(Injected.class).run(context -> {
            Injected injected = context.getBean(Injected.class);
            write("wording.txt", WORDING.replace("The team", "The crew"));
            reload(context);

            assertThat(injected.string).isEqualTo("The crew");
            assertThat(injected.resource.getContentAsString(UTF_8)).isEqualTo("The crew");
            assertThat(context.getResource("textcat:signature").getContentAsString(UTF_8))
                    .isEqualTo("The crew");
            assertThat(ASKED).hasValue(0);
            assertThat(injected.text.format()).isEqualTo("Acme");
            assertThat(catalog(context).get("signature")).isEqualTo("Acme");
            assertThat(context.getMessage("cancelled", new Object[] {7}, Locale.GERMANY))
                    .isEqualTo("No. 7 is off");
            assertThat(signature(context, "acme")).isEqualTo("Acme");
            assertThat(ASKED).hasValue(4);
        });
    }

    @Test
    void thePropertyNeedsAResolverAndAFolder() {
        assertThat(failureOf(runner("textcat.tenants=" + location("tenants/")))).contains("no TextTenantResolver bean");
        assertThat(failureOf(tenants("textcat.tenants=" + location("tenats/")))).contains("tenats", "doesn't exist at");
        assertThat(failureOf(tenants("textcat.tenants=tenants"))).contains("on the classpath", "needs file:");
        assertThat(failureOf(tenants("textcat.tenants=" + location("tenants/*/"))))
                .contains("no wildcard");
        tenants("textcat.tenants=optional:" + location("later/")).run(context -> {
            write("later/acme/wording.txt", "[signature]\nAcme");
            reload(context);
            assertThat(signature(context, "acme")).isEqualTo("Acme");
        });
    }

    @Test
    void withoutThePropertyTheResolverIsNeverAsked() throws IOException {
        override("acme", "[signature]\nAcme");
        ASKED.set(0);
        tenants("textcat.tenants=")
                .run(context -> assertThat(signature(context, "acme")).isEqualTo("The team"));
        assertThat(ASKED).hasValue(0);
    }

    @Test
    void tenantsMayBeOnTheClasspath() throws IOException {
        write("classes/brands/acme/wording.txt", "[signature]\nAcme");
        jar("brands.jar", "brands/", "", "brands/zed/", "", "brands/zed/wording.txt", "[signature]\nZed");
        tenants("textcat.tenants=classpath:brands/")
                .withClassLoader(classpath("classes", "brands.jar"))
                .run(context -> {
                    assertThat(signature(context, "acme")).isEqualTo("Acme");
                    assertThat(signature(context, "zed")).isEqualTo("Zed");
                });
    }

    @Test
    void whileReloadingTenantsOnTheClasspathComeFromTheirSources() throws IOException {
        write("app/target/classes/brands/acme/wording.txt", "[signature]\nBuilt");
        Path source = write("app/src/main/resources/brands/acme/wording.txt", "[signature]\nSaved");
        tenants("textcat.tenants=classpath:brands/", "textcat.reload.enabled=true")
                .withClassLoader(classpath("app/target/classes"))
                .run(context -> {
                    assertThat(signature(context, "acme")).isEqualTo("Saved");
                    FileSystemUtils.deleteRecursively(source.getParent());
                    await().until(() -> signature(context, "acme").equals("The team"));
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "**/*.txt"})
    void aSharedLocationAroundTheTenantsLeavesTheirFilesAlone(String pattern) throws IOException {
        override("acme", "[signature]\nAcme");
        tenants("textcat.locations=" + location(pattern), "textcat.pedantic=true")
                .run(context -> {
                    assertThat(signature(context, "acme")).isEqualTo("Acme");
                    assertThat(signature(context, null)).isEqualTo("The team");
                });
    }

    @Test
    void hiddenFoldersAreNoTenantsAndLinksAre() throws IOException {
        write("tenants/..2031_03_04/acme/wording.txt", "[signature]\nAcme");
        write("tenants/..2031_03_04/wording.txt", "[signature]\n{broken}");
        write("tenants/lost+found/wording.txt", "[signature]\n{broken}");
        write("tenants/README.txt", "One folder for each customer");
        FileSystemSupport.link(dir.resolve("tenants/..data"), Path.of("..2031_03_04"));
        FileSystemSupport.link(dir.resolve("tenants/acme"), Path.of("..data/acme"));
        FileSystemSupport.link(dir.resolve("tenants/alias"), Path.of("acme"));
        tenants("textcat.strict=true").run(context -> {
            assertThat(signature(context, "acme")).isEqualTo("Acme");
            assertThat(signature(context, "alias")).isEqualTo("Acme");
            assertThat(signature(context, "..data")).isEqualTo("The team");
        });
    }
}
