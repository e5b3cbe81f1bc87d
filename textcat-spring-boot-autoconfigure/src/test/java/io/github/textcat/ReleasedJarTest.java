package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import tools.jackson.databind.json.JsonMapper;

/** Holds this build against the released jar, in what a comparison of types can't see. */
@EnabledIfSystemProperty(named = "textcat.released", matches = ".+", disabledReason = "-Pfull builds the released jar")
class ReleasedJarTest {

    private static final Path JAR = Path.of(System.getProperty("textcat.released", ""));

    @Test
    void everyPropertyKeepsItsTypeAndDefault() throws IOException {
        String metadata = "META-INF/spring-configuration-metadata.json";
        try (FileSystem jar = FileSystems.newFileSystem(JAR)) {
            assertThat(properties(Path.of("target/classes", metadata))).containsAll(properties(jar.getPath(metadata)));
        }
    }

    private static List<String> properties(Path metadata) throws IOException {
        return new JsonMapper()
                .readTree(Files.readAllBytes(metadata))
                .get("properties")
                .valueStream()
                .map(property -> property.get("name") + " " + property.get("type") + " " + property.get("defaultValue"))
                .toList();
    }

    private static final List<String> PIECES = List.of(
            "word ",
            "'",
            "#",
            "{",
            "}",
            "{{",
            "}}",
            "\n",
            "\r\n",
            "\n\n[b]\n",
            "\n[#]\n",
            "\n[c <<E]\n",
            "\n[E]\n",
            "{}",
            "{0}",
            "{1}",
            "{a}",
            "{n}",
            "{a.b}",
            "{{a}}",
            "{\"k\": ",
            "{n,number}",
            "{1,number,#.0}",
            "{n,number,currency}",
            "{d,date,long}",
            "{2,time,HH:mm}",
            "{n,choice,0#x|1<",
            "{1,plural,one{#} other{# ",
            "{a,select,x{",
            "} other{",
            "{n,numbr}",
            "{z,list}",
            "{{z,list}}",
            "{z, currency, a}",
            "{z,each,a{",
            "{7,each,x{");

    /** Seeded. The text has none of the forms whose results were corrected, and no call gives z or 7. */
    @Test
    void filesReadAndFillAsOnTheReleaseAndGainNoProblem() throws Exception {
        URL[] jars = {
            JAR.toUri().toURL(),
            com.ibm.icu.text.PluralRules.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
        };
        Random random = new Random(28);
        Set<String> kinds = new HashSet<>();
        try (URLClassLoader released = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader())) {
            for (int round = 0; round < 20_000; round++) {
                String file = "[t]\n"
                        + random.ints(random.nextInt(9), 0, PIECES.size())
                                .mapToObj(PIECES::get)
                                .collect(Collectors.joining());
                Locale locale = List.of(Locale.US, Locale.GERMANY, Locale.JAPAN, Locale.ROOT)
                        .get(round % 4);
                Object[] values = {
                    "x",
                    List.<Object>of(1, 1234.5, new BigDecimal("2.50")).get(round % 3),
                    new Date(random.nextInt() * 1000L)
                };
                List<Object> before = outcomes(released, file, locale, values);
                List<Object> after = outcomes(getClass().getClassLoader(), file, locale, values);
                assertThat(after.subList(1, after.size()))
                        .as("round %d: %s", round, file)
                        .isEqualTo(before.subList(1, before.size()));
                assertThat((int) after.get(0))
                        .as("problems in round %d: %s", round, file)
                        .isLessThanOrEqualTo((int) before.get(0));
                before.forEach(outcome -> kinds.add(outcome.toString().startsWith("threw") ? "failure" : "answer"));
            }
        }
        assertThat(kinds).hasSize(2);
    }

    /** The number of problems, then what each call gives. */
    private static List<Object> outcomes(ClassLoader loader, String file, Locale locale, Object[] values)
            throws Exception {
        Class<?> catalogs = loader.loadClass(TextCatalog.class.getName());
        Class<?> texts = loader.loadClass(Text.class.getName());
        Object catalog = call(catalogs.getMethod("parse", String.class), null, file);
        if (catalog instanceof String failure) {
            return List.of(0, failure);
        }
        Object text = texts.getMethod("in", Locale.class)
                .invoke(catalogs.getMethod("text", String.class).invoke(catalog, "t"), locale);
        return List.of(
                ((List<?>) catalogs.getMethod("problems").invoke(catalog)).size(),
                catalogs.getMethod("asMap").invoke(catalog).toString(),
                call(texts.getMethod("format", Object[].class), text, values),
                call(texts.getMethod("format", Object[].class), text, new Object[] {values[0]}),
                call(
                        texts.getMethod("format", Map.class),
                        text,
                        Map.of("a", values[0], "a.b", "whole", "n", values[1], "d", values[2])));
    }

    private static Object call(Method method, Object target, Object argument) throws IllegalAccessException {
        try {
            return method.invoke(target, argument);
        } catch (InvocationTargetException e) {
            return "threw " + e.getCause().getClass().getName() + " at "
                    + e.getCause().getMessage().split(": ")[0];
        }
    }
}
