package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Text;
import java.io.IOException;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.annotation.Configuration;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.test.web.servlet.assertj.MvcTestResult;
import org.springframework.util.function.ThrowingConsumer;

class EndpointTest extends ContextTestSupport {

    private static final String EXPOSED = "management.endpoints.web.exposure.include=textcat";

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {
        @CatalogText("a")
        Text text;
    }

    private void run(Consumer<MockMvcTester> test, String... properties) {
        new WebApplicationContextRunner()
                .withUserConfiguration(Application.class)
                .withPropertyValues("textcat.locations=" + location(""))
                .withPropertyValues(properties)
                .run(context -> test.accept(MockMvcTester.from(context)));
    }

    @BeforeEach
    void file() throws IOException {
        write("t.txt", "[a]\nsecret {n,choice,secret}\n\n[bye] secret\n# TODO secret");
    }

    @Test
    void followsBootsExposureAndAccessRules() {
        run(mvc -> assertThat(mvc.get().uri("/actuator/textcat")).hasStatus(404));
        run(
                mvc -> assertThat(mvc.get().uri("/actuator/textcat")).hasStatus(404),
                EXPOSED,
                "management.endpoint.textcat.access=NONE");
        run(
                mvc -> {
                    assertThat(mvc.get().uri("/actuator/textcat")).hasStatusOk();
                    assertThat(mvc.post().uri("/actuator/textcat")).hasStatus(405);
                },
                EXPOSED,
                "management.endpoint.textcat.access=READ_ONLY");
    }

    @Test
    void reportsReloadsAndProblemsButNoText() {
        run(
                (ThrowingConsumer<MockMvcTester>) mvc -> {
                    write("t.txt", "[a] secret");
                    assertThat(mvc.post().uri("/actuator/textcat"))
                            .bodyJson()
                            .extractingPath("$.error")
                            .asString()
                            .contains("t.txt:1");
                    MvcTestResult report = mvc.get().uri("/actuator/textcat").exchange();
                    assertThat(report)
                            .bodyJson()
                            .extractingPath("$.lastReload.error")
                            .asString()
                            .contains("[a] is text");
                    assertThat(report)
                            .bodyJson()
                            .extractingPath("$.problems[0]")
                            .asString()
                            .startsWith("t.txt:2: ");
                    assertThat(report)
                            .bodyJson()
                            .extractingPath("$.hints[0]")
                            .asString()
                            .startsWith("t.txt:4: ");
                    assertThat(report).bodyText().doesNotContain("secret");
                    write("t.txt", "[a]\nmended");
                    assertThat(mvc.post().uri("/actuator/textcat"))
                            .bodyJson()
                            .isLenientlyEqualTo("{\"changedLabels\": [\"a\"]}");
                },
                EXPOSED);
    }
}
