package io.github.textcat.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Html;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.spring.TextCatalogMessageSource;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Any text compiles, and filling it gives text or a {@link TextCatalogException} with a line. */
public final class TemplateFuzzer {

    private static final List<Object> VALUES = List.of(
            1,
            -2.5,
            Double.NaN,
            "a",
            Html.trusted(""),
            new Date(0),
            Instant.EPOCH,
            LocalDate.EPOCH,
            new BigDecimal("1E+999999999"),
            new Node("EUR", List.of(1), null),
            List.of(new Node("x", List.of("y"), Optional.empty())));

    // What the entry may include: itself, through a cycle, and as HTML.
    private static final String OTHERS =
            "\n[empty]\n[b.html]\n<b>{a}</b>{include.c}\n[c]\n{x}\n\n{n,if,then{{include.empty}}}\n[back]\n{include.t}";

    record Node(String a, List<Object> n, Object b) {}

    // Held here, since the JDK forgets the level of a logger that nothing refers to.
    private static final Logger LOG = Logger.getLogger("io.github.textcat");

    static {
        LOG.setLevel(Level.OFF);
    }

    private TemplateFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String entry = new String(bytes, UTF_8);
        String marker = "END_" + Integer.toUnsignedString(entry.hashCode());
        TextCatalog catalog = TextCatalog.parse("[t <<" + marker + "]\n" + entry + "\n[" + marker + "]" + OTHERS);
        catalog.problems()
                .forEach(problem -> assertThat(problem.origin().line()).isGreaterThan(1));
        catalog.hints().forEach(hint -> assertThat(hint.origin().line()).isPositive());
        Text text = catalog.text("t");
        if (!entry.contains("{{") && !entry.contains("{include.") && !entry.matches("(?is).*if.*(then|else).*")) {
            // With no argument for any placeholder, everything stays as written.
            Object[] nothing = {Map.of()};
            assertThat(new TextCatalogMessageSource(catalog).getMessage("t", nothing, Locale.US))
                    .isEqualTo(text.get());
        }
        for (Object value : VALUES) {
            fill(() -> text.format(value));
            fill(() -> text.format(value, value));
            fill(() -> text.escaping(String::strip).format(Map.of("a", value, "n", 2)));
        }
        fill(() -> new TextCatalogMessageSource(catalog).getMessage("t", null, Locale.US));
    }

    private static void fill(Supplier<String> call) {
        try {
            assertThat(call.get()).isNotNull();
        } catch (TextCatalogException e) {
            assertThat(e).hasMessageStartingWith("<string>:");
        }
    }
}
