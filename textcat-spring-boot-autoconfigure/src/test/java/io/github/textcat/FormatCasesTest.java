package io.github.textcat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs the format's conformance cases, which are model-written. */
class FormatCasesTest {

    static Stream<Named<JsonNode>> cases() throws IOException {
        try (InputStream in = FormatCasesTest.class.getResourceAsStream("/format-cases.json")) {
            return new JsonMapper()
                    .readTree(in)
                    .valueStream()
                    .map(node -> Named.of(node.get("name").asString(), node));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void readsAsSpecified(JsonNode spec) {
        InputStream in = new ByteArrayInputStream(
                spec.has("text")
                        ? spec.get("text").asString().getBytes(UTF_8)
                        : Base64.getDecoder().decode(spec.get("base64").asString()));
        ReadOptions options = ReadOptions.defaults().withNewline(Newline.LF);
        if (spec.has("errorLine")) {
            assertThatExceptionOfType(TextCatalogException.class)
                    .isThrownBy(() -> TextCatalog.load(in, options))
                    .withMessageStartingWith("<stream>:" + spec.get("errorLine").asInt() + ": ")
                    .withMessageContaining(spec.get("errorMentions").asString());
            return;
        }
        TextCatalog catalog = TextCatalog.load(in, options);
        Map<String, String> expected = new LinkedHashMap<>();
        spec.get("entries").forEachEntry((label, text) -> expected.put(label, text.asString()));
        assertThat(catalog.asMap()).containsExactlyEntriesOf(expected);
        assertThat(catalog.problems().stream()
                        .map(problem -> problem.origin().line())
                        .toList())
                .isEqualTo(spec.get("warningLines")
                        .valueStream()
                        .map(JsonNode::asInt)
                        .toList());
    }
}
