package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Starts a bare application in a JVM of its own, with and without the starter's jar in turn. With it, there are
 * either no catalogs, or 10 files of 100 entries and a bundle. The result is the medians of 15 pairs.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
@State(Scope.Benchmark)
public class StartupBenchmark {

    private static final String APPLICATION = """
            package app;
            @org.springframework.boot.autoconfigure.SpringBootApplication
            public class App {
                %s
                public static void main(String[] args) {
                    org.springframework.boot.SpringApplication.run(App.class, args);
                }
            }""";
    private static final String BUNDLE = """
            @io.github.textcat.spring.TextBundle("file0")
            interface Texts { String file0Message7(String name, String order, String day); }""";

    @Param({"0", "10"})
    public int files;

    private Workspace workspace;
    private String with;
    private String without;

    @Setup
    public void build() throws Exception {
        workspace = new Workspace().withFiles(files, 100);
        Path jar = Jvm.textcatJar(workspace.dir);
        String libraries = Jvm.libraries();
        without = compile("without", "", libraries);
        with = compile("with", files == 0 ? "" : BUNDLE, libraries + File.pathSeparator + jar);
        for (int i = 0; i < files; i++) {
            Path catalogs = Files.createDirectories(workspace.dir.resolve("with/textcat"));
            Files.move(workspace.dir.resolve("file" + i + ".txt"), catalogs.resolve("file" + i + ".txt"));
        }
    }

    private String compile(String name, String bundle, String libraries) throws IOException {
        Path folder = Files.createDirectory(workspace.dir.resolve(name));
        Path source = Files.writeString(folder.resolve("App.java"), APPLICATION.formatted(bundle));
        Jvm.compile(source, libraries);
        return folder + File.pathSeparator + libraries;
    }

    @Benchmark
    public void pairs(Medians medians) throws Exception {
        int pairs = Integer.getInteger("pairs", 15);
        double[][] samples = new double[3][pairs];
        for (int i = 0; i < pairs; i++) {
            double first = millis(i % 2 == 0 ? with : without);
            double second = millis(i % 2 == 0 ? without : with);
            samples[0][i] = i % 2 == 0 ? first : second;
            samples[1][i] = i % 2 == 0 ? second : first;
            samples[2][i] = samples[0][i] / samples[1][i];
        }
        Stream.of(samples).forEach(Arrays::sort);
        medians.withMillis = samples[0][pairs / 2];
        medians.withoutMillis = samples[1][pairs / 2];
        medians.ratio = samples[2][pairs / 2];
    }

    private double millis(String classpath) throws Exception {
        long before = System.nanoTime();
        String log = Jvm.run(classpath);
        long nanos = System.nanoTime() - before;
        assertThat(log.contains(files == 0 ? "Found no text catalogs" : "entries: 1000"))
                .isEqualTo(classpath.equals(with));
        return nanos / 1e6;
    }

    @TearDown
    public void stop() throws IOException {
        workspace.close();
    }

    /** The medians, of which the ratio's is taken over the pairs. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Medians {
        public double withMillis;
        public double withoutMillis;
        public double ratio;
    }
}
