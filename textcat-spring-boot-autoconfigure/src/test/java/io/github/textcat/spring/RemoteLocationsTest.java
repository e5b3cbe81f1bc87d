package io.github.textcat.spring;

import static io.github.textcat.spring.WatchingTest.awaitText;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.github.textcat.TextCatalogException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.ApplicationEvent;

@Tag("slow")
class RemoteLocationsTest extends ContextTestSupport {

    private final AtomicInteger requests = new AtomicInteger();
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile HttpHandler answer = body("[a]\nfirst");
    private HttpServer server;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            try (exchange) {
                answer.handle(exchange);
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        finished.countDown();
        server.stop(0);
    }

    private static HttpHandler body(String text) {
        return exchange -> send(exchange, text, text.length());
    }

    private static void send(HttpExchange exchange, String text, int announced) throws IOException {
        exchange.sendResponseHeaders(200, announced);
        exchange.getResponseBody().write(text.getBytes(UTF_8));
        exchange.getResponseBody().flush();
    }

    private String url() {
        return "http://reader:secret@127.0.0.1:" + server.getAddress().getPort() + "/t.txt";
    }

    @Test
    void onlyAnExplicitReloadReadsItAgain(CapturedOutput log) throws IOException {
        write("local.txt", "[b]\n0");
        runner("textcat.reload.enabled=true", "textcat.locations=" + location("") + "," + url())
                .run(context -> {
                    assertThat(log).containsPattern("aren't watched.*http://127.0.0.1:\\d+/t.txt");
                    int atStart = requests.get();
                    answer = body("[a]\nlater");
                    write("local.txt", "[b]\n1");
                    awaitText(context, "b", "1");
                    assertThat(requests).hasValue(atStart);
                    assertThat(reload(context)).containsExactly("a");
                    assertThat(catalog(context).get("a")).isEqualTo("later");
                    assertThat(reload(context)).isEmpty();
                });
    }

    @Test
    void atStartUpTheServersAnswerIsReported(CapturedOutput log) {
        answer = exchange -> exchange.sendResponseHeaders(403, -1);
        assertThat(failureOf(runner("textcat.locations=" + url()))).contains("/t.txt' can't be read", "status 403");
        runner("textcat.locations=optional:" + url())
                .run(context -> assertThat(log)
                        .containsPattern("Skipped the location .* status 403")
                        .doesNotContain("secret"));
    }

    @Test
    void anOptionalFileMayAppear() {
        answer = exchange -> exchange.sendResponseHeaders(404, -1);
        runner("textcat.locations=optional:" + url()).run(context -> {
            assertThat(reload(context)).isEmpty();
            answer = body("[a]\nlate");
            assertThat(reload(context)).containsExactly("a");
        });
    }

    @ParameterizedTest
    @CsvSource({
        "error,status 503",
        "empty,is missing or empty",
        "redirect,status 302",
        "cut,ended after 7 bytes|Premature EOF",
        "hang,can't be read",
        "mistake,is never closed"
    })
    void aFailedReadKeepsTheText(String failure, String message) {
        runner("textcat.locations=optional:" + url()).run(context -> {
            List<ApplicationEvent> events = new CopyOnWriteArrayList<>();
            context.addApplicationListener(events::add);
            answer = switch (failure) {
                case "error" -> exchange -> exchange.sendResponseHeaders(503, -1);
                case "empty" -> exchange -> exchange.sendResponseHeaders(200, 0);
                case "redirect" -> exchange -> exchange.sendResponseHeaders(302, -1);
                case "cut" -> exchange -> send(exchange, "[a]\ncut", 100);
                case "hang" -> exchange -> await().forever().until(() -> finished.getCount() == 0);
                default -> body("[a <<END]\nopen");
            };
            assertThatThrownBy(() -> reload(context))
                    .isInstanceOf(TextCatalogException.class)
                    .hasMessageFindingMatch(message)
                    .hasMessageNotContaining("secret");
            assertThat(catalog(context).get("a")).isEqualTo("first");
            assertThat(events).singleElement().isInstanceOf(TextCatalogReloadFailedEvent.class);
        });
    }

    @Test
    void anOptionalUrlThatIsCutShortAtStartUpIsSkipped(CapturedOutput log) {
        answer = exchange -> send(exchange, "[a]\ncut", 100);
        runner("textcat.locations=optional:" + url())
                .run(context -> assertThat(catalog(context).find("a")).isEmpty());
        assertThat(log).contains("Skipped the location");
    }
}
