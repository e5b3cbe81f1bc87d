package io.github.textcat.benchmark;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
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
import org.springframework.asm.ClassWriter;
import org.springframework.asm.Opcodes;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.metrics.buffering.BufferingApplicationStartup;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ComponentScan;

/** The search for bundles among 2,000 classes that have none, as a share of a bare application's start in a cold JVM. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(BundleScanBenchmark.FORKS)
@State(Scope.Benchmark)
public class BundleScanBenchmark {

    static final int FORKS = 10;

    private Workspace workspace;

    @Setup
    public void write() throws IOException {
        workspace = new Workspace();
        for (int i = 0; i < 2000; i++) {
            String name = "scanned/" + (i == 0 ? "" : "part" + i % 40 + "/") + "Type" + i;
            ClassWriter type = new ClassWriter(0);
            type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, "java/lang/Object", null);
            Path file = workspace.dir.resolve(name + ".class");
            Files.createDirectories(file.getParent());
            Files.write(file, type.toByteArray());
        }
        Thread thread = Thread.currentThread();
        thread.setContextClassLoader(new URLClassLoader(
                new URL[] {workspace.dir.toUri().toURL()}, getClass().getClassLoader()));
    }

    @Benchmark
    public void start(Share share) {
        BufferingApplicationStartup steps = new BufferingApplicationStartup(10);
        steps.addFilter(step -> step.getName().equals("textcat.bundles.scan"));
        long before = System.nanoTime();
        ConfigurableApplicationContext context = new SpringApplicationBuilder(Application.class)
                .web(WebApplicationType.NONE)
                .applicationStartup(steps)
                .run("--logging.level.root=warn", "--spring.main.banner-mode=off", "--textcat.reload.enabled=false");
        long whole = System.nanoTime() - before;
        context.close();
        // JMH adds up the forks' counters.
        share.meanPercent = 100.0
                * steps.getBufferedTimeline().getEvents().get(0).getDuration().toNanos()
                / whole
                / FORKS;
    }

    @TearDown
    public void stop() throws IOException {
        workspace.close();
    }

    @AutoConfigurationPackage(basePackages = "scanned")
    @ComponentScan("scanned")
    static class Application extends Workspace.WithStarter {}

    /** The search's share of the start. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Share {
        public double meanPercent;
    }
}
