package io.github.textcat;

import java.nio.file.Path;
import java.util.List;

/** The releases that {@code pom.xml} lists, and the jars that {@code -Pfull} builds from them. */
final class Releases {

    private Releases() {}

    /** Their commits, the oldest first. */
    static List<String> all() {
        return List.of(System.getProperty("textcat.releases").split(","));
    }

    static Path jarOf(String release) {
        return Path.of(System.getProperty("textcat.released"), release + ".jar");
    }
}
