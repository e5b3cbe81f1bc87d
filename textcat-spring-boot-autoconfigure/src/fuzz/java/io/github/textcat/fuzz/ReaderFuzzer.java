package io.github.textcat.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.MissingLabelException;
import io.github.textcat.Newline;
import io.github.textcat.ReadOptions;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.Arrays;

/** Any bytes give a {@link TextCatalogException}, or entries that read back the same when written out again. */
public final class ReaderFuzzer {

    private static final ReadOptions LF = ReadOptions.defaults().withNewline(Newline.LF);

    private ReaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        TextCatalog catalog;
        try {
            catalog = TextCatalog.load(new ByteArrayInputStream(bytes), LF);
        } catch (TextCatalogException e) {
            assertThat(e).hasMessageStartingWith("<stream>:");
            return;
        }
        catalog.problems()
                .forEach(problem -> assertThat(problem.origin().line()).isBetween(1, bytes.length));
        catalog.hints().forEach(hint -> assertThat(hint.origin().line()).isBetween(1, bytes.length));
        String marker = "END_" + Integer.toUnsignedString(Arrays.hashCode(bytes));
        StringBuilder copy = new StringBuilder();
        catalog.asMap().forEach((label, text) -> {
            assertThat(catalog.raw(label).replace("\r", "").replace("\n", "")).isEqualTo(text.replace("\n", ""));
            copy.append("[%s <<%s]\n%s\n[%s]\n".formatted(label, marker, text, marker));
        });
        assertThat(TextCatalog.load(new StringReader(copy.toString()), LF).asMap())
                .isEqualTo(catalog.asMap());
        if (catalog.find("missing").isEmpty()) {
            assertThatThrownBy(() -> catalog.get("missing")).isInstanceOf(MissingLabelException.class);
        }
    }
}
