package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.assertj.AssertableApplicationContext;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;

/** A reload reuses earlier results. This makes sure that it finds exactly what a fresh start on the same files finds. */
@Tag("slow")
class RandomEditsTest extends ContextTestSupport {

    private static final List<String> FILES =
            List.of("mails", "mails_de", "words", "words_de", "words_de_CH", "words_fr", "extra_de", "extra_fr");
    private static final List<String> TENANTS_FILES = List.of(
            "tenants/sentence/words",
            "tenants/sentence/words_de",
            "tenants/layout/mails",
            "tenants/layout/words",
            "tenants/styled/mails",
            "tenants/styled/words_fr",
            "tenants/late/words",
            "tenants/late/extra");
    private static final List<String> LABELS =
            List.of("hello", "bye", "style.html", "note", "sent.subject", "sent.html", "plain");
    private static final List<String> PIECES = List.of(
            "word",
            "other words",
            "\n",
            "{name}",
            "{name}",
            "{name,url}",
            "{total,currency,EUR}",
            "{total,number}",
            "{coupon}",
            "{coupon,if,then{{coupon}}}",
            "{items,each,color{{color}}}",
            "{items,each,color{{include.note}}}",
            "{coupon,if,then{{include.bye}}}",
            "{color}",
            "{items}",
            "{include.hello}",
            "{include.bye}",
            "{include.note}",
            "{include.style.html}",
            "p{color:red}",
            "a { color }",
            "{ name }",
            "{{name}}",
            "{nmae}",
            "It''s ",
            "\n\n[# intended]");

    record Mail(String subject, String html) {}

    interface Mails {
        @CatalogText(value = "sent", catalog = "mails")
        Mail sent(String name, BigDecimal total, @Nullable String coupon, List<String> items, Locale locale);

        @CatalogText(value = "plain", catalog = "mails")
        String plain(Map<String, Object> values);
    }

    @ImportTextBundles(Mails.class)
    static class Application {}

    private Map<String, Map<String, String>> files = new TreeMap<>(Map.of(
            "mails",
            Map.of(
                    "sent.subject", "{include.hello}",
                    "sent.html", "{include.style.html} {include.hello} {total,number} {include.bye}",
                    "style.html", "p{color:red}",
                    "plain", "{include.bye}"),
            "words",
            Map.of("hello", "Hello {name}", "bye", "Bye {include.note}", "note", "Soon"),
            "words_de",
            Map.of("hello", "Hallo {name}", "bye", "Tschüss {include.note}", "note", "Bald")));

    private final List<String> editable = new ArrayList<>(FILES);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aReloadFindsWhatAFreshStartFinds(int seed) throws IOException {
        Random random = new Random(seed);
        ApplicationContextRunner runner = runner().withUserConfiguration(Application.class);
        Set<Object> accepted = new HashSet<>();
        Set<Object> rejected = new HashSet<>();
        save(files);
        runner.run(context -> {
            for (int round = 0; round < 60; round++) {
                Map<String, Map<String, String>> edited = edit(random);
                save(edited);
                Throwable failure = catchThrowable(() -> reload(context));
                Object outcome = failure == null ? findingsOf(context) : failure.getMessage();
                AtomicReference<Object> fresh = new AtomicReference<>();
                runner.run(started -> fresh.set(
                        started.getStartupFailure() == null
                                ? findingsOf(started)
                                : messageOf(started.getStartupFailure())));
                files = failure == null ? edited : files;

                assertThat(outcome).as("round %d: %s", round, edited).isEqualTo(fresh.get());
                (failure == null ? accepted : rejected).add(outcome);
            }
        });
        assertThat(accepted).hasSizeGreaterThan(10);
        assertThat(rejected).hasSizeGreaterThan(5);
    }

    /** A start goes ahead without a broken tenant, so the two can be compared in full only after an edit that is accepted. */
    @ParameterizedTest
    @MethodSource("seeds")
    void soDoesAReloadWithTenants(int seed) throws IOException {
        Random random = new Random(seed);
        editable.addAll(FILES);
        editable.addAll(TENANTS_FILES);
        files.put("tenants/sentence/words", Map.of("note", "Soon, {name}"));
        files.put("tenants/layout/words", Map.of("bye", "{include.note} {include.hello} {coupon,if,then{{coupon}}}"));
        files.put("tenants/styled/mails", Map.of("style.html", "a { color } {include.bye}"));
        ApplicationContextRunner runner = runner("textcat.tenants=" + location("tenants/"))
                .withUserConfiguration(Application.class)
                .withBean(TextTenantResolver.class, () -> () -> null);
        Set<Object> accepted = new HashSet<>();
        Set<String> rejected = new HashSet<>();
        save(files);
        runner.run(context -> {
            for (int round = 0; round < 80; round++) {
                Map<String, Map<String, String>> edited = edit(random);
                String description = "round " + round + ": " + files + " became " + edited;
                save(edited);
                Throwable failure = catchThrowable(() -> reload(context));
                runner.run(fresh -> {
                    if (failure == null) {
                        assertThat(listed(context)).as(description).containsExactlyElementsOf(listed(fresh));
                        accepted.add(findingsOf(context));
                    } else {
                        assertThatItFindsTheMistake(fresh, failure.getMessage(), description);
                        rejected.add(failure.getMessage());
                    }
                });
                files = failure == null ? edited : files;
            }
        });
        assertThat(accepted).hasSizeGreaterThan(10);
        assertThat(rejected).anyMatch(message -> message.contains("tenants/"));
    }

    private static List<Problem> listed(ApplicationContext context) {
        return findingsOf(context).stream().flatMap(List::stream).toList();
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("textcat.seeds", 3));
    }

    private static void assertThatItFindsTheMistake(
            AssertableApplicationContext fresh, String rejection, String description) {
        if (fresh.getStartupFailure() != null) {
            assertThat(rejection).as(description).isEqualTo(messageOf(fresh.getStartupFailure()));
            return;
        }
        // An edit may not break a tenant's include, even where a start would only give a hint.
        boolean aboutAnInclude = rejection.matches("(?s).*(can't be included|forms a cycle).*");
        String findings = findingsOf(fresh).toString();
        if (!aboutAnInclude || !findings.contains("{include.")) {
            assertThat(findings)
                    .as("%s%n%s", description, rejection)
                    .contains("Rejected the text catalogs in tenants/");
        }
    }

    private static String messageOf(Throwable failure) {
        return failure instanceof TextCatalogException ? failure.getMessage() : messageOf(failure.getCause());
    }

    private static List<List<Problem>> findingsOf(ApplicationContext context) {
        return List.of(catalog(context).problems(), catalog(context).hints());
    }

    /** Changes, adds or removes an entry, or removes a translation's file. */
    private Map<String, Map<String, String>> edit(Random random) {
        Map<String, Map<String, String>> edited = new TreeMap<>(files);
        String file = pick(editable, random);
        Map<String, String> entries = new TreeMap<>(files.getOrDefault(file, Map.of()));
        boolean existing = !entries.isEmpty() && random.nextInt(4) > 0;
        String label = pick(existing ? List.copyOf(entries.keySet()) : LABELS, random);
        switch (random.nextInt(8)) {
            case 0 -> entries.remove(label);
            case 1 -> entries.keySet().removeIf(any -> file.contains("_"));
            case 2, 3 -> entries.put(label, pick(PIECES, random) + " " + pick(PIECES, random));
            default -> entries.merge(label, pick(PIECES, random), (text, piece) -> text + " " + piece);
        }
        edited.put(file, entries);
        edited.values().removeIf(Map::isEmpty);
        return edited;
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void save(Map<String, Map<String, String>> wanted) throws IOException {
        for (String file : Set.copyOf(editable)) {
            StringBuilder text = new StringBuilder();
            new TreeMap<>(wanted.getOrDefault(file, Map.of()))
                    .forEach((label, entry) -> text.append("[%s]\n%s\n\n".formatted(label, entry)));
            if (text.isEmpty()) {
                Files.deleteIfExists(dir.resolve(file + ".txt"));
            } else {
                write(file + ".txt", text.toString());
            }
        }
    }
}
