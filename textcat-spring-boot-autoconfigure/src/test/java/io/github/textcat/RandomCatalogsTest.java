package io.github.textcat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded: a failure names its round, and the same round fails again. */
class RandomCatalogsTest {

    private static final List<String> LINES = List.of(
            "", "", " ", "plain", "  /\\ ", "[x] y", " [x]", "[]", "[", "# \\n ${a}", "世界 😀", "a\u2028[b]", "[inner]");
    private static final List<String> NEWLINES = List.of("\n", "\r\n", "\r", "\n\r");
    private static final List<String> ENCODINGS = List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

    private final Random random = new Random(20261220);

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    @Test
    void entriesReadBackTheSameWithAnyNewlineEncodingAndOrder() {
        for (int round = 0; round < 3000; round++) {
            List<String> labels =
                    new ArrayList<>(List.of("a", "b.c", "ü", "A", "x y").subList(0, 1 + random.nextInt(5)));
            Collections.shuffle(labels, random);
            Map<String, String> entries = new LinkedHashMap<>();
            StringBuilder file = new StringBuilder();
            for (String label : labels) {
                List<String> lines = Stream.generate(() -> pick(LINES))
                        .limit(random.nextInt(5))
                        .toList();
                String text = String.join("\n", lines);
                entries.put(label, text);
                file.append(
                        lines.contains("[inner]")
                                ? "[" + label + " <<E_1]\n" + text + "\n[E_1]\n\n"
                                : "[" + label + "]\n" + text + "\n\n");
            }
            String newline = pick(NEWLINES);
            Charset encoding = Charset.forName(pick(ENCODINGS));
            boolean marked = random.nextBoolean();
            byte[] bytes = ((marked ? "\uFEFF" : "") + file.toString().replace("\n", newline)).getBytes(encoding);

            TextCatalog catalog = TextCatalog.load(
                    new ByteArrayInputStream(bytes),
                    ReadOptions.defaults().withNewline(Newline.LF).withEncoding(marked ? UTF_8 : encoding));

            assertThat(catalog.asMap()).as("round %d", round).containsExactlyEntriesOf(entries);
            entries.forEach((label, text) -> assertThat(catalog.raw(label)).isEqualTo(text.replace("\n", newline)));
            assertThat(catalog.problems()).as("round %d", round).isEmpty();
        }
    }

    @Test
    void arbitraryBytesGiveACatalogOrAClearFailure() {
        List<String> pieces = List.of(
                "[",
                "]",
                "\n",
                "\r",
                "a",
                " <<E",
                "[E]",
                "[a]\n",
                "{",
                "\u00FF\u00FE",
                "\u00EF\u00BB\u00BF",
                "\u00C3\u00A9");
        int read = 0;
        int refused = 0;
        for (int round = 0; round < 20_000; round++) {
            String content = Stream.generate(
                            () -> random.nextInt(30) == 0 ? "" + (char) random.nextInt(256) : pick(pieces))
                    .limit(random.nextInt(14))
                    .collect(Collectors.joining());
            try {
                TextCatalog catalog = TextCatalog.load(new ByteArrayInputStream(content.getBytes(ISO_8859_1)));
                catalog.labels().forEach(label -> assertThat(catalog.raw(label)).doesNotContain("\uFFFD"));
                catalog.problems()
                        .forEach(problem -> assertThat(problem.origin().line()).isPositive());
                read++;
            } catch (TextCatalogException e) {
                assertThat(e).as("round %d", round).hasMessageMatching("(?s)<stream>:\\d+: .*");
                refused++;
            }
        }
        assertThat(List.of(read, refused)).allMatch(count -> count > 1000);
    }
}
