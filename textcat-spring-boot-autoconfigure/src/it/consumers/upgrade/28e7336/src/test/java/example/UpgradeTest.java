package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Text;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

class UpgradeTest {

    @ParameterizedTest
    @CsvSource({"default,Gut 1,'OK 1,000',OK {0}", "own,OK {0}[1],'OK 1,000',OK {0}"})
    void answersAsOnTheRelease(String profile, String text, String message, String resource) throws IOException {
        assertThat(Text.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath())
                .endsWith(System.getProperty("jar"));
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(Application.class)
                .profiles(profile)
                .run()) {
            assertThat(context.getBean(Application.class).answers())
                    .containsExactly(
                            "Hello Ada, that's $5.00.\n\n# Doubtful, but strict mode accepts all that follows.",
                            "{n,numbr} {names,list} {total,currency} {lines,each,line{- x}}\n\n[bye] Goodbye",
                            List.of(),
                            Set.of(),
                            text,
                            message,
                            resource,
                            "IT'S 1");
        }
    }
}
