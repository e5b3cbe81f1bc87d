package io.github.textcat.internal.spring.location;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Knows where Maven, Gradle, Eclipse and IntelliJ put what they build, and so where its resources come from. */
final class BuildLayout {

    private static final String MAIN = "src/main/resources";
    private static final String TEST = "src/test/resources";
    private static final Map<String, String> SOURCE_OF_OUTPUT = Map.of(
            "target/classes", MAIN,
            "target/test-classes", TEST,
            "build/resources/main", MAIN,
            "build/resources/test", TEST,
            "bin/main", MAIN,
            "bin/test", TEST,
            "out/production", MAIN,
            "out/test", TEST);

    private BuildLayout() {}

    /** Whether a classpath folder is a build's output. A packaged application has no such folder. */
    static boolean isOutput(Path folder) {
        return sourcesOfFolder(folder) != null || gradleResourcesBeside(folder) != null;
    }

    /** The resources folder that a classpath folder is built from, or null if the layout is unknown. */
    static @Nullable Path sourcesOfFolder(Path folder) {
        Path gradleResources = gradleResourcesBeside(folder);
        if (gradleResources != null) {
            // Gradle makes that folder only once the module has a resource.
            return Files.isDirectory(gradleResources) ? null : sourcesOfOutput(gradleResources);
        }
        Path sources = sourcesOfOutput(folder);
        return sources != null ? sources : sourcesInIntelliJ(folder);
    }

    /** For {@code build/classes/java/main}, it is {@code build/resources/main}. Null for any other folder. */
    private static @Nullable Path gradleResourcesBeside(Path folder) {
        Path classes = folder.resolve("../..").normalize();
        return classes.endsWith("build/classes")
                ? classes.resolveSibling("resources").resolve(folder.getFileName())
                : null;
    }

    /** IntelliJ adds a level: "resources" beside "classes", or else each module's name. */
    private static @Nullable Path sourcesInIntelliJ(Path folder) {
        Path parent = folder.getParent();
        if (parent == null || !parent.resolve("..").normalize().endsWith("out") || folder.endsWith("classes")) {
            return null;
        }
        Path sources = sourcesOfOutput(parent);
        Path inModule = parent.resolve("../..")
                .resolve(folder.getFileName())
                .resolve(parent.endsWith("test") ? TEST : MAIN)
                .normalize();
        return sources != null && Files.isDirectory(inModule) ? inModule : sources;
    }

    private static @Nullable Path sourcesOfOutput(Path output) {
        for (Map.Entry<String, String> layout : SOURCE_OF_OUTPUT.entrySet()) {
            if (output.endsWith(layout.getKey())) {
                String up = "../".repeat(Path.of(layout.getKey()).getNameCount());
                return output.resolve(up + layout.getValue()).normalize();
            }
        }
        return null;
    }

    /** The resources folder of the module that has built a jar, or null if the jar isn't in a module. */
    static @Nullable Path sourcesOfJar(Path jar) {
        Path folder = jar.resolve("..").normalize();
        if (!folder.endsWith("target") && !folder.endsWith("build/libs")) {
            return null;
        }
        Path module = folder.resolve(folder.endsWith("target") ? ".." : "../..").normalize();
        if (!Files.isDirectory(module.resolve("src"))) {
            return null;
        }
        if (jar.toString().endsWith("-test-fixtures.jar")) {
            return module.resolve("src/testFixtures/resources");
        }
        return module.resolve(jar.toString().endsWith("-tests.jar") ? TEST : MAIN);
    }
}
