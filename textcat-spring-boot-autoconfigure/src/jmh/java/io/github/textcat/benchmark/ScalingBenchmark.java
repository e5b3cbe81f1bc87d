package io.github.textcat.benchmark;

import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jol.info.GraphLayout;

/** A warm JVM's start and first look-up, checks included, and the heap that the catalogs then hold. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 15)
@Measurement(iterations = 10)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Djol.magicFieldOffset=true", "-Djdk.attach.allowAttachSelf"})
@State(Scope.Benchmark)
public class ScalingBenchmark {

    @Param({"10x100", "100x100", "1000x100"})
    public String filesByEntries;

    private Workspace workspace;
    private TextCatalog catalog;

    @Setup
    public void write() throws IOException {
        String[] size = filesByEntries.split("x");
        workspace = new Workspace().withFiles(Integer.parseInt(size[0]), Integer.parseInt(size[1]));
    }

    @Benchmark
    public String start() {
        catalog = workspace.start(Workspace.WithStarter.class).getBean(TextCatalog.class);
        return catalog.get("file0.message.0");
    }

    @TearDown(Level.Iteration)
    public void close() {
        workspace.closeContexts();
    }

    @TearDown
    public void weigh() throws IOException {
        long all = GraphLayout.parseInstance(catalog).totalSize();
        long strings =
                GraphLayout.parseInstance(catalog.asMap().values().toArray()).totalSize();
        System.out.printf(
                "%nHeap for %s: %d bytes, %.2f times the text's strings%n",
                filesByEntries, all, (double) all / strings);
        workspace.close();
    }
}
