package io.github.textcat.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.autoconfigure.TextCatalogAutoConfiguration;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.javapoet.ClassName;

/** Runs real contexts over real files in a temporary folder. */
@ExtendWith(OutputCaptureExtension.class)
abstract class ContextTestSupport {

    @TempDir
    Path dir;

    private final List<URLClassLoader> loaders = new ArrayList<>();
    private final List<Path> jars = new ArrayList<>();

    @AfterEach
    void tidy() throws IOException {
        LocaleContextHolder.resetLocaleContext();
        for (URLClassLoader loader : loaders) {
            loader.close();
        }
        for (Path jar : jars) {
            closeCached(jar);
        }
        if (!jars.isEmpty()) {
            assertThat(openFiles().stream().filter(jars::contains))
                    .as("open jars, which Windows can't delete")
                    .isEmpty();
        }
    }

    /** The JDK keeps a jar open once a {@code jar:} URL has read it. */
    private static void closeCached(Path jar) throws IOException {
        if (Files.exists(jar)) {
            URL url = URI.create("jar:" + jar.toUri() + "!/").toURL();
            ((JarURLConnection) url.openConnection()).getJarFile().close();
        }
    }

    /** Empty on any system but Linux. */
    private static List<Path> openFiles() throws IOException {
        List<Path> open = new ArrayList<>();
        for (File descriptor : requireNonNullElse(new File("/proc/self/fd").listFiles(), new File[0])) {
            open.add(descriptor.getCanonicalFile().toPath());
        }
        return open;
    }

    /** A runner over the temporary folder's {@code *.txt}. */
    ApplicationContextRunner runner(String... properties) {
        return bareRunner()
                .withPropertyValues("textcat.locations=" + location(""))
                .withPropertyValues(properties);
    }

    ApplicationContextRunner bareRunner() {
        return new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        TextCatalogAutoConfiguration.class,
                        MessageSourceAutoConfiguration.class,
                        PropertyPlaceholderAutoConfiguration.class))
                .withPropertyValues("textcat.newline=lf");
    }

    String location(String path) {
        return dir.toUri() + path;
    }

    Path write(String path, String content) throws IOException {
        Path file = dir.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, content);
    }

    /** Writes a jar from paths and contents in turn. A path that ends with a slash is a folder's entry. */
    void jar(String name, String... pathsAndContents) throws IOException {
        jars.add(dir.resolve(name));
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(dir.resolve(name)))) {
            for (int i = 0; i < pathsAndContents.length; i += 2) {
                out.putNextEntry(new JarEntry(pathsAndContents[i]));
                out.write(pathsAndContents[i + 1].getBytes(UTF_8));
            }
        }
    }

    ClassLoader classpath(String... roots) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String root : roots) {
            if (!root.endsWith(".jar")) {
                Files.createDirectories(dir.resolve(root));
            }
            urls.add(dir.resolve(root).toUri().toURL());
        }
        URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), getClass().getClassLoader());
        loaders.add(loader);
        return loader;
    }

    /** The hints that an AOT build registers for an application over the temporary folder. */
    RuntimeHints aotHints(Class<?> application, String... properties) {
        RuntimeHints hints = new RuntimeHints();
        try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext()) {
            TestPropertyValues.of("textcat.locations=" + location(""))
                    .and(properties)
                    .applyTo(context);
            context.register(application);
            NameGenerator names = new NameGenerator(ClassName.get(application));
            new ApplicationContextAotGenerator()
                    .processAheadOfTime(
                            context, new DefaultGenerationContext(names, new InMemoryGeneratedFiles(), hints));
        }
        return hints;
    }

    static TextCatalog catalog(ApplicationContext context) {
        return context.getBean(TextCatalog.class);
    }

    static String get(ApplicationContext context, String label, String tag) {
        return catalog(context).in(Locale.forLanguageTag(tag)).get(label);
    }

    static Set<String> reload(ApplicationContext context) {
        return context.getBean(TextCatalogReloader.class).reload();
    }

    static String failureOf(ApplicationContextRunner runner) {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        runner.run(context -> failure.set(context.getStartupFailure()));
        Throwable cause = failure.get();
        while (cause != null && !(cause instanceof TextCatalogException)) {
            cause = cause.getCause();
        }
        assertThat(cause).as("a textcat failure in %s", failure.get()).isNotNull();
        return cause.getMessage();
    }

    static void withHostLocale(Locale locale, Runnable test) {
        Locale before = Locale.getDefault();
        Locale.setDefault(locale);
        try {
            test.run();
        } finally {
            Locale.setDefault(before);
        }
    }
}
