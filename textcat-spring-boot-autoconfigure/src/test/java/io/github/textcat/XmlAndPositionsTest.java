package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.spring.TextBundles;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class XmlAndPositionsTest {

    private static TextCatalog parse(String entries) {
        return TextCatalog.load(
                new StringReader(entries.replace('|', '\n')),
                ReadOptions.defaults().withNewline(Newline.LF));
    }

    /** Seeded. */
    @Test
    void anXmlParserReadsBackWhatWasEscaped() throws Exception {
        List<String> pieces =
                List.of("a", "&", "<", ">", "\"", "'", "]]>", "&amp;", "ü", "😀", "\0", "\u001B", "\uD800", "\uFFFE");
        Text text = parse("[t]|<s a=\"{s,xml}\" b='{s,xml}'>{s,xml}</s>").text("t");
        Random random = new Random(41);
        for (int round = 0; round < 300; round++) {
            String value =
                    random.ints(5, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            Element read = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(text.format(Map.of("s", value)))))
                    .getDocumentElement();

            assertThat(List.of(read.getAttribute("a"), read.getAttribute("b"), read.getTextContent()))
                    .containsOnly(value.replaceAll("[\\x00\\x1B\\p{Cs}\\uFFFE]", "\uFFFD"));
        }
    }

    record Group(String name, List<String> items) {}

    interface Lists {
        String t(List<Group> groups, String s);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {include.u,xml}||[u]|<{s}>                                                       ~ &lt;a&amp;b&gt;
            {z,xml} {s, xml, z}                                                              ~ {z,xml} {s, xml, z}
            {groups,each,g{{g,position}. {g.name}}}                                          ~ 1. A|2. B|3. C
            {groups,each,g{{g.items,each,i{{g,position}.{i,position}} between{ }}}}          ~ 1.1 1.2||3.1
            {groups,each,g{{g.items,each,g{{g,position}} between{}}-{g,position}}}           ~ 12-1|-2|1-3
            {groups,each,g{{g.items,if,then{{g,position}}}}}                                 ~ 1|3
            {groups,each,g{{g,position}} between{{groups,each,h{{h,position}} between{}}}}   ~ 112321233
            {groups,each,g{{include.u}}}||[u]|{include.v} {g.name}||[v]|#{g,position}        ~ #1 A|#2 B|#3 C
            {s,position} {0,position} {groups,each,g{{g.name,position}} between{}}           ~ {s,position} {0,position} {g.name,position}{g.name,position}{g.name,position}
            {groups,each,g{{{g,position}}} between{}}                                        ~ {g,position}{g,position}{g,position}
            """)
    void aBundleAndATextPrintTheSame(String entry, String expected) {
        TextCatalog catalog = parse("[t]|" + entry);
        List<Group> groups = List.of(
                new Group("A", Arrays.asList("x", null)), new Group("B", List.of()), new Group("C", List.of("z")));

        assertThat(TextBundles.of(Lists.class, catalog).t(groups, "a&b"))
                .isEqualTo(catalog.text("t").format(Map.of("groups", groups, "s", "a&b")))
                .isEqualTo(expected.replace('|', '\n'));
    }

    @Test
    void aPositionPrintsAsAPlainNumberDoes() {
        Text text = parse("[t]|{xs,each,x{{x,position}} between{ }}").text("t");

        assertThat(text.in(Locale.forLanguageTag("ar-EG")).format(Map.of("xs", new int[1200])))
                .endsWith(" 1199 1200");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {s,xml}                             ~ {s}                    ~ lacks the xml encoding of {s}
            {xs,each,x{{x,position}. {x}}}      ~ {xs,each,x{{x}}}       ~ lacks the position of {x}
            {xs,each,x{{include.u}}}            ~ {xs,each,x{{x}}}       ~ lacks the position of {x} from [u]
            {xs,each,x{{x,position}. {x}}}      ~ {xs,each,y{{y} ({y,position})}} ~
            {s,yml} {s,html} {s,positions}      ~ {s,yml} {s,html} {s,positions} ~
            """)
    void bothAreComparedInTranslations(String original, String translation, String hint, @TempDir Path dir)
            throws IOException {
        String included = "\n\n[u]\n{x,position} {x}";
        Files.writeString(dir.resolve("t.txt"), "[t]\n" + original + included);
        Files.writeString(dir.resolve("t_de.txt"), "[t]\n" + translation + included);

        assertThat(TextCatalog.load(dir).problems()).isEmpty();
        assertThat(TextCatalog.load(dir).hints())
                .hasSize(hint == null ? 0 : 1)
                .allMatch(found -> found.message().contains(hint));
    }
}
