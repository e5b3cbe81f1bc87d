package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.spring.TextBundles;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineBreaksInHtmlTest {

    interface Pages {
        String pageHtml(Object note);

        String plain(Object note);
    }

    @TempDir
    Path dir;

    private static TextCatalog catalog(String text) {
        String file = "[page.html]\n" + text + "\n[plain]\n" + text
                + "\n[signature]\nA & B\n{note}\n[row.html]\n<i>\n{note}</i>\n[inner]\n{note,br}";
        return TextCatalog.load(new StringReader(file), ReadOptions.defaults().withNewline(Newline.LF));
    }

    private static Pages pages(String text) {
        return TextBundles.of(Pages.class, catalog(text));
    }

    @Test
    void aValueIsEscapedAndGetsATagAtEachKindOfLineBreak() {
        assertThat(pages("<p>{note,br}</p>").pageHtml("<a>\nb\r\n\r\nc\rd"))
                .isEqualTo("<p>&lt;a&gt;<br>\nb<br>\r\n<br>\r\nc<br>\rd</p>");
        assertThat(pages("{note,each,line{{line,br}} between{|}}").pageHtml(List.of("a\nb", 7)))
                .isEqualTo("a<br>\nb|7");
    }

    @Test
    void aPlainEntryIsEscapedOnce() {
        assertThat(pages("{include.signature,br}").pageHtml("<\nc")).isEqualTo("A &amp; B<br>\n&lt;<br>\nc");
        assertThat(pages("{include.inner}").pageHtml("a\nb")).isEqualTo("a\nb");
    }

    @Test
    void htmlIsLeftAsItIs() {
        assertThat(pages("{note,br}").pageHtml(Html.trusted("<b>\n</b>"))).isEqualTo("<b>\n</b>");
        assertThat(pages("{include.row.html,br}").pageHtml("<\n")).isEqualTo("<i>\n&lt;\n</i>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{note,br}", "{0,br}", "{include.signature,br}", "{include.row.html,br}"})
    void inAnyOtherEntryItChangesNothing(String text) {
        for (Object note : Arrays.asList("<a>\nb", 12345, null, Optional.empty())) {
            assertThat(pages(text).plain(note))
                    .isEqualTo(pages(text.replace(",br", "")).plain(note));
        }
    }

    @Test
    void withoutItsArgumentItIsText() {
        assertThat(catalog("{note} {tags,br}").text("page.html").format(Map.of("note", "x")))
                .isEqualTo("x {tags,br}");
        assertThat(pages("{note} {tags, br} {note,bar}").pageHtml("x")).isEqualTo("x {tags, br} {note,bar}");
    }

    @Test
    void aTextEscapesItWithItsOwnEscaperOrElseAsHtml() {
        Text page = catalog("{note,br}").text("page.html");

        assertThat(page.format(Map.of("note", "<a\nb"))).isEqualTo("&lt;a<br>\nb");
        assertThat(page.escaping(String::toUpperCase).format(Map.of("note", "<a\nb")))
                .isEqualTo("<A<br>\nB");
    }

    @Test
    void aTranslationThatDropsItGetsAHint() throws IOException {
        Files.writeString(dir.resolve("t.txt"), "[a.html]\n{note,br}\n\n[b.html]\n{note}");
        Files.writeString(dir.resolve("t_de.txt"), "[a.html]\n{note}\n\n[b.html]\n{note,br}");

        assertThat(TextCatalog.load(dir).problems()).isEmpty();
        assertThat(TextCatalog.load(dir).hints())
                .singleElement()
                .asString()
                .startsWith("t_de.txt:1: [a.html] lacks the br of {note}");
    }
}
