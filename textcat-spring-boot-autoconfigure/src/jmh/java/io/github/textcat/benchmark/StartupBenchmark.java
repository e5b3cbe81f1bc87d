package io.github.textcat.benchmark;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** One start in each cold JVM, with 10 files of 100 entries. The starter's cost is the difference. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(30)
@State(Scope.Benchmark)
public class StartupBenchmark {

    private Workspace workspace;

    @Setup
    public void write() throws IOException {
        workspace = new Workspace().withFiles(10, 100);
    }

    @Benchmark
    public Object withStarter() {
        return workspace.start(Workspace.WithStarter.class);
    }

    @Benchmark
    public Object withoutStarter() {
        return workspace.start(Workspace.WithoutStarter.class);
    }

    @TearDown
    public void stop() throws IOException {
        workspace.close();
    }
}
