package io.github.textcat.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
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

/** The start of an {@link EmailProject} with tenants, in a JVM of its own. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 5)
@Fork(1)
@State(Scope.Benchmark)
public class TenantStartBenchmark {
    private static final String RESOLVER = """
            package app;

            @org.springframework.stereotype.Component
            class Resolver implements io.github.textcat.spring.TextTenantResolver {
                public String currentTenant() { return null; }
            }""";

    @Param({"0", "1000"})
    public int tenants;

    private Workspace workspace;
    private EmailProject project;
    private String classpath;

    @Setup
    public void build() throws Exception {
        workspace = new Workspace();
        project = new EmailProject(workspace.dir.resolve("project"), 20, 10);
        project.addTenants(EmailProject.Overrides.SENTENCES, 0, tenants);
        classpath = String.join(
                File.pathSeparator,
                project.root.toString(),
                Jvm.libraries(),
                Jvm.textcatJar(workspace.dir).toString());
        Jvm.compile(Files.writeString(project.root.resolve("Resolver.java"), RESOLVER), classpath);
    }

    @Benchmark
    public void start() throws Exception {
        assertThat(Jvm.run(
                        classpath,
                        "--textcat.strict=true",
                        "--textcat.tenants=" + project.root.resolve("tenants").toUri()))
                .contains(tenants == 0 ? "Found no tenant" : "tenants: " + tenants);
    }

    @TearDown
    public void stop() throws IOException {
        workspace.close();
    }
}
