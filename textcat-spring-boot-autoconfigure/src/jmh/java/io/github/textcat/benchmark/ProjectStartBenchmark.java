package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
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

/** The start of an {@link EmailProject} in a JVM of its own, and with ten times the emails or the CSS. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 10)
@Fork(1)
@State(Scope.Benchmark)
public class ProjectStartBenchmark {

    @Param({"20x10", "200x10", "20x100"})
    public String emailsByKilobytes;

    private Workspace workspace;
    private String classpath;

    @Setup
    public void build() throws Exception {
        String[] size = emailsByKilobytes.split("x");
        workspace = new Workspace();
        Path root = workspace.dir.resolve("project");
        new EmailProject(root, Integer.parseInt(size[0]), Integer.parseInt(size[1]));
        classpath = String.join(
                File.pathSeparator,
                root.toString(),
                Jvm.libraries(),
                Jvm.textcatJar(workspace.dir).toString());
    }

    @Benchmark
    public void start() throws Exception {
        assertThat(Jvm.run(classpath)).contains("files: 32").doesNotContain("in text catalogs");
    }

    @TearDown
    public void stop() throws IOException {
        workspace.close();
    }
}
