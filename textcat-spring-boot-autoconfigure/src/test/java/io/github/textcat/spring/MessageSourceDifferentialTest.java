package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.TextCatalogException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.MessageSource;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.DelegatingMessageSource;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.context.support.StaticMessageSource;

/** Seeded: puts the same text and calls through Spring's own source and through the catalogs. */
@Tag("slow")
class MessageSourceDifferentialTest extends ContextTestSupport {

    private static final List<String> PLAIN = List.of(
            "word ",
            "ü世",
            "\n",
            "#",
            "{0}",
            "{1}",
            "{3}",
            "{0,number}",
            "{1,number,integer}",
            "{0,number,#,##0.0}",
            "{1,number,currency}",
            "{2,date}",
            "{2,time,short}",
            "{2,date,yyyy-MM}",
            "{0,choice,0#none|1#one|1<{0} many}");
    private static final List<String> TRICKY = List.of("'", "''", "'{0}'", "{", "}", "{name}", "{}", "{0,bogus}");
    private static final List<Locale> LOCALES =
            List.of(Locale.US, Locale.GERMANY, Locale.forLanguageTag("de-CH"), Locale.JAPAN, Locale.ROOT);

    private final Random random = new Random(1220);
    private final List<String> pieces = new ArrayList<>(PLAIN);

    @ParameterizedTest
    @ValueSource(strings = {"textcat", "message-format"})
    void answersAndFailsAsResourceBundleMessageSourceDoes(String syntax) throws IOException {
        boolean exact = syntax.equals("message-format");
        if (exact) {
            pieces.addAll(TRICKY);
        }
        List.of("", "_de", "_de_CH").forEach(this::writeBoth);
        ResourceBundleMessageSource spring = new ResourceBundleMessageSource();
        spring.setBasename("m");
        spring.setBundleClassLoader(classpath(""));
        spring.setFallbackToSystemLocale(false);
        runner("textcat.message-source.syntax=" + syntax).run(context -> {
            Set<String> kinds = new HashSet<>();
            for (int round = 0; round < 6000; round++) {
                Function<MessageSource, String> call = call(exact);
                String expected = outcome(call, spring);
                assertThat(outcome(call, context)).as("round %d", round).isEqualTo(expected);
                kinds.add(expected.split(":")[0]);
            }
            assertThat(kinds).contains("answer", "NoSuchMessageException").hasSizeGreaterThan(exact ? 2 : 1);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"no parent", "empty parent", "parent", "parent that answers with the code"})
    void withNoCatalogsAnswersAndFailsAsAContextWithoutTheStarterDoes(String kind) {
        pieces.addAll(TRICKY);
        StaticMessageSource inherited = new StaticMessageSource();
        inherited.setUseCodeAsDefaultMessage(kind.endsWith("code"));
        IntStream.range(0, 100).forEach(i -> inherited.addMessage("c" + i, Locale.US, text()));
        try (GenericApplicationContext parent = new GenericApplicationContext()) {
            if (kind.startsWith("parent")) {
                parent.registerBean("messageSource", MessageSource.class, () -> inherited);
            }
            parent.refresh();
            ApplicationContextRunner runner = bareRunner()
                    .withParent(kind.equals("no parent") ? null : parent)
                    .withPropertyValues("spring.messages.use-code-as-default-message=true");
            runner.withPropertyValues("textcat.enabled=false")
                    .run(without -> runner.run(with -> {
                        assertThat(without.getBean("messageSource")).isInstanceOf(DelegatingMessageSource.class);
                        for (int round = 0; round < 6000; round++) {
                            Function<MessageSource, String> call = call(true);
                            assertThat(outcome(call, with))
                                    .as("round %d", round)
                                    .isEqualTo(outcome(call, without));
                        }
                    }));
        }
    }

    private void writeBoth(String suffix) {
        Properties properties = new Properties();
        StringBuilder catalog = new StringBuilder();
        for (int i = 0; i < 200; i++) {
            if (random.nextInt(4) > 0) {
                String text = text();
                properties.setProperty("c" + i, text);
                catalog.append("[c").append(i).append("]\n").append(text).append("\n\n");
            }
        }
        try (OutputStream out = Files.newOutputStream(dir.resolve("m" + suffix + ".properties"))) {
            properties.store(out, null);
            write("m" + suffix + ".txt", catalog.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Function<MessageSource, String> call(boolean anyTypes) {
        String code = code();
        Locale locale = pick(LOCALES);
        Object resolvable =
                new DefaultMessageSourceResolvable(new String[] {code()}, random.nextBoolean() ? "field" : null);
        List<Object> values = Arrays.asList(
                random.nextInt(3),
                random.nextDouble() * 1e5,
                new Date(random.nextInt() * 1000L),
                pick(Arrays.asList("{0}", null, resolvable)));
        if (anyTypes && random.nextInt(5) == 0) {
            Collections.shuffle(values, random);
        }
        // With too few arguments, MessageFormat cuts {2,date} down to {2}, where textcat leaves it as written.
        Object[] arguments = random.nextInt(6) == 0
                ? null
                : values.subList(0, anyTypes ? random.nextInt(5) : pick(List.of(0, 3, 4)))
                        .toArray();
        String fallback = random.nextBoolean() ? text() + pick(TRICKY) : null;
        String[] codes = {fallback != null && random.nextInt(4) == 0 ? fallback : code, code()};
        return pick(List.of(
                source -> source.getMessage(code, arguments, locale),
                source -> source.getMessage(code, arguments, fallback, locale),
                source -> source.getMessage(new DefaultMessageSourceResolvable(codes, arguments, fallback), locale)));
    }

    private static String outcome(Function<MessageSource, String> call, MessageSource source) {
        try {
            return "answer:" + call.apply(source);
        } catch (RuntimeException e) {
            // What MessageFormat throws is wrapped, to give its place.
            Throwable failure = e instanceof TextCatalogException ? e.getCause() : e;
            return failure.getClass().getSimpleName() + ":" + failure.getMessage();
        }
    }

    private String code() {
        return "c" + random.nextInt(260);
    }

    private String text() {
        return Stream.generate(() -> pick(pieces)).limit(random.nextInt(5)).collect(Collectors.joining());
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
