package io.github.textcat.benchmark;

import io.github.textcat.autoconfigure.TextCatalogAutoConfiguration;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.context.ConfigurationPropertiesAutoConfiguration;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;
import org.springframework.core.io.DefaultResourceLoader;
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
                    Corpus.numbered("file" + i + ".", entriesEach).asCatalog());
        }
        return this;
    }

    /** Starts the project's bundle and catalogs in this JVM. */
    ConfigurableApplicationContext start(EmailProject project, String... properties) throws Exception {
        return start(project, context -> {}, properties);
    }

    ConfigurableApplicationContext start(
            EmailProject project, ApplicationContextInitializer<GenericApplicationContext> beans, String... properties)
            throws Exception {
        ClassLoader loader = new URLClassLoader(new URL[] {project.root.toUri().toURL()});
        SpringApplicationBuilder application = new SpringApplicationBuilder(
                        new DefaultResourceLoader(loader), WithStarter.class)
                .initializers(
                        context -> AutoConfigurationPackages.register((BeanDefinitionRegistry) context, "app"), beans);
        return start(application, project.root.resolve("textcat"), properties);
    }

    ConfigurableApplicationContext start(Class<?> application, String... properties) {
        return start(new SpringApplicationBuilder(application), dir, properties);
    }

    private ConfigurableApplicationContext start(
            SpringApplicationBuilder application, Path catalogs, String... properties) {
        ConfigurableApplicationContext context = application
                .web(WebApplicationType.NONE)
                .properties(
                        "textcat.locations=" + catalogs.toUri(),
                        "textcat.reload.enabled=false",
                        "logging.level.root=warn",
                        "spring.main.banner-mode=off")
                .properties(properties)
                .run();
        contexts.add(context);
        return context;
    }

    /** A real context's {@code messageSource} over a corpus: textcat's or Spring's. */
    MessageSource messages(Corpus corpus, String source) throws IOException {
        Files.write(dir.resolve("m.txt"), corpus.asCatalog());
        Files.write(dir.resolve("m.properties"), corpus.asProperties());
        if (source.equals("textcat")) {
            return start(WithStarter.class).getBean("messageSource", MessageSource.class);
        }
        ReloadableResourceBundleMessageSource peer = new ReloadableResourceBundleMessageSource();

        peer.setBasename("m");
        peer.setDefaultEncoding("UTF-8");
        peer.setFallbackToSystemLocale(false);
        GenericApplicationContext context = new GenericApplicationContext();
        context.setClassLoader(new URLClassLoader(new URL[] {dir.toUri().toURL()}));
        context.registerBean("messageSource", MessageSource.class, () -> peer);
        context.refresh();
        return context.getBean("messageSource", MessageSource.class);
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
