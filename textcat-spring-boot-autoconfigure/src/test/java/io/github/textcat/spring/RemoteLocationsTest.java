package io.github.textcat.spring;

import static io.github.textcat.spring.WatchingTest.awaitText;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.ApplicationEvent;
import org.springframework.core.io.ByteArrayResource;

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

    private static HttpHandler withHeader(String name, String value, HttpHandler rest) {
        return exchange -> {
            exchange.getResponseHeaders().add(name, value);
            rest.handle(exchange);
        };
    }

    private static void sendCompressed(HttpExchange exchange) throws IOException {
        exchange.sendResponseHeaders(200, 0);
        try (OutputStream out = new GZIPOutputStream(exchange.getResponseBody())) {
            out.write("[a]\npacked".getBytes(UTF_8));
        }
    }

    private String url() {
        return url("reader:secret@", "?X-Signature=secret");
    }

    private String url(String userInfo, String query) {
        return "http://" + userInfo + "127.0.0.1:" + server.getAddress().getPort() + "/t.txt" + query;
    }

    /** Starts with the location, and returns the request that it made. */
    private HttpExchange requestFor(String location) {
        List<HttpExchange> seen = new CopyOnWriteArrayList<>();
        answer = exchange -> {
            seen.add(exchange);
            body("[a]\nfirst").handle(exchange);
        };
        runner("textcat.locations=" + location)
                .run(context -> assertThat(context.getBean("tTextCatalog", TextCatalog.class)
                                .get("a"))
                        .isEqualTo("first"));
        assertThat(seen).hasSize(1);
        return seen.get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"?ref=main", "?token", "?sig=a%2Fb+c/d*&at=x@y.z", "?path=a/../b/", "?a=1?b=m_de.txt"})
    void aQueryIsSentAsWritten(String query) {
        assertThat(requestFor(url("", query)).getRequestURI()).hasToString("/t.txt" + query);
    }

    @ParameterizedTest
    @CsvSource({
        "bob:p%40ss,bob:p@ss",
        "bob:~~~,bob:~~~",
        "bob:a+b%2B%5C%24,bob:a+b+\\$",
        "bob:100%,bob:100%",
        "bob:gr%C3%BCß,bob:grüß",
        "bob:p@s*s,bob:p@s*s",
        "bob:a/b?c#d,bob:a/b?c#d",
        "token,token:"
    })
    void aPasswordIsSentAsBasicAuthentication(String written, String sent) {
        assertThat(requestFor(url(written + "@", "")).getRequestHeaders().get("Authorization"))
                .containsExactly("Basic " + Base64.getEncoder().encodeToString(sent.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource({
        "locations,http://bob:secret@127.0.0.1/{locale}/{locale}.txt?secret",
        "locations,http://bob:a/secret@127.0.0.1/*.txt",
        "locations,own://bob:secret@127.0.0.1/{locale}/{locale}.txt",
        "tenants,http://bob:secret@127.0.0.1/tenants?secret",
        "tenants,own://bob:a?secret@127.0.0.1/tenants/"
    })
    void aRefusedLocationShowsNoSecret(String property, String location, CapturedOutput log) {
        assertThat(failureOf(runner("textcat." + property + "=" + location)))
                .contains("://127.0.0.1/")
                .doesNotContain("secret");
        assertThat(log).doesNotContain("secret");
    }

    @Test
    void aCommaInAPasswordIsNamed() {
        assertThat(failureOf(runner("textcat.locations=" + url("bob:secret,secret@", ""))))
                .contains("'http://bob:...' ends in the middle of a password", "comma")
                .doesNotContain("secret");
    }

    @Test
    void aCatalogMayRenameAllOfItsLabels() {
        runner("textcat.locations=" + url()).run(context -> {
            answer = body("[b]\nfirst");
            assertThat(reload(context)).containsExactlyInAnyOrder("a", "b");
        });
    }

    @Test
    void anApplicationsOwnResolverGetsTheWholeLocation() {
        runner("textcat.locations=" + url())
                .withInitializer(context -> context.addProtocolResolver((name, loader) ->
                        name.startsWith("http:") ? new ByteArrayResource(("[a]\n" + name).getBytes(UTF_8)) : null))
                .run(context -> assertThat(catalog(context).get("a")).isEqualTo(url()));
    }

    @Test
    void onlyAnExplicitReloadReadsItAgain(CapturedOutput log) throws IOException {
        write("local.txt", "[b]\n0");
        runner("textcat.reload.enabled=true", "textcat.locations=" + location("") + "," + url())
                .run(context -> {
                    assertThat(log)
                            .containsPattern("aren't watched.*http://127.0.0.1:\\d+/t.txt")
                            .doesNotContain("secret");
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
        "moved,status 308.*redirect to 'https://127.0.0.1/new.txt'",
        "sign-in,perhaps a sign-in page",
        "script,perhaps a sign-in page",
        "json,perhaps a sign-in page",
        "loop,redirected too many",
        "gzip,compressed with gzip",
        "brotli,compressed with br",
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
                case "moved" ->
                    withHeader(
                            "Location",
                            "https://127.0.0.1/new.txt?secret",
                            exchange -> exchange.sendResponseHeaders(308, -1));
                case "sign-in" -> body("<form>Sign in</form>");
                case "script" -> body("<!-- sso -->\n<!DOCTYPE html>\n<script>let steps =\n[1]\n</script>");
                case "json" -> body("[{\"error\": \"sign in\"}]");
                case "loop" ->
                    withHeader("Location", "/t.txt?secret", exchange -> exchange.sendResponseHeaders(302, -1));
                case "gzip" -> RemoteLocationsTest::sendCompressed;
                case "brotli" -> withHeader("Content-Encoding", "br", body("\0\1"));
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
