package io.github.textcat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {

    private static final ReadOptions LF = ReadOptions.defaults().withNewline(Newline.LF);
    private static final String CLEAN = "[gruß]\nGrüße,\n\ncafé\n\n[b]\nx\n";

    private static TextCatalog read(byte[] bytes, ReadOptions options) {
        return TextCatalog.load(new ByteArrayInputStream(bytes), options);
    }

    static Stream<byte[]> savedForms() {
        return Stream.concat(
                Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")
                        .map(name -> ("\uFEFF" + CLEAN).getBytes(Charset.forName(name))),
                Stream.of(
                                CLEAN.replace("\n", "\r\n"),
                                CLEAN.replace('\n', '\r'),
                                CLEAN.strip(),
                                "Our texts\n\n" + CLEAN,
                                CLEAN.replace("]", "]\u00A0"))
                        .map(text -> text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void readsAFileAsPeopleSaveIt(byte[] bytes) {
        TextCatalog catalog = read(bytes, LF);
        assertThat(catalog.asMap()).containsExactly(entry("gruß", "Grüße,\n\ncafé"), entry("b", "x"));
        assertThat(catalog.problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"windows-1252,code page", "UTF-16LE,UTF-16", "UTF-16BE,UTF-16", "UTF-32BE,UTF-32"})
    void anUnmarkedEncodingIsNamedAndThenReadWithTheSetting(Charset encoding, String cause) {
        byte[] bytes = CLEAN.getBytes(encoding);
        assertThatThrownBy(() -> read(bytes, LF))
                .hasMessageStartingWith("<stream>:1: ")
                .hasMessageContainingAll(cause, "textcat.encoding");
        assertThat(read(bytes, LF.withEncoding(encoding)).get("gruß")).isEqualTo("Grüße,\n\ncafé");
    }

    @Test
    void aMarkOverridesTheSetting() {
        assertThat(read("\uFEFF[a]\né".getBytes(UTF_8), LF.withEncoding(ISO_8859_1))
                        .get("a"))
                .isEqualTo("é");
    }

    @Test
    void aMarkedFileThatIsCutShortIsRefused() {
        byte[] bytes = "\uFEFF[a]\r\none\r\ntwo".getBytes(UTF_16LE);
        assertThatThrownBy(() -> read(Arrays.copyOf(bytes, bytes.length - 1), LF))
                .hasMessageStartingWith("<stream>:3: ")
                .hasMessageContaining("cut short");
    }

    @Test
    void aReplacementCharacterThatWasTypedIsKept() {
        assertThat(read("[a]\n\uFFFD".getBytes(UTF_8), LF).get("a")).isEqualTo("\uFFFD");
    }

    @Test
    void aMarkLeftByJoiningFilesIsReported() {
        assertThat(TextCatalog.parse("\uFEFF[a]\nx\n\uFEFF[b]\ny").problems())
                .singleElement()
                .asString()
                .startsWith("<string>:3: This line starts with an invisible byte-order mark");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1\n2\n3", "1\r\n2\r\n3", "1\r2\n3", "1\r2\r3"})
    void textHasTheChosenNewlineAndRawTheFilesOwn(String text) {
        String content = "[a]" + (text.contains("\r\n") ? "\r\n" : text.substring(1, 2)) + text;
        Map.of(
                        Newline.LF,
                        "1\n2\n3",
                        Newline.CRLF,
                        "1\r\n2\r\n3",
                        Newline.RAW,
                        text,
                        Newline.PLATFORM,
                        "1%n2%n3".formatted())
                .forEach((newline, expected) -> {
                    TextCatalog catalog = TextCatalog.load(new StringReader(content), LF.withNewline(newline));
                    assertThat(catalog.get("a")).isEqualTo(expected);
                    assertThat(catalog.raw("a")).isEqualTo(text);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"a <<end", "a<<END", "a <<1X", "a <<", " <<END", "a <<END "})
    void aLabelThatIsNotQuiteAFenceIsALabel(String label) {
        assertThat(TextCatalog.parse("[" + label + "]\nx").get(label)).isEqualTo("x");
    }

    @Test
    void aRepeatedLabelNamesBothLines() {
        assertThat(TextCatalog.parse("[a]\n1\n\n[a]\n2").problems())
                .singleElement()
                .asString()
                .contains("line 4 replaces line 1", "Rename");
    }

    @Test
    void aFenceStraightAfterTextIsNoProblem() {
        assertThat(TextCatalog.parse("[a]\nx\n[b <<END]\n[c]\n[END]\n[d e]\ny").problems())
                .isEmpty();
    }

    @Test
    void theSizeLimitIsExact(@TempDir Path dir) throws IOException {
        Path file = Files.writeString(dir.resolve("a.txt"), "[a]\n12");
        assertThat(TextCatalog.load(file, LF.withMaxFileSize(6)).get("a")).isEqualTo("12");
        assertThatThrownBy(() -> TextCatalog.load(file, LF.withMaxFileSize(5)))
                .hasMessageStartingWith("a.txt: ")
                .hasMessageContaining("textcat.max-file-size");
        assertThatThrownBy(() -> TextCatalog.load(new StringReader("[a]\n12"), LF.withMaxFileSize(5)))
                .hasMessageContaining("larger than");
        assertThatThrownBy(() -> LF.withMaxFileSize(0)).hasMessageContaining("between 1B and 1GB");
    }

    @Test
    void aStreamOfUnknownSizeIsReadWhole() {
        String text = "x".repeat(30_000);
        InputStream in = new SequenceInputStream(
                new ByteArrayInputStream("[a]\n".getBytes(UTF_8)), new ByteArrayInputStream(text.getBytes(UTF_8)));
        assertThat(TextCatalog.load(in).get("a")).isEqualTo(text);
    }

    @Test
    void anAbsentFileIsNamed(@TempDir Path dir) {
        assertThatExceptionOfType(TextCatalogException.class)
                .isThrownBy(() -> TextCatalog.load(dir.resolve("no.txt")))
                .withMessageStartingWith("no.txt: ");
    }
}
