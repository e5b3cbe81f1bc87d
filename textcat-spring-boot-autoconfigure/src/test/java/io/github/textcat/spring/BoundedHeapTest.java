package io.github.textcat.spring;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalog;
import io.github.textcat.autoconfigure.TextCatalogAutoConfiguration;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.Reader;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.MessageSource;

/** Runs in a JVM of its own, to have a small heap that nothing else uses. */
@Tag("slow")
class BoundedHeapTest {

    @ParameterizedTest
    @CsvSource({"stream,256m", "expansion,256m", "malformed,256m", "callers,1g", "bundles,32m"})
    void staysBounded(String scenario, String heap, @TempDir Path dir) throws Exception {
        Files.writeString(dir.resolve("t.txt"), "[a]\n{0} {0,number,currency} {0,plural,one{#} other{#}}");
        Files.writeString(dir.resolve("t_de.txt"), "[a]\n{0}");
        Path log = dir.resolve("log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap,
                        "-Ddistinct=" + Integer.getInteger("textcat.distinct", 50_000),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Scenarios.class.getName(),
                        scenario,
                        dir.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            int exit = process.onExit().get(5, TimeUnit.MINUTES).exitValue();
            System.out.println(Files.readString(log));
            assertThat(exit).as(Files.readString(log)).isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    static final class Scenarios {

        public static void main(String[] args) throws IOException {
            if (args[0].equals("stream")) {
                oversizeInputIsRefused(Path.of(args[1]));
            } else if (args[0].equals("malformed")) {
                aFloodOfMalformedPlaceholdersIsRefused();
            } else if (args[0].equals("bundles")) {
                bundlesThatAreMadeAgainShareTheirBindings();
            } else if (args[0].equals("expansion")) {
                runawayExpansionIsRefused();
            } else {
                new ApplicationContextRunner()
                        .withConfiguration(AutoConfigurations.of(TextCatalogAutoConfiguration.class))
                        .withPropertyValues(
                                "textcat.locations=" + Path.of(args[1]).toUri())
                        .run(Scenarios::callersLeaveTheHeapFlat);
            }
        }

        private static void aFloodOfMalformedPlaceholdersIsRefused() {
            for (String piece : List.of("{a,select,b{", "{a,each,b{", "{a,if,then{")) {
                TextCatalog catalog = TextCatalog.parse("[t]\n" + (piece + "\n").repeat(500_000));
                assertThatThrownBy(() -> catalog.text("t").format(Map.of("a", 1)))
                        .hasMessageContaining("never closed");
                // The compiler keeps 2,000 repeats, of which 1,000 are listed and the rest are counted.
                assertThat(catalog.problems().size() + catalog.hints().size()).isBetween(1, 1001);
                assertThat(Stream.concat(catalog.problems().stream(), catalog.hints().stream())
                                .map(Problem::message))
                        .filteredOn(message -> !message.contains("never closed"))
                        .singleElement()
                        .asString()
                        .startsWith("At least 1000 more ");
            }
        }

        interface Runaway {
            String e0(List<Integer> xs);
        }

        /** A binding for each of these would take 100 MB. */
        private static void bundlesThatAreMadeAgainShareTheirBindings() {
            TextCatalog catalog = TextCatalog.parse("[e0]\n{xs,each,x{{x}}}" + "-".repeat(100_000));
            for (int i = 0; i < 1000; i++) {
                assertThat(TextBundles.of(Runaway.class, catalog).e0(List.of(i)))
                        .startsWith(i + "-");
            }
        }

        private static void runawayExpansionIsRefused() {
            for (String leaf : List.of("", "x", "世".repeat(1000))) {
                String includes = IntStream.range(0, 40)
                        .mapToObj(i -> "[e%d]\n{include.e%d}{include.e%<d}\n".formatted(i, i + 1))
                        .collect(Collectors.joining("", "", "[e40]\n" + leaf));
                String loops = "[e0]\n" + "{xs,each,x{".repeat(28) + leaf + "}}".repeat(28);
                for (String file : List.of(includes, loops)) {
                    long start = System.nanoTime();
                    assertThatThrownBy(() -> TextBundles.of(Runaway.class, TextCatalog.parse(file))
                                    .e0(List.of(1, 2)))
                            .hasMessageMatching("<string>:\\d+: In \\[e.* expands past the limit .*");
                    System.out.println("Refused after " + (System.nanoTime() - start) / 1_000_000 + " ms");
                }
            }
            Runaway large = TextBundles.of(
                    Runaway.class, TextCatalog.parse("[e0]\n{xs,each,x{{include.row}}}\n[row]\n{x}" + "-".repeat(300)));
            assertThat(large.e0(Collections.nCopies(100_000, 7)).lines().count())
                    .isEqualTo(100_000);
        }

        private static void oversizeInputIsRefused(Path dir) throws IOException {
            InputStream endless = new InputStream() {
                @Override
                public int read() {
                    return 'x';
                }
            };
            try (RandomAccessFile sparse =
                    new RandomAccessFile(dir.resolve("huge").toFile(), "rw")) {
                sparse.setLength(3L << 30);
            }
            assertThatThrownBy(() -> TextCatalog.load(dir.resolve("huge"))).hasMessageContaining("larger than");
            assertThatThrownBy(() -> TextCatalog.load(endless)).hasMessageContaining("larger than");
            Reader wide = new InputStreamReader(endless, UTF_16LE);
            assertThatThrownBy(() -> TextCatalog.load(wide)).hasMessageContaining("larger than");
        }

        private static void callersLeaveTheHeapFlat(MessageSource source) {
            int warmUp = 5000;
            int distinct = Integer.getInteger("distinct");
            // Made beforehand, because merely making a Locale leaves an entry in a cache of the JDK's.
            List<String> shapes = List.of("de-x-%d", "en-US-v%07d", "de-CH-u-nu-n%07d", "zh-Hant-v%07d");
            List<Locale> locales = IntStream.range(0, warmUp + distinct)
                    .mapToObj(i -> Locale.forLanguageTag(shapes.get(i % 4).formatted(i)))
                    .toList();
            call(source, locales, 0, warmUp);
            long before = usedHeap();
            call(source, locales, warmUp, locales.size());
            long growth = usedHeap() - before;
            Reference.reachabilityFence(locales);
            System.out.println(
                    "Heap growth over " + distinct + " locales, codes and default messages: " + growth + " bytes");
            assertThat(growth).isLessThan(500_000);
        }

        private static void call(MessageSource source, List<Locale> locales, int from, int to) {
            Object[] arguments = {1};
            for (int i = from; i < to; i++) {
                assertThat(source.getMessage("a", arguments, locales.get(i))).startsWith("1");
                assertThat(source.getMessage(
                                "code" + i, arguments, "default {0} " + i, i % 3 == 0 ? locales.get(i) : Locale.US))
                        .startsWith("default 1");
            }
        }

        private static long usedHeap() {
            System.gc();
            return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        }
    }
}
