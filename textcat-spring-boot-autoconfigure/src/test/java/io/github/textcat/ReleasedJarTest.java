package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.spring.TextBundles;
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
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;

/** Compares this build with each released jar, in what a comparison of types can't see. */
@EnabledIfSystemProperty(named = "textcat.released", matches = ".+", disabledReason = "-Pfull builds the released jars")
class ReleasedJarTest {

    @ParameterizedTest
    @MethodSource("io.github.textcat.Releases#all")
    void everyPropertyKeepsItsTypeAndDefault(String release) throws IOException {
        String metadata = "META-INF/spring-configuration-metadata.json";
        try (FileSystem jar = FileSystems.newFileSystem(Releases.jarOf(release))) {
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

    // What the second release added.
    private static final List<String> PATHS_AND_LOOPS = List.of(
            "{xs,list}",
            "{ys,list,or}",
            "{xs,each,x{",
            "{ys,each,xs{",
            "{z,each,xs{",
            "{x}",
            "{x.name}",
            "} between{",
            "} empty{",
            "{n,currency,EUR}",
            "{n,currency,a}",
            "{m.k}",
            "{m.nope}",
            "{d,date,::yMMMd}",
            "{n,number,::.00}",
            "{{xs,list}}");

    // What the third release added.
    private static final List<String> INCLUDES_AND_CONDITIONS = List.of(
            "{include.b}",
            "{include.nope}",
            "{{include.b}}",
            "{a,if,then{",
            "{ys,if,then{",
            "{m.nope,if,then{",
            "} else{",
            "{a,url}",
            "{a,json}",
            "{z,url}");

    // What the fourth release added or corrected.
    private static final List<String> LINES_AND_ENCODED_INCLUDES = List.of(
            "{include.b,url}",
            "{include.b,json}",
            "\n\n",
            "\n  ",
            "{a,if,then{\n",
            "\n{ys,if,then{x}}\n",
            "\n{include.e}\n",
            "\n\n[e]\n\n[b]\n",
            "{xs,each,x{{ys,if,then{{x.name}}}}}");

    // What the fifth release added.
    private static final List<String> LINE_BREAKS_AND_NOTES =
            List.of("{a,br}", "{z,br}", "{include.b,br}", "\n\n[# intended]\n[b]\n");

    static List<String> releasesWithIncludes() {
        return Releases.all().stream().skip(2).toList();
    }

    /** A value with a property. */
    public record Item(String name) {}

    interface Filled {
        String t(String a, Number n, Date d, List<Item> xs, List<String> ys, Map<String, ?> m, Locale locale);
    }

    /** Seeded. The text has none of the forms whose results were corrected, and no call gives z or 7. */
    @ParameterizedTest
    @MethodSource("io.github.textcat.Releases#all")
    void filesReadAndFillAsOnTheReleaseAndGainNoProblem(String release) throws Exception {
        int number = Releases.all().indexOf(release) + 1;
        boolean hasBundles = number > 1;
        List<String> pieces = Stream.of(
                        PIECES,
                        PATHS_AND_LOOPS,
                        INCLUDES_AND_CONDITIONS,
                        LINES_AND_ENCODED_INCLUDES,
                        LINE_BREAKS_AND_NOTES)
                .limit(number)
                .flatMap(List::stream)
                .toList();
        Random random = new Random(28);
        Set<String> kinds = new HashSet<>();
        try (URLClassLoader released = loaderOf(release)) {
            for (int round = 0; round < 20_000; round++) {
                String file = "[t]\n"
                        + random.ints(random.nextInt(9), 0, pieces.size())
                                .mapToObj(pieces::get)
                                .collect(Collectors.joining());
                Locale locale = List.of(Locale.US, Locale.GERMANY, Locale.JAPAN, Locale.ROOT)
                        .get(round % 4);
                Object[] values = {
                    "x",
                    List.<Object>of(1, 1234.5, new BigDecimal("2.50")).get(round % 3),
                    new Date(random.nextInt() * 1000L)
                };
                List<Object> before = outcomes(released, file, locale, values, hasBundles);
                List<Object> after = outcomes(getClass().getClassLoader(), file, locale, values, hasBundles);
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

    private static final List<String> WHOLE_PLACEHOLDERS = List.of(
            "{a,select,x{{n}} other{}}",
            "{n,plural,one{} other{#}}",
            "{n,plural,other{}}",
            "{a,if,then{{a}}}",
            "{ys,if,then{{n}} else{}}",
            "{xs,each,x{{x.name}{a}}}",
            "{ a }",
            "{a b}",
            "{\"k\": 1}",
            "{aa,url}");

    /** Seeded. Each translation is its original with one piece changed. */
    @ParameterizedTest
    @MethodSource("releasesWithIncludes")
    void aTranslationHasTheSameProblemsAndErrorsAsOnTheRelease(String release, @TempDir Path dir) throws Exception {
        List<String> pieces = Stream.of(
                        PIECES, PATHS_AND_LOOPS, INCLUDES_AND_CONDITIONS, WHOLE_PLACEHOLDERS, WHOLE_PLACEHOLDERS)
                .flatMap(List::stream)
                .filter(piece -> !piece.contains("["))
                .toList();
        List<String> balanced = pieces.stream()
                .filter(piece ->
                        piece.matches("\\{.*}") && piece.split("\\{", -1).length == piece.split("}", -1).length)
                .toList();
        Random random = new Random(25);
        try (URLClassLoader released = loaderOf(release)) {
            for (int round = 0; round < 10_000; round++) {
                String[] parts = random.ints(1 + random.nextInt(4), 0, balanced.size())
                        .mapToObj(balanced::get)
                        .toArray(String[]::new);
                String original = String.join(" ", parts);
                parts[random.nextInt(parts.length)] = pieces.get(random.nextInt(pieces.size()));
                Files.writeString(dir.resolve("t.txt"), "[b]\n{a}\n[t]\n" + original);
                Files.writeString(dir.resolve("t_de.txt"), "[b]\n{a}\n[t]\n" + String.join(" ", parts));
                Verdict before = verdictOn(dir, released);
                Verdict after = verdictOn(dir, getClass().getClassLoader());
                String files = original + " translated as " + String.join(" ", parts);
                assertThat(after.problems()).as(files).isEqualTo(before.problems());
                // Releases differ in which braces they blame for a lost placeholder. The next test covers those.
                if (!(before.error() + after.error()).contains(" is missing, though ")) {
                    assertThat(after.error().isEmpty())
                            .as("%s: %s%s", files, before, after)
                            .isEqualTo(before.error().isEmpty());
                }
            }
        }
    }

    // Each row is a part of an original, and then what the manual lets a translation have in its place.
    private static final List<List<String>> ALLOWED = List.of(
            List.of("{a}", "{a}", "{a} {a}", "{include.b}"),
            List.of("{include.f}", "{include.f}", "", "Tschüss"),
            List.of("", "{include.f}"),
            List.of("{n,number}", "{n}", "{n,number,0.0}"),
            List.of("{d,date,long}", "{d,date}", "{d,date,d.M.y}"),
            List.of("{n,plural,one{# a} other{# b}}", "{n,plural,one{ein} other{# b}}", "{n}"),
            List.of("{ys,list}", "{ys,each,y{{y}} between{, }}"),
            List.of("{a,select,x{Mr} other{Ms}}", "", "{a,select,y{Herr} other{Frau}}"),
            List.of("{ys,if,then{yes} else{no}}", "{ys,if,then{ja} else{}}", ""),
            List.of("", "{m.k,if,then{{m.k} }}"));
    private static final List<String> CODE_AND_ESCAPES = List.of(
            "word",
            "{\"tags\": {}}",
            "{\"k\": 1}",
            "<style>p{color:red}</style>",
            "if (x) { y(); }",
            "`{x y}`",
            "{{vorname}}",
            "{{user.name}}",
            "{{include.other}}",
            "${{HOME}}");

    /** Seeded. Each translation differs from its original only as the manual allows, and both have code and escapes. */
    @ParameterizedTest
    @MethodSource("releasesWithIncludes")
    void whatAReleaseStartsStillStarts(String release, @TempDir Path dir) throws Exception {
        Random random = new Random(32);
        Files.writeString(dir.resolve("shared.txt"), "[b]\n{a}\n\n[f]\nBye");
        int started = 0;
        try (URLClassLoader released = loaderOf(release)) {
            for (int round = 0; round < 3_000; round++) {
                List<String> original = new ArrayList<>();
                List<String> translation = new ArrayList<>();
                for (int part = random.nextInt(4); part >= 0; part--) {
                    List<String> forms = ALLOWED.get(random.nextInt(ALLOWED.size()));
                    original.add(forms.get(0));
                    translation.add(forms.get(1 + random.nextInt(forms.size() - 1)));
                }
                for (List<String> parts : List.of(original, translation)) {
                    random.ints(random.nextInt(3), 0, CODE_AND_ESCAPES.size())
                            .forEach(i -> parts.add(CODE_AND_ESCAPES.get(i)));
                    Collections.shuffle(parts, random);
                }
                Files.writeString(dir.resolve("t.txt"), "[t]\n" + String.join(" ", original));
                Files.writeString(dir.resolve("t_de.txt"), "[t]\n" + String.join(" ", translation));
                Verdict before = verdictOn(dir, released);
                Verdict after = verdictOn(dir, getClass().getClassLoader());
                if (before.error().isEmpty()) {
                    started++;
                    String files = original + " translated as " + translation;
                    assertThat(after.error()).as(files).isEmpty();
                    assertThat(after.problems()).as(files).isLessThanOrEqualTo(before.problems());
                }
            }
        }
        assertThat(started).isGreaterThan(1_500);
    }

    private record Verdict(int problems, String error) {}

    private static Verdict verdictOn(Path dir, ClassLoader loader) throws Exception {
        Class<?> catalogs = loader.loadClass(TextCatalog.class.getName());
        Object catalog = catalogs.getMethod("load", Path.class).invoke(null, dir);
        int problems = ((List<?>) catalogs.getMethod("problems").invoke(catalog)).size();
        try {
            loader.loadClass(TextBundles.class.getName())
                    .getMethod("of", Class.class, catalogs)
                    .invoke(null, Filled.class, catalog);
            return new Verdict(problems, "");
        } catch (InvocationTargetException e) {
            return new Verdict(problems, e.getCause().getMessage());
        }
    }

    /** Takes textcat from a released jar, and Spring and ICU4J from the tests' classpath. */
    private URLClassLoader loaderOf(String release) throws IOException {
        ClassLoader others = new ClassLoader(getClass().getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.startsWith("io.github.textcat.")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }
        };
        return new URLClassLoader(new URL[] {Releases.jarOf(release).toUri().toURL()}, others);
    }

    /** The number of problems, then what each call gives. */
    private static List<Object> outcomes(
            ClassLoader loader, String file, Locale locale, Object[] values, boolean hasBundles) throws Exception {
        Class<?> catalogs = loader.loadClass(TextCatalog.class.getName());
        Class<?> texts = loader.loadClass(Text.class.getName());
        Object catalog = call(catalogs.getMethod("parse", String.class), null, file);
        if (catalog instanceof String failure) {
            return List.of(0, failure);
        }
        Object text = texts.getMethod("in", Locale.class)
                .invoke(catalogs.getMethod("text", String.class).invoke(catalog, "t"), locale);
        List<Item> items = List.of(new Item("<1>"), new Item("2"));
        return List.of(
                ((List<?>) catalogs.getMethod("problems").invoke(catalog)).size(),
                withoutNotes((Map<?, ?>) catalogs.getMethod("asMap").invoke(catalog)),
                call(texts.getMethod("format", Object[].class), text, values),
                call(texts.getMethod("format", Object[].class), text, new Object[] {values[0]}),
                call(
                        texts.getMethod("format", Map.class),
                        text,
                        Map.of("a", values[0], "a.b", "whole", "n", values[1], "d", values[2])),
                hasBundles
                        ? call(
                                texts.getMethod("format", Map.class),
                                text,
                                Map.of("a", "usd", "n", values[1], "xs", items, "m", Map.of("k", 1)))
                        : "",
                hasBundles
                        ? callBundle(
                                loader,
                                catalog,
                                bundle -> bundle.t(
                                        "usd",
                                        (Number) values[1],
                                        (Date) values[2],
                                        items,
                                        List.of(),
                                        Map.of("k", 1),
                                        locale))
                        : "");
    }

    /** The releases listed notes too. */
    private static String withoutNotes(Map<?, ?> entries) {
        return entries.entrySet().stream()
                .filter(entry -> !entry.getKey().equals("#"))
                .toList()
                .toString();
    }

    private static String callBundle(ClassLoader loader, Object catalog, Function<Filled, String> call)
            throws Exception {
        Method of = loader.loadClass(TextBundles.class.getName())
                .getMethod("of", Class.class, loader.loadClass(TextCatalog.class.getName()));
        try {
            return call.apply((Filled) of.invoke(null, Filled.class, catalog));
        } catch (InvocationTargetException e) {
            return "refused with " + e.getCause().getClass().getName();
        } catch (RuntimeException e) {
            return "threw " + e.getClass().getName();
        }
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
