package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.autoconfigure.TextCatalogAutoConfiguration;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.system.CapturedOutput;

/** Goes through SpringApplication, which is what prints the report. */
class StartupReportTest extends ContextTestSupport {

    @ImportAutoConfiguration(TextCatalogAutoConfiguration.class)
    static class Application {
        @CatalogText("${label:welcome}")
        String text;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --label=welcom                   | Application.text           | Did you mean [welcome] | Correct the label
            --spring.main.lazy-initialization=true --label=x | Application.text | no entry [x]     | Correct the label
            --textcat.locations=file:none/   | 'file:none/'               | matches no file        | optional:
            --textcat.encoding=US-ASCII      | emails.txt:3               | isn't valid US-ASCII   | textcat.encoding
            --textcat.max-file-size=10B      | emails.txt                 | larger than            | textcat.max-file-size
            --textcat.message-source.catalogs=x | 'x'                     | no catalog named       | textcat.message-source.catalogs
            --textcat.reload.interval=0      | textcat.reload.interval    | 0ms                    | 1ms or more
            """)
    void aMistakeGetsBootsReportAndNoStackTrace(
            String arguments, String place, String cause, String advice, CapturedOutput output) throws IOException {
        write("emails.txt", "[welcome]\nHi\ncafé");
        SpringApplicationBuilder application = new SpringApplicationBuilder(Application.class)
                .web(WebApplicationType.NONE)
                .properties("textcat.locations=" + location(""));

        assertThatThrownBy(() -> application.run(arguments.split(" "))).isInstanceOf(RuntimeException.class);

        assertThat(output)
                .containsSubsequence("APPLICATION FAILED TO START", "Description:", "Action:", advice)
                .doesNotContain("\tat ");
        assertThat(output.toString().split("Description:")[1].split("Action:")[0])
                .contains(place, cause);
    }
}
