package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.util.StringUtils;

/** A web application that is made from one page's files and Java types, and that runs the page's statements. */
final class ManualApplication implements AutoCloseable {

    private static final Pattern TYPE = Pattern.compile("(?m)^(?:class|record|interface) (\\w+)");
    private static final Pattern BEAN = Pattern.compile("(?m)^@(?:TextBundle|Component).*\n\\w+ (\\w+)");
    private static final String HEADER = Stream.of(
                    "io.github.textcat",
                    "io.github.textcat.spring",
                    "java.math",
                    "java.time",
                    "java.util",
                    "jakarta.validation.constraints",
                    "org.jspecify.annotations",
                    "org.springframework.beans.factory",
                    "org.springframework.beans.factory.annotation",
                    "org.springframework.boot.validation",
                    "org.springframework.context",
                    "org.springframework.context.annotation",
                    "org.springframework.http",
                    "org.springframework.stereotype",
                    "org.springframework.ui",
                    "org.springframework.validation",
                    "org.springframework.validation.beanvalidation",
                    "org.springframework.web",
                    "org.springframework.web.bind",
                    "org.springframework.web.bind.annotation",
                    "org.springframework.web.servlet",
                    "org.springframework.web.servlet.i18n",
                    "org.springframework.web.util")
            .collect(Collectors.joining(
                    ".*; import ", "package com.example; import ", ".*; import jakarta.validation.Valid;\n"));

    private final Path dir;
    private final Path resources;
    private final Path classes;
    private final StringBuilder types = new StringBuilder();
    private URLClassLoader loader;
    private ConfigurableApplicationContext context;
    private int snippets;

    ManualApplication(Path dir) throws IOException {
        this.dir = dir;
        this.resources = Files.createDirectories(dir.resolve("src/main/resources"));
        this.classes = Files.createDirectories(dir.resolve("classes"));
    }

    static boolean declaresType(String java) {
        return TYPE.matcher(java).find();
    }

    /** A name without a folder is a catalog or application.properties, and goes where Boot looks for it. */
    Path path(String file) {
        return file.contains("/")
                ? dir.resolve(file)
                : resources.resolve(file.endsWith(".txt") ? "textcat/" + file : file);
    }

    void addFile(String file, String content) throws IOException {
        close();
        Files.createDirectories(path(file).getParent());
        // The folder stands for the working directory.
        Files.writeString(path(file), content.replace("=file:", "=" + dir.toUri()));
    }

    void addTypes(String java) throws IOException {
        close();
        types.append(java);
    }

    /** Starts the application unless it is running. */
    ConfigurableApplicationContext context() throws IOException, ClassNotFoundException {
        if (context == null) {
            compile("App", "@org.springframework.boot.autoconfigure.SpringBootApplication class App {}\n" + types);
            loader = new URLClassLoader(
                    new URL[] {classes.toUri().toURL(), resources.toUri().toURL()},
                    getClass().getClassLoader());
            context = new SpringApplicationBuilder(
                            new DefaultResourceLoader(loader), loader.loadClass("com.example.App"))
                    .registerShutdownHook(false)
                    .run(
                            "--server.address=127.0.0.1",
                            "--server.port=0",
                            "--textcat.newline=lf",
                            "--spring.main.banner-mode=off");
        }
        return context;
    }

    /** Runs statements that add values to {@code results}. They can use the page's beans, by their bean names. */
    List<Object> run(String statements) throws IOException, ReflectiveOperationException {
        String name = "Snippet" + snippets++;
        String beans = BEAN.matcher(types)
                .results()
                .map(bean -> "@Autowired " + bean.group(1) + " " + StringUtils.uncapitalize(bean.group(1)) + ";")
                .collect(Collectors.joining());
        context();
        compile(name, """
                class %s implements java.util.function.Supplier<List<Object>> {
                    @Autowired TextCatalog catalog;
                    @Autowired MessageSource messageSource;
                    @Autowired ObjectProvider<Validator> validators;
                    %s
                    public List<Object> get() {
                        List<Object> results = new ArrayList<>();
                        Validator validator = validators.orderedStream().findFirst().orElseThrow();
                        %s
                        return results;
                    }
                }""".formatted(name, beans, statements));
        Object snippet = context.getBeanFactory().createBean(loader.loadClass("com.example." + name));
        return new ArrayList<>((List<?>) ((Supplier<?>) snippet).get());
    }

    private void compile(String name, String java) throws IOException {
        Path source = Files.writeString(dir.resolve(name + ".java"), HEADER + java);
        String classpath = classes + File.pathSeparator + System.getProperty("java.class.path");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String[] arguments = {
            "-parameters",
            "-proc:none",
            "-encoding",
            "UTF-8",
            "-cp",
            classpath,
            "-d",
            classes.toString(),
            source.toString()
        };
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);
        assertThat(status).as("%s", errors).isZero();
    }

    @Override
    public void close() throws IOException {
        if (context != null) {
            context.close();
            context = null;
        }
        if (loader != null) {
            loader.close();
        }
    }
}
