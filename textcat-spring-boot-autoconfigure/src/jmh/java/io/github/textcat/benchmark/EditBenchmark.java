package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.spring.TextCatalogReloader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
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

/** How long {@code reload()} takes after one edit to an {@link EmailProject} whose methods have all been called. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 40)
@Measurement(iterations = 30)
// A heap that grows adds pauses of seconds on some virtual machines.
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
@State(Scope.Benchmark)
public class EditBenchmark {

    /** Each is reached by all of the emails. */
    public enum Edit {
        WORD_IN_A_TRANSLATION("wording_de", "The team", "The crew"),
        WORD_IN_THE_ORIGINAL("wording", "The team", "The crew"),
        WORD_IN_THE_STYLESHEET("emails", "serif", "monospace"),
        LINE_AT_THE_TOP("emails", "[mail0.subject]", "Checked\n[mail0.subject]");

        private final String catalog;
        private final String before;
        private final String after;

        Edit(String catalog, String before, String after) {
            this.catalog = catalog;
            this.before = before;
            this.after = after;
        }
    }

    @Param
    public Edit edit;

    private Workspace workspace;
    private Path file;
    private TextCatalogReloader reloader;

    @Setup
    public void start() throws Exception {
        workspace = new Workspace();
        EmailProject project = new EmailProject(workspace.dir, 20, 10);
        ApplicationContext context = workspace.start(project, "textcat.pedantic=true");
        EmailProject.callAll(context);
        file = project.catalog(edit.catalog);
        reloader = context.getBean(TextCatalogReloader.class);
    }

    @Setup(Level.Iteration)
    public void save() throws IOException {
        String text = Files.readString(file);
        assertThat(text).containsAnyOf(edit.before, edit.after);
        Files.writeString(
                file,
                text.contains(edit.after)
                        ? text.replace(edit.after, edit.before)
                        : text.replace(edit.before, edit.after));
    }

    @Benchmark
    public Set<String> reload() {
        return reloader.reload();
    }

    @TearDown
    public void stop() throws IOException {
        workspace.close();
    }
}
