package io.github.textcat.internal.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.TextCatalog;
import io.github.textcat.autoconfigure.TextCatalogAutoConfiguration;
import io.github.textcat.internal.check.ApostropheCheck;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;

class ImportTest extends CommandTestSupport {

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            It''s {0} '{'x y'}'                  ~ It's {0} {x y}                   ~ quoting is removed
            Can''t, won''t                       ~ Can't, won't                     ~ In 1 value, starting with
            the users'' list                     ~ the users'' list                 ~ the '' is kept
            where name = 'O''Brien'              ~ where name = 'O''Brien'          ~ the '' is kept
            Don't                                ~ Don't                            ~ they now keep the apostrophes
            at least {min}${x ? 'a' : ''}        ~ at least {min}${x ? 'a' : ''}    ~ MessageFormat threw
            l'{0}                                ~ l'{0}                            ~ The catalog prints both
            d'{0} et l'{1}                       ~ d'{0} et l'{1}                   ~ The catalog prints both
            Use '{0}' for {1}                    ~ Use {{0}} for {1}                ~ make the braces single
            Not '''{2}'''                        ~ Not '{{2}}'                      ~ make the braces single
            '{'{0}'}'                            ~ {{0}{0,select,other{}}}          ~ quoting is removed
            {0,choice,0#it''s|1<{0} o''''clock}  ~ {0,choice,0#it's|1<{0} o'clock}  ~ quoting is removed
            {0,date,yyyy 'at' HH} {1,number,#.#} ~ {0,date,yyyy 'at' HH} {1,number,#.#} ~
            {0,choice,0#no|1#a '|' b}            ~ {0,choice,0#no|1#{0,select,other{a | b}}} ~ quoting is removed
            {0,number,text}                      ~ {0,number,text}                  ~ prints differently
            File '<b>'{0}'</b>' is skipped.      ~ File <b>{0}</b> is skipped.      ~ quoting is removed
            The tag '<b>' in {0}                 ~ The tag '<b>' in {0}             ~ the catalog prints it
            {0} isn't 'a'{1}'b'                  ~ {0} isn't 'a'{1}'b'              ~ The catalog prints both
            """)
    void quotingBecomesPlainTextOnlyInAPattern(String value, String text, String reason) throws IOException {
        write("in/m.properties", "\nkey=" + value);
        assertThat(run("import in out")).isZero();
        assertThat(load("out/m.txt").get("key")).isEqualTo(text);
        assertThat(printed.subList(0, printed.size() - 1))
                .filteredOn(line -> !line.contains("As a constraint's message"))
                .hasSize(reason == null ? 0 : 1)
                .allSatisfy(line ->
                        assertThat(line).startsWith("in/m.properties:2: ").contains("[key]", reason));
    }

    @Test
    void aKeyThatTakesArgumentsInOneLocaleIsAPatternInAll() throws IOException {
        write("in/m.properties", "a=Hi {0}");
        write("in/m_fr.properties", "a=C''est moi");
        run("import in out");
        assertThat(load("out/m_fr.txt").get("a")).isEqualTo("C'est moi");
    }

    @Test
    void orderCommentsAndAwkwardValuesSurvive() throws IOException {
        write("in/m.properties", """
                \uFEFFz = first
                # One line
                b : two \\
                    lines\\u00e9\\s\\\\
                ! Two
                ! lines
                ini=[client]\\n[END]
                break=x\\n
                space=x\s\s
                Size.list[0].name=short
                z=last
                """.replace("\\s", ""));
        assertThat(run("import in out")).isZero();
        assertThat(dir.resolve("out/m.txt")).usingCharset(UTF_8).hasContent("""
                [z]
                last

                [# One line]
                [b]
                two linesé\\

                [#]
                Two
                lines

                [ini <<END2]
                [client]
                [END]
                [END2]

                [break <<END]
                x

                [END]

                [space]
                x\s\s
                """);
        assertThat(String.join("\n", printed))
                .contains(
                        "m.properties:10: [Size.list[0].name] can't be a label",
                        "Keep it in .properties",
                        ":1: [z] comes right after a byte-order mark",
                        ":11: [z] is repeated");
        assertThat(run("check --pedantic out")).isZero();
    }

    @Test
    void whatIsNotUtf8IsIso88591() throws IOException {
        Files.writeString(write("in/m.properties", ""), "a=Grüße", ISO_8859_1);
        run("import in out");
        assertThat(load("out/m.txt").get("a")).isEqualTo("Grüße");
        assertThat(printed.get(0)).contains("read as ISO-8859-1");
        Files.write(write("mixed/m.properties", "a=é\nb=caf"), new byte[] {(byte) 0xE9}, StandardOpenOption.APPEND);
        assertThat(run("import mixed other")).isOne();
        assertThat(printed).singleElement().asString().startsWith("mixed/m.properties:2: The line isn't UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        "m_sco,separate catalog",
        "m_pt-BR,Spring never read",
        "m_pt_br,Spring never read",
        "m_in,Spring never read",
        "m_es_419,Latin America",
        "other,textcat.message-source.catalogs",
        "application-dev,Boot's settings"
    })
    void aNameThatWillMeanSomethingElseIsListed(String stem, String reason) throws IOException {
        write("in/m.properties", "a=1");
        write("in/" + stem + ".properties", "a=2");
        run("import in out");
        assertThat(printed.get(0)).contains(reason);
    }

    @Test
    void oneLineCountsTheUndoubledValuesOfAllFiles() throws IOException {
        write("in/m.properties", "a=Can''t be blank\nb=Isn''t");
        write("in/m_fr.properties", "a=N''est pas\nb=l''\u00e9t\u00e9");
        run("import in out");
        assertThat(printed)
                .hasSize(2)
                .first()
                .asString()
                .startsWith("in/m.properties:1: In 4 values of 2 files, starting with [a]");
        assertThat(load("out/m_fr.txt").get("b")).isEqualTo("l'été");
        assertThat(run("check --pedantic out")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"id,in,id", "he,iw,he", "id_ID,in_ID,id-ID", "pt_BR,pt-BR,pt-BR"})
    void ofTwoFilesForOneLocaleTheOneThatSpringReadIsKept(String read, String ignored, String tag) throws IOException {
        write("in/m.properties", "both=base\nold=base");
        write("in/m_" + read + ".properties", "both=new");
        write("in/m_" + ignored + ".properties", "both=old\nold=old");
        assertThat(run("import in out")).isZero();
        assertThat(printed)
                .hasSize(2)
                .first()
                .asString()
                .startsWith("in/m_" + ignored + ".properties:1: The file is left out");
        Locale locale = Locale.forLanguageTag(tag);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {dir.resolve("in").toUri().toURL()})) {
            ResourceBundleMessageSource spring = new ResourceBundleMessageSource();
            spring.setBasename("m");
            spring.setBundleClassLoader(loader);
            assertThat(load("out").in(locale).asMap())
                    .hasSize(2)
                    .allSatisfy((key, text) -> assertThat(text).isEqualTo(spring.getMessage(key, null, locale)));
        }
    }

    @Test
    void aLongListOfKeysIsSplitOverLines() throws IOException {
        write(
                "in/m.properties",
                IntStream.range(0, 500).mapToObj(i -> "key" + i + "=Don't\n").collect(Collectors.joining()));
        run("import in out");
        assertThat(printed).allMatch(line -> line.length() < 300);
        assertThat(String.join("", printed).split("\\[key")).hasSize(501);
    }

    private void writeRandomBundle(Random random) throws IOException {
        List<String> plain = List.of(
                "word",
                " ",
                "é世",
                "\\u00fc",
                "\\n",
                "\\\n   ",
                "[x]",
                "#",
                "=",
                "\\\\",
                "{0}",
                "{1,number,#.0}",
                "{2,date}",
                "{3}",
                "{0,choice,0#no|1#one|1<{0} many}");
        List<String> tricky = List.of(
                "'",
                "''",
                "'{'",
                "'}'",
                "'{0}'",
                "l'",
                "{",
                "}",
                "{min}",
                "{}",
                "\\r",
                "{0,choice,0#it''s|1<'|'}",
                "|");
        List<String> suffixes = List.of("", "_de", "_de_CH");
        for (String suffix : suffixes) {
            StringBuilder file = new StringBuilder();
            for (int i = 0; i < 1500; i++) {
                file.append(List.of("", "", "# note\\\n", "\n", "  ").get(random.nextInt(5)))
                        .append('k')
                        .append(random.nextInt(1000))
                        .append(List.of("=", " = ", ":", " ").get(random.nextInt(4)));
                random.ints(random.nextInt(6), 0, 60)
                        .forEach(n -> file.append(n < tricky.size() ? tricky.get(n) : plain.get(n % plain.size())));
                file.append(List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
            }
            write("in/m" + suffix + ".properties", file.toString());
        }
    }

    /** Seeded. Every answer is Spring's own, unless the key is listed with a reason that covers that call. */
    @Test
    void changesNoAnswerUnannounced() throws IOException {
        Random random = new Random(13);
        writeRandomBundle(random);
        assertThat(run("import in out")).isZero();
        ReloadableResourceBundleMessageSource spring = new ReloadableResourceBundleMessageSource();
        spring.setBasename(dir.toUri() + "in/m");
        spring.setDefaultEncoding("UTF-8");
        spring.setFallbackToSystemLocale(false);
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(TextCatalogAutoConfiguration.class))
                .withPropertyValues("textcat.locations=" + dir.toUri() + "out/", "textcat.newline=lf")
                .run(context -> {
                    int compared = 0;
                    for (int round = 0; round < 12_000; round++) {
                        String key = "k" + round % 1000;
                        Locale locale = List.of(Locale.US, Locale.GERMANY, Locale.forLanguageTag("de-CH"))
                                .get(round / 1000 % 3);
                        Object[] arguments = round < 3000
                                ? null
                                : new Object[] {
                                    random.nextInt(3),
                                    random.nextDouble() * 1e4,
                                    new Date(random.nextInt() * 1000L),
                                    "it's"
                                };
                        String ours = answer(context, key, arguments, locale);
                        if (ours.equals(answer(spring, key, arguments, locale))) {
                            compared++;
                            continue;
                        }
                        if (arguments == null
                                && ours.equals(ApostropheCheck.undouble(answer(spring, key, null, locale)))) {
                            assertThat(printed)
                                    .anyMatch(line -> line.contains("'' between letters became one apostrophe"));
                            continue;
                        }
                        String file = catalog(context)
                                .in(locale)
                                .text(key)
                                .origin()
                                .source()
                                .replace(".txt", ".properties");
                        String otherCall =
                                arguments == null ? "Only a call with arguments" : "Only a call with no arguments";
                        assertThat(printed)
                                .as("%s in %s gives %s", key, file, ours)
                                .anyMatch(line -> line.startsWith("in/" + file)
                                        && line.contains("[" + key + "]")
                                        && !line.contains(otherCall)
                                        && !line.contains("is repeated"));
                    }
                    assertThat(compared).isBetween(8000, 11_900);
                });
    }

    private static TextCatalog catalog(ApplicationContext context) {
        return context.getBean(TextCatalog.class);
    }

    private static String answer(MessageSource source, String key, Object[] arguments, Locale locale) {
        try {
            return source.getMessage(key, arguments, "absent", locale);
        } catch (RuntimeException e) {
            return "failed";
        }
    }

    @Test
    void eachChangeToOneKeyHasItsOwnSentence() throws IOException {
        write("in/m.properties", "a=Le dossier '{0}' n'existe pas.\nb={0} can''t be empty\nc={0} has '{'x'}'");
        run("import in out");
        assertThat(load("out/m.txt").text("a").format("X")).isEqualTo("Le dossier {0} n'existe pas.");
        assertThat(String.join("\n", printed))
                .contains("[a] has a single apostrophe. MessageFormat dropped it", "[a] has a placeholder between")
                .containsPattern("As a constraint's message.*U\\+2019: \\[b]")
                .contains("keep them in .properties: [a], [c]")
                .doesNotContain("prints both");
    }

    @Test
    void oneFileCanBeImportedAndOneCatalogExported() throws IOException {
        write("in/m.properties", "a=Hello");
        write("in/m_de.properties", "a=Hallo");
        write("in/other.properties", "b=Other");
        assertThat(run("import in/m.properties out")).isZero();
        assertThat(run("import in/m_de.properties out")).isZero();
        assertThat(printed).containsExactly("Wrote 1 file to out.");
        assertThat(dir.resolve("out").toFile().list()).containsOnly("m.txt", "m_de.txt");

        write("out/m_other.txt", "[b]\nOther");
        assertThat(run("export out/m.txt sent")).isZero();
        assertThat(dir.resolve("sent").toFile().list()).containsOnly("m.properties", "m_de.properties");
        assertThat(run("import out/m.txt again")).isOne();
        assertThat(printed).singleElement().asString().contains("doesn't end in .properties");
    }

    @ParameterizedTest
    @ValueSource(strings = {"m", "m_en"})
    void theReportNamesEachLabelOfAnOriginalThatIsChangedOrRemoved(String original) throws IOException {
        write("in/" + original + ".txt", "[hello]\nHello\n\n[bye]\nBye\n");
        write("in/m_de.txt", "[hello]\nHallo\n");
        run("export in sent");
        String added =
                IntStream.range(0, 25).mapToObj(i -> "\n[new" + i + "]\nx\n").collect(Collectors.joining());
        write("in/" + original + ".txt", "[hello]\nDear\n\n[bye]\nBye\n" + added);
        write("sent/m_de.properties", "hello=Guten Tag");
        assertThat(run("import --verbatim --force sent in")).isZero();
        assertThat(printed)
                .filteredOn(line -> line.contains("replaces other text"))
                .singleElement()
                .asString()
                .contains(original + ".properties:1: [hello]", original + ".txt:1");
        assertThat(String.join("", printed).split("\\[new")).hasSize(26);
    }

    @Test
    void checkTakesSeveralFoldersOfWhichLaterOnesWin() throws IOException {
        write("common/layout.txt", "[footer]\nBye {include.gone}");
        write("common/day.txt", "[title]\nDay");
        write("mail/emails.txt", "[welcome]\n{include.footer}\n\n[title]\nMail");
        write("config/layout.txt", "[footer]\nBye");
        assertThat(run("check --pedantic mail")).isOne();
        assertThat(run("check --pedantic common mail config mail")).isZero();
        assertThat(run("check --pedantic config mail common")).isOne();
        assertThat(printed).singleElement().asString().startsWith("common/layout.txt:2: warning: In [footer]");
    }
}
