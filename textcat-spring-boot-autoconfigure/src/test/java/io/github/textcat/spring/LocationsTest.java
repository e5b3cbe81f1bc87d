package io.github.textcat.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.google.common.jimfs.Jimfs;
import io.github.textcat.FileSystemSupport;
import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.ByteArrayResource;

class LocationsTest extends ContextTestSupport {

    private static List<String> catalogNames(ApplicationContext context) {
        return Stream.of(context.getBeanNamesForType(TextCatalog.class))
                .filter(name -> name.endsWith("TextCatalog"))
                .map(name -> name.replace("TextCatalog", ""))
                .toList();
    }

    /** The JVM can only write a non-ASCII file name under a Unicode locale. */
    private static String writable(String path) {
        return "UTF-8".equals(System.getProperty("sun.jnu.encoding")) ? path : path.replaceAll("\\P{ASCII}", "u");
    }

    @Test
    void theDefaultLocationIsLoadedAndLogged(CapturedOutput output) throws IOException {
        write("app/textcat/emails.txt", "[a]\n1");
        write("app/textcat/emails_de.txt", "[a]\n2");
        write("app/textcat/notes.md", "[b]\n3");
        bareRunner()
                .withClassLoader(classpath("app"))
                .run(context -> assertThat(catalog(context).asMap()).containsExactly(entry("a", "1")));
        assertThat(output).containsOnlyOnce("Loaded text catalogs (files: 2, entries: 2): emails (translations: de)");
    }

    @ParameterizedTest
    @CsvSource({"app,lib.jar,app", "lib.jar,app,lib", "lib.jar,other.jar,lib", "other.jar,lib.jar,other"})
    void theEarlierRootWinsLabelByLabel(String first, String second, String winner) throws IOException {
        write("app/textcat/emails.txt", "[a]\napp");
        jar("lib.jar", "textcat/", "", "textcat/emails.txt", "[a]\nlib\n[b]\nonly lib");
        jar("other.jar", "textcat/", "", "textcat/emails.txt", "[a]\nother");
        bareRunner().withClassLoader(classpath(first, second)).run(context -> {
            assertThat(catalog(context).asMap()).containsOnly(entry("a", winner), entry("b", "only lib"));
            assertThat(catalog(context).text("b").origin().source()).endsWith("lib.jar!/textcat/emails.txt");
            assertThat(catalog(context).problems()).isEmpty();
        });
    }

    @Test
    void theCloserLocaleWinsThenTheLaterLocation() throws IOException {
        write("one/emails.txt", "[a]\none\n[b]\none");
        write("one/emails_de.txt", "[a]\neins");
        write("two/other.txt", "[a]\ntwo\n[b]\ntwo");
        write("three/emails_fr.txt", "[a]\ntrois");
        runner("textcat.locations=" + location("one/") + "," + location("two/") + "," + location("three/"))
                .run(context -> {
                    assertThat(catalog(context).in(Locale.GERMAN).asMap())
                            .containsOnly(entry("a", "eins"), entry("b", "two"));
                    assertThat(get(context, "a", "fr")).isEqualTo("trois");
                    assertThat(catalogNames(context)).containsExactly("emails", "other");
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t/                       | t/emails.txt t/emails_de.txt t/x.sql t/sub/y.txt | emails       | de
            t/emails.txt             | t/emails.txt t/emails_pt_BR.txt t/emails_old.txt | emails       | pt-BR
            t/*.txt                  | t/emails.txt t/emails_pt-BR.txt t/.#emails.txt   | emails       | pt-BR
            t/*.txt                  | t/emails.txt t/emails_pt_br.txt                  | emails       | pt-BR
            t/*.txt                  | t/emails.txt t/emails_fil.txt                    | emails       | fil
            t/*.txt                  | t/emails_fr.txt t/emails_de.txt                  | emails       | de
            t/*.txt                  | t/how_to.txt t/how_to_de.txt                     | how_to       | de
            t/*.sql                  | t/q.sql t/q_de.sql                               | q            | de
            t/**/*.txt               | t/a/ü b/c.txt t/a/ü b/c_de.txt                   | a/ü b/c      | de
            t/*/art.txt              | t/dark/art.txt t/dark/art_de.txt                 | dark/art     | de
            t/{locale}/emails.txt    | t/en/emails.txt t/de/emails.txt t/img/emails.txt | emails       | de
            i18n/{locale}.trans      | i18n/en.trans i18n/ja.trans                      | i18n         | ja
            t/*-{locale}.txt         | t/my-mail-en.txt t/my-mail-zh-Hant.txt           | my-mail      | zh-TW
            t/*/{locale}.txt         | t/mail/en.txt t/mail/de.txt                      | mail         | de
            t/mail.{locale}          | t/mail.en t/mail.de                              | mail         | de
            t/{locale}_mail.txt      | t/en_mail.txt t/de_mail.txt                      | mail         | de
            """)
    void patternsNameCatalogsAlikeOnDiskAndInJars(String pattern, String files, String name, String tag)
            throws IOException {
        List<String> paths = List.of(writable(files).split(" (?=t/|i18n/)"));
        List<String> packed = new ArrayList<>(List.of("t/", "", "i18n/", ""));
        for (String path : paths) {
            write("app/" + path, "[a]\n" + path);
            Collections.addAll(packed, path, "[a]\n" + path);
        }
        jar("lib.jar", packed.toArray(String[]::new));
        for (ApplicationContextRunner runner : List.of(
                runner("textcat.locations=" + location("app/" + pattern)),
                runner("textcat.locations=jar:" + location("lib.jar!/" + pattern)),
                runner("textcat.locations=classpath:" + pattern).withClassLoader(classpath("app")),
                runner("textcat.locations=/" + pattern).withClassLoader(classpath("lib.jar")))) {
            runner.run(context -> {
                assertThat(catalogNames(context)).containsExactly(writable(name));
                assertThat(get(context, "a", tag)).isEqualTo(paths.get(1));
            });
        }
    }

    @Test
    void aSingleSuffixIsOnlyALocaleIfItIsTheDefault() throws IOException {
        write("how_to.txt", "[a]\n1");
        write("user_id.txt", "[b]\n2");
        write("page_de.txt", "[c]\n3");
        runner("textcat.default-locale=de")
                .run(context -> assertThat(catalogNames(context)).containsExactly("how_to", "page", "user_id"));
    }

    @Test
    void aNamedFileIsFoundInAJarWithoutFolderEntries() throws IOException {
        jar("lib.jar", "t/emails.txt", "[a]\n1");
        runner("textcat.locations=classpath:t/emails.txt")
                .withClassLoader(classpath("lib.jar"))
                .run(context -> assertThat(catalog(context).get("a")).isEqualTo("1"));
    }

    @Test
    void classpathWithoutAStarTakesTheFirstRoot() throws IOException {
        write("app/t/emails.txt", "[a]\napp");
        jar("lib.jar", "t/", "", "t/emails.txt", "[b]\nlib", "t/emails_de.txt", "[a]\nde", "t/other.txt", "[c]\nlib");
        ClassLoader classpath = classpath("app", "lib.jar");
        runner("textcat.locations=classpath:t/")
                .withClassLoader(classpath)
                .run(context -> assertThat(catalog(context).labels()).containsExactly("a"));
        runner("textcat.locations=classpath:t/emails.txt")
                .withClassLoader(classpath)
                .run(context ->
                        assertThat(catalog(context).in(Locale.GERMAN).asMap()).containsExactly(entry("a", "de")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"My Projects", "José", "C#", "100%", "a[1]{x}", "textcat"})
    void theFoldersAboveARootMayHaveAnyName(String above) throws IOException {
        String parent = writable(above) + "/";
        write(parent + "app/textcat/a.txt", "[a]\n1");
        jar(parent + "lib.jar", "textcat/", "", "textcat/b.txt", "[b]\n2");
        bareRunner()
                .withClassLoader(classpath(parent + "app", parent + "lib.jar"))
                .run(context -> {
                    write(parent + "app/textcat/a.txt", "[a]\nnew");
                    reload(context);
                    assertThat(catalog(context).asMap()).containsOnly(entry("a", "new"), entry("b", "2"));
                });
        runner("textcat.locations=" + dir.resolve(parent + "app/textcat").toUri())
                .run(context -> assertThat(catalog(context).get("a")).isEqualTo("new"));
    }

    @Test
    void aLocationWithNoMatchSaysWhereItLookedAndWhatIsThere() throws IOException {
        write("emails.text", "[a]\n1");
        assertThat(failureOf(runner()))
                .contains("matches no file in " + dir, "These files are there, but don't match: emails.text");
        assertThat(failureOf(runner("textcat.locations=nowhere/")))
                .contains("matches no file on the classpath. Correct");
        assertThat(failureOf(runner("textcat.locations=file:none.txt")))
                .contains("matches no file in " + Path.of("").toAbsolutePath() + ".");
    }

    @Test
    void aSubfolderInAJarMayRepeatItsFoldersName() throws IOException {
        jar("lib.jar", "t/", "", "t/t/", "", "t/t/a.txt", "[a]\n1");
        runner("textcat.locations=classpath:t/**/*.txt")
                .withClassLoader(classpath("lib.jar"))
                .run(context -> assertThat(catalogNames(context)).containsExactly("t/a"));
    }

    @Test
    void aTranslationInAFolderOfItsOwnIsToldItsNewName() throws IOException {
        write("emails.txt", "[a]\n1");
        write("de/emails.txt", "[a]\n2");
        runner().run(context -> assertThat(catalog(context).hints())
                .singleElement()
                .asString()
                .contains("Move it to the parent folder as emails_de.txt"));
    }

    @Test
    void onlyTheSourceOfAMisnamedFileGetsAHint() throws IOException {
        write("src/main/resources/textcat/new.text", "[a]\n1");
        write("target/classes/textcat/stale.text", "[a]\n1");
        bareRunner()
                .withPropertyValues("textcat.reload.enabled=true")
                .withClassLoader(classpath("target/classes"))
                .run(context -> assertThat(catalog(context).hints())
                        .singleElement()
                        .asString()
                        .contains("new.text"));
    }

    @Test
    void aFolderWithoutItsSlashIsNoFile() throws IOException {
        write("app/t/a.txt", "[a]\n1");
        jar("lib.jar", "t/", "", "t/a.txt", "[a]\n1", "t/empty.txt", "");
        for (String root : List.of("app", "lib.jar")) {
            assertThat(failureOf(runner("textcat.locations=classpath:t").withClassLoader(classpath(root))))
                    .contains("matches no file", "trailing /");
        }
        runner("textcat.locations=classpath:t/")
                .withClassLoader(classpath("lib.jar"))
                .run(context -> assertThat(catalogNames(context)).containsExactly("a", "empty"));
    }

    @Test
    void aProtocolOfTheApplicationsIsUsed() {
        runner("textcat.locations=memory:texts/emails.txt")
                .withInitializer(context -> context.addProtocolResolver((name, loader) ->
                        name.startsWith("memory:") ? new ByteArrayResource("[a]\n1".getBytes(UTF_8)) : null))
                .run(context -> assertThat(context.getBean("emailsTextCatalog", TextCatalog.class)
                                .get("a"))
                        .isEqualTo("1"));
    }

    @Test
    void aLinkIsFollowedUnlessItLeadsBackUpTheTree() throws IOException {
        write("a/b.txt", "[a]\n1");
        write(".elsewhere/c.txt", "[c]\n1");
        FileSystemSupport.link(dir.resolve("a/up"), dir);
        FileSystemSupport.link(dir.resolve("linked"), dir.resolve(".elsewhere"));
        runner("textcat.locations=" + location("**/*.txt"))
                .run(context -> assertThat(catalogNames(context)).containsExactly("a/b", "linked/c"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "classpath:none/a.txt",
                "classpath*:none/*.txt",
                "file:none/",
                "file:none.txt",
                "jar:file:none.jar!/t/"
            })
    void aLocationThatMatchesNothingFailsUnlessOptional(String location) {
        assertThat(failureOf(runner("textcat.locations=" + location)))
                .contains("'" + location + "' matches no file", "optional:");
        runner("textcat.locations=optional:" + location)
                .run(context -> assertThat(catalog(context).labels()).isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "classpath*:textcat/*.txt,emails",
        "classpath:textcat/emails.txt,emails",
        "classpath*:*/emails.txt,textcat/emails"
    })
    void aClasspathRootMayBeOnAnotherFileSystem(String location, String name) throws IOException {
        try (FileSystem memory = Jimfs.newFileSystem()) {
            Path folder = Files.createDirectories(memory.getPath("/my app/textcat"));
            Files.writeString(folder.resolve("emails.txt"), "[a]\nbase");
            Files.writeString(folder.resolve("emails_de.txt"), "[a]\nde");
            URL[] root = {folder.getParent().toUri().toURL()};
            try (URLClassLoader loader = new URLClassLoader(root, getClass().getClassLoader())) {
                runner("textcat.locations=" + location, "textcat.reload.enabled=true")
                        .withClassLoader(loader)
                        .run(context -> {
                            assertThat(catalogNames(context)).containsExactly(name);
                            assertThat(List.of(get(context, "a", "en"), get(context, "a", "de")))
                                    .containsExactly("base", "de");
                        });
            }
        }
    }

    @Test
    void aFileThatStartsWithADotIsReadIfItIsNamed() throws IOException {
        write(".prompts", "[a]\n1");
        runner("textcat.locations=" + location(".prompts"))
                .run(context -> assertThat(catalog(context).get("a")).isEqualTo("1"));
    }

    @Test
    void twoStarsMatchAnyPathAndTheLocaleStandsOnce() throws IOException {
        write("deep/er/a.sql", "[a]\n1");
        runner("textcat.locations=" + location("deep/**"))
                .run(context -> assertThat(catalogNames(context)).containsExactly("er/a"));
        assertThat(failureOf(runner("textcat.locations=classpath:{locale}/{locale}.txt")))
                .contains("has {locale} twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"C#", "#1", "C# and F#/50%", "feature%2Fx", "a+b [1]", "100%"})
    void aFoldersNameMayHaveCharactersThatMeanMoreInAUrl(String name) throws IOException {
        Path folder = write(name + "/config/t.txt", "[a]\nfound").getParent();
        for (String location : List.of(
                "file:" + folder + "/",
                "file:" + folder + "/t.txt",
                folder.toUri().toString())) {
            runner("textcat.locations=optional:" + location)
                    .run(context ->
                            assertThat(catalog(context).find("a")).as(location).contains("found"));
        }
    }

    @Test
    void aJarMayBeInAFolderWithAHash() throws IOException {
        Files.createDirectory(dir.resolve("C#"));
        jar("C#/texts.jar", "textcat/", "", "textcat/t.txt", "[a]\nfound");
        runner("textcat.locations=optional:jar:file:" + dir + "/C#/texts.jar!/textcat/")
                .run(context -> assertThat(catalog(context).find("a")).contains("found"));
        write("C#/classes/textcat/u.txt", "[b]\nfound");
        bareRunner()
                .withClassLoader(classpath("C#/classes", "C#/texts.jar"))
                .run(context -> assertThat(catalog(context).labels()).containsOnly("a", "b"));
    }
}
