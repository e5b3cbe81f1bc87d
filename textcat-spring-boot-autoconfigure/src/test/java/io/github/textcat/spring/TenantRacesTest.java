package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.textcat.TextCatalogException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.context.ApplicationContext;
import org.springframework.util.FileSystemUtils;

/** Many threads call for many tenants, while the watcher and two other threads reload their edits. */
class TenantRacesTest extends TenantTestSupport {

    private static final int TENANTS = 30;
    private static final int EDITS_EACH = 60;
    private static final Pattern OWN = Pattern.compile("(t\\d+) v(\\d+)");

    private final AtomicBoolean editing = new AtomicBoolean(true);
    private final Map<String, String> expectedAtTheEnd = new ConcurrentHashMap<>();

    @Test
    void noCallGetsAnotherTenantsTextARejectedEditOrMixedVersions() throws IOException {
        for (int tenant = 0; tenant < TENANTS; tenant += 2) {
            save("t" + tenant, 0, "");
        }
        tenants("textcat.reload.enabled=true", "textcat.reload.interval=5ms").run(context -> {
            ExecutorService threads = Executors.newCachedThreadPool();
            try {
                List<Future<Set<String>>> callers = IntStream.range(0, 4)
                        .mapToObj(seed -> threads.submit(() -> call(context, new Random(seed))))
                        .toList();
                for (Future<Object> editor :
                        threads.invokeAll(List.<Callable<Object>>of(() -> edit(context, 0), () -> edit(context, 1)))) {
                    editor.get();
                }
                editing.set(false);
                Set<String> seen = new HashSet<>();
                for (Future<Set<String>> caller : callers) {
                    seen.addAll(caller.get());
                }
                assertThat(seen).as("the versions that calls saw").hasSizeGreaterThan(TENANTS);
                await().untilAsserted(() -> expectedAtTheEnd.forEach(
                        (tenant, text) -> assertThat(signature(context, tenant)).isEqualTo(text)));
            } finally {
                editing.set(false);
                threads.shutdownNow();
            }
        });
    }

    private Set<String> call(ApplicationContext context, Random random) {
        Set<String> seen = new HashSet<>();
        while (editing.get()) {
            String tenant = "t" + random.nextInt(TENANTS);
            Email email = email(context, tenant, Locale.US);
            Matcher own = OWN.matcher(email.subject());
            if (own.matches()) {
                assertThat(own.group(1)).isEqualTo(tenant);
                assertThat(email.text()).endsWith("| " + email.subject());
                seen.add(email.subject());
            } else {
                assertThat(email.subject()).matches("Booking 7 has moved!*");
                assertThat(email.text()).endsWith("| The team" + email.subject().replaceAll("[^!]", ""));
            }
            Thread.yield();
        }
        return seen;
    }

    /** Seeded. Each editor has half of the tenants, and the first also edits the shared file. */
    private Object edit(ApplicationContext context, int half) throws IOException {
        Random random = new Random(half);
        for (int version = 1; version <= EDITS_EACH; version++) {
            String tenant = "t" + (half * TENANTS / 2 + random.nextInt(TENANTS / 2));
            if (version % 20 == 0) {
                FileSystemUtils.deleteRecursively(dir.resolve("tenants/" + tenant));
                expectedAtTheEnd.remove(tenant);
            } else {
                save(tenant, version, random.nextInt(3) == 0 ? " rejected {nmae}" : "");
            }
            if (half == 0 && version % 10 == 0) {
                String marks = "!".repeat(version / 10);
                replace(
                        "wording.txt",
                        WORDING.replace("has moved", "has moved" + marks).replace("The team", "The team" + marks));
            }
            try {
                reload(context);
            } catch (TextCatalogException e) {
                assertThat(e).hasMessageContaining("{nmae}");
            }
        }
        return null;
    }

    /** Only the signature is ever broken, so a subject with "rejected" would show half of a rejected edit. */
    private void save(String tenant, int version, String mistake) throws IOException {
        String text = tenant + " v" + version;
        String title = mistake.isEmpty() ? text : "rejected";
        replace("tenants/" + tenant + "/wording.txt", "[moved.title]\n" + title + "\n\n[signature]\n" + text + mistake);
        if (mistake.isEmpty()) {
            expectedAtTheEnd.put(tenant, text);
        }
    }

    private void replace(String path, String content) throws IOException {
        Files.move(write(path + ".tmp", content), dir.resolve(path), StandardCopyOption.ATOMIC_MOVE);
    }
}
