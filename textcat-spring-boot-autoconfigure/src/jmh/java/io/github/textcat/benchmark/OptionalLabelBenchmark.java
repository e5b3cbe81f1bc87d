package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Text;
import io.github.textcat.spring.CatalogText;
import java.io.IOException;
import java.util.Optional;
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
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;

/** Injects an {@code Optional} field from among 10,000 entries, whose label is there or isn't. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(2)
@State(Scope.Benchmark)
public class OptionalLabelBenchmark {

    static class Present {
        @CatalogText("file0.message.7")
        Optional<Text> text;
    }

    static class Absent {
        @CatalogText("file0.massage.x")
        Optional<Text> text;
    }

    private Workspace workspace;
    private AutowireCapableBeanFactory beans;

    @Setup
    public void start() throws IOException {
        workspace = new Workspace().withFiles(1, 10_000);
        beans = workspace.start(Workspace.WithStarter.class).getAutowireCapableBeanFactory();
        assertThat(present()).isPresent();
        assertThat(absent()).isEmpty();
    }

    @Benchmark
    public Optional<Text> present() {
        Present bean = new Present();
        beans.autowireBean(bean);
        return bean.text;
    }

    @Benchmark
    public Optional<Text> absent() {
        Absent bean = new Absent();
        beans.autowireBean(bean);
        return bean.text;
    }

    @TearDown
    public void stop() throws IOException {
        workspace.close();
    }
}
