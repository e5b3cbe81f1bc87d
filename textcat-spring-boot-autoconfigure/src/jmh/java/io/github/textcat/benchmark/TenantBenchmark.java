package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.TextCatalog;
import io.github.textcat.spring.TextCatalogReloadFailedEvent;
import io.github.textcat.spring.TextCatalogReloader;
import io.github.textcat.spring.TextTenantResolver;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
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
import org.springframework.context.ConfigurableApplicationContext;

/** A running {@link EmailProject} with tenants: the time from a save until a call sees it, the watcher, and the heap. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
@State(Scope.Benchmark)
public class TenantBenchmark {
    private static final int IDLE_SECONDS = 10;
    private static final int ADDED = 1000;
    // Only one tenant includes it.
    private static final String OFFER = "[offer]\nSave 10%";

    @Param("1000")
    public int tenants;

    @Param
    public EmailProject.Overrides overrides;

    private final ThreadLocal<String> current = new ThreadLocal<>();
    private Workspace workspace;
    private EmailProject project;
    private ConfigurableApplicationContext context;
    private int version;

    @Setup
    public void build() throws Exception {
        workspace = new Workspace();
        project = new EmailProject(workspace.dir, 20, 10);
        project.addTenants(overrides, 0, tenants);
        Files.writeString(project.catalog("offers"), OFFER);
        Path blocking = Files.createDirectory(project.root.resolve("tenants/blocking"));
        Files.writeString(blocking.resolve("wording.txt"), "[signature]\n{include.offer}");
        context = workspace.start(
                project,
                beans -> beans.registerBean(TextTenantResolver.class, () -> current::get),
                "textcat.tenants=" + project.root.resolve("tenants").toUri(),
                "textcat.strict=true",
                "textcat.reload.enabled=true",
                "logging.level.root=error");
        EmailProject.callAll(context);
    }

    @Benchmark
    @Warmup(iterations = 30)
    @Measurement(iterations = 30)
    public void tenantEdit() throws IOException {
        int tenant = version % tenants;
        current.set("t" + tenant);
        saveAndWait(project.tenant(tenant).resolve("wording_de.txt"), "signature", Locale.GERMAN, "");
    }

    @Benchmark
    @Warmup(iterations = 30)
    @Measurement(iterations = 30)
    public void tenantEditWhileASharedOneWaits(BlockedEdit blocked) throws IOException {
        tenantEdit();
    }

    /** It adds a line with a placeholder, and so moves the entries below it, the layout too. */
    @Benchmark
    @Warmup(iterations = 5)
    @Measurement(iterations = 9)
    public void sharedEditInOneEmail() throws IOException {
        saveAndWait(project.catalog("emails"), "mail3.html", Locale.ROOT, "{name}\n");
    }

    /** No tenant has French text of its own. */
    @Benchmark
    @Warmup(iterations = 3)
    @Measurement(iterations = 5)
    public void sharedEditInFrench() throws IOException {
        saveAndWait(project.catalog("wording_fr"), "signature", Locale.FRENCH, "");
    }

    /** Every HTML part includes the stylesheet, and so does a tenant's own layout. */
    @Benchmark
    @Warmup(iterations = 3)
    @Measurement(iterations = 5)
    public void sharedEditInTheStylesheet() throws IOException {
        saveAndWait(project.catalog("emails"), "style.html", Locale.ROOT, "");
    }

    private void saveAndWait(Path file, String label, Locale locale, String added) throws IOException {
        String mark = "v" + version++ + " ";
        String start = "[" + label + "]\n";
        Files.writeString(file, Files.readString(file).replace(start, start + mark + added));
        TextCatalog catalog = context.getBean(TextCatalog.class).in(locale);
        while (!catalog.get(label).startsWith(mark)) {
            LockSupport.parkNanos(200_000);
        }
    }

    /** The heap is that of 1,000 more tenants, once each has had every email in every language. */
    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    public void cost(Cost cost) throws Exception {
        cost.percentOfCore = idleShareOfCore();

        long before = usedHeap();
        project.addTenants(overrides, tenants, ADDED);
        context.getBean(TextCatalogReloader.class).reload();
        for (int tenant = tenants; tenant < tenants + ADDED; tenant++) {
            current.set("t" + tenant);
            assertThat(context.getMessage("signature", null, Locale.GERMAN)).contains("at " + tenant);
            EmailProject.callAll(context);
        }
        cost.kilobytesEach = (usedHeap() - before) / 1024.0 / ADDED;
    }

    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    public void idleWhileASharedEditWaits(BlockedEdit blocked, WatchBenchmark.Cpu cpu) throws InterruptedException {
        cpu.percentOfCore = idleShareOfCore();
    }

    private static double idleShareOfCore() throws InterruptedException {
        long nanos = WatchBenchmark.watcherNanos();
        TimeUnit.SECONDS.sleep(IDLE_SECONDS);
        return 100.0 * (WatchBenchmark.watcherNanos() - nanos) / TimeUnit.SECONDS.toNanos(IDLE_SECONDS);
    }

    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    @TearDown
    public void stop() throws IOException {
        workspace.close();
    }

    /** A shared edit that is rejected, because it renames a label which one tenant includes. */
    @State(Scope.Benchmark)
    public static class BlockedEdit {
        @Setup
        public void save(TenantBenchmark benchmark) throws Exception {
            CountDownLatch rejected = new CountDownLatch(1);
            benchmark.context.addApplicationListener(event -> {
                if (event instanceof TextCatalogReloadFailedEvent) {
                    rejected.countDown();
                }
            });
            Files.writeString(benchmark.project.catalog("offers"), OFFER.replace("offer", "deal"));
            assertThat(rejected.await(5, TimeUnit.MINUTES)).isTrue();
        }
    }

    /** The idle watcher's share of one core, and the heap that a tenant adds. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Cost {
        public double percentOfCore;
        public double kilobytesEach;
    }
}
