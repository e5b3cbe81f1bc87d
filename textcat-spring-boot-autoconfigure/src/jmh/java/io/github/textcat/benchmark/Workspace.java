package io.github.textcat.benchmark;

import io.github.textcat.autoconfigure.TextCatalogAutoConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.context.ConfigurationPropertiesAutoConfiguration;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;

/** A temporary folder of catalog files, and real contexts over it. */
final class Workspace implements AutoCloseable {

    final Path dir = Files.createTempDirectory("textcat");

    private final List<ConfigurableApplicationContext> contexts = new ArrayList<>();

    Workspace() throws IOException {}

    Workspace withFiles(int files, int entriesEach) throws IOException {
        for (int i = 0; i < files; i++) {
            Files.write(
                    dir.resolve("file" + i + ".txt"),
                    Corpus.numbered("ascii", "file" + i + ".", entriesEach).asCatalog());
        }
        return this;
    }

    ConfigurableApplicationContext start(Class<?> application, String... properties) {
        ConfigurableApplicationContext context = new SpringApplicationBuilder(application)
                .web(WebApplicationType.NONE)
                .properties(
                        "textcat.locations=" + dir.toUri(),
                        "textcat.reload.enabled=false",
                        "logging.level.root=warn",
                        "spring.main.banner-mode=off")
                .properties(properties)
                .run();
        contexts.add(context);
        return context;
    }

    void closeContexts() {
        contexts.forEach(ConfigurableApplicationContext::close);
        contexts.clear();
    }

    @Override
    public void close() throws IOException {
        closeContexts();
        FileSystemUtils.deleteRecursively(dir);
    }

    /** The auto-configuration that any Boot application has. */
    @ImportAutoConfiguration({
        PropertyPlaceholderAutoConfiguration.class,
        ConfigurationPropertiesAutoConfiguration.class,
        MessageSourceAutoConfiguration.class,
        TaskExecutionAutoConfiguration.class
    })
    static class WithoutStarter {}

    @ImportAutoConfiguration(TextCatalogAutoConfiguration.class)
    static class WithStarter extends WithoutStarter {}
}
