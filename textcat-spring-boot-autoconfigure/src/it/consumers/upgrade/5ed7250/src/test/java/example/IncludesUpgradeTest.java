package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

class IncludesUpgradeTest {

    @Test
    void answersAsOnTheRelease() {
        assertThat(Text.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath())
                .endsWith(System.getProperty("jar"));
        try (ConfigurableApplicationContext context = SpringApplication.run(Application.class)) {
            Letters letters = context.getBean("letters", Letters.class);
            assertThat(List.of(
                            letters.letter("Ada", "TEA", Locale.GERMANY),
                            letters.letter("Ada", null, Locale.US),
                            letters.layoutHtml(letters.linkHtml("a&b"), "<Ada>"),
                            letters.prompt("\"Hi\"", null),
                            letters.doubtful("Ada", List.of("Tee"), BigDecimal.TEN, Locale.GERMANY)))
                    .containsExactly(
                            "Hallo Ada,\n\nNutzen Sie TEA.\n\nDanke, Ada!",
                            "Hello Ada,\n\nThanks & bye, Ada!",
                            "<a href=\"?t=a%26b\">Open</a><p>Thanks &amp; bye, &lt;Ada&gt;!</p>",
                            "{\"ticket\": \"\\\"Hi\\\"\"}",
                            "Ada} {Your Name} Tee { i } 10 {user}");
        }
    }
}
