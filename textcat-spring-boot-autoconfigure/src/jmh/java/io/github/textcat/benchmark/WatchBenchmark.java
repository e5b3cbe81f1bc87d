package io.github.textcat.benchmark;

import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The watcher with default settings over 100 files. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@State(Scope.Benchmark)
public class WatchBenchmark {

    private final Random random = new Random(1);
    private Workspace workspace;
    private TextCatalog catalog;
    private int version;

    @Setup
    public void start() throws IOException {
        workspace = new Workspace().withFiles(100, 10);
        catalog = workspace
                .start(Workspace.WithStarter.class, "textcat.reload.enabled=true")
                .getBean(TextCatalog.class);
    }

    /** A save falls at any point between two polls. */
    @Setup(Level.Invocation)
    public void pause() throws InterruptedException {
        Thread.sleep(100 + random.nextInt(200));
    }

    @Benchmark
    @BenchmarkMode(Mode.SampleTime)
    @Warmup(iterations = 0)
    @Measurement(iterations = 1, time = 60)
    public void saveToVisible() throws IOException {
        String text = "version " + version++;
        Files.writeString(workspace.dir.resolve("file0.txt"), "[saved]\n" + text);
        while (!catalog.find("saved").equals(Optional.of(text))) {
            LockSupport.parkNanos(200_000);
        }
    }

    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 1)
    @Measurement(iterations = 1)
    public void idle(Cpu cpu) throws InterruptedException {
        long before = watcherNanos();
        Thread.sleep(30_000);
        cpu.percentOfCore = 100.0 * (watcherNanos() - before) / TimeUnit.SECONDS.toNanos(30);
    }

    static long watcherNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Stream.of(threads.dumpAllThreads(false, false))
                .filter(thread -> thread.getThreadName().equals("textcat-watcher"))
                .mapToLong(thread -> threads.getThreadCpuTime(thread.getThreadId()))
                .findFirst()
                .orElseThrow();
    }

    @TearDown
    public void stop() throws IOException {
        workspace.close();
    }

    /** The watcher thread's share of one core. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Cpu {
        public double percentOfCore;
    }
}
