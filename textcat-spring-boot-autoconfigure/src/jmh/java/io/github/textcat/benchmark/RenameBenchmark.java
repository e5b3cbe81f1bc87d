package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.spring.TextCatalogReloader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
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
import org.springframework.context.ApplicationContext;

/** How long it takes to reject an edit that renames a footer which every entry includes, or each entry's own include. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 20)
@Measurement(iterations = 10)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
@State(Scope.Benchmark)
public class RenameBenchmark {

    @Param({"200", "2000"})
    public int entries;

    @Param({"true", "false"})
    public boolean shared;

    private Workspace workspace;
    private Path file;
    private String text;
    private TextCatalogReloader reloader;

    @Setup
    public void start() throws IOException {
        StringBuilder catalog = new StringBuilder();
        for (int i = 0; i < entries; i++) {
            catalog.append("[page%d]\nHello {0}\n{include.footer%d}\n\n".formatted(i, shared ? 0 : i));
            catalog.append(shared && i > 0 ? "" : "[footer%d]\nBye\n\n".formatted(i));
        }
        text = catalog.toString();
        workspace = new Workspace();
        file = Files.writeString(workspace.dir.resolve("pages.txt"), text);
        ApplicationContext context = workspace.start(Workspace.WithStarter.class, "logging.level.root=error");
        for (int i = 0; i < entries; i++) {
            context.getMessage("page" + i, new Object[] {"Ada"}, Locale.US);
        }
        reloader = context.getBean(TextCatalogReloader.class);
    }

    @Setup(Level.Iteration)
    public void rename() throws IOException {
        Files.writeString(file, text);
        reloader.reload();
        Files.writeString(file, text.replace("[footer", "[ending"));
    }

    @Benchmark
    public void reject() {
        assertThatThrownBy(reloader::reload).hasMessageContaining("there is no entry [footer");
    }

    @TearDown
    public void stop() throws IOException {
        workspace.close();
    }
}
