package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.JApiClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares this build's public types with each release's. */
@EnabledIfSystemProperty(named = "textcat.released", matches = ".+", disabledReason = "-Pfull builds the released jars")
class ReleasedApiTest {

    private static Path current;

    @BeforeAll
    static void packTheClasses(@TempDir Path dir) {
        current = dir.resolve("current.jar");
        ToolProvider jar = ToolProvider.findFirst("jar").orElseThrow();
        assertThat(jar.run(System.out, System.err, "-cf", current.toString(), "-C", "target/classes", "."))
                .isZero();
    }

    @ParameterizedTest
    @MethodSource("io.github.textcat.Releases#all")
    void whatCompiledAgainstAReleaseStillCompilesAndLinks(String release) {
        assertThat(incompatibleTypes(Releases.jarOf(release), current)).isEmpty();
    }

    @Test
    void goingBackToTheFirstReleaseWouldBeNoticed() {
        assertThat(incompatibleTypes(current, Releases.jarOf(Releases.all().get(0))))
                .contains(Html.class.getName(), Text.class.getName())
                .noneMatch(type -> type.contains(".internal."));
    }

    @ParameterizedTest
    @MethodSource("io.github.textcat.Releases#all")
    void everyReleaseHasAnUpgradeApplication(String release) throws IOException {
        assertThat(Files.readString(Path.of("src/it/consumers/upgrade/pom.xml")))
                .contains("<module>" + release + "</module>");
    }

    private static List<String> incompatibleTypes(Path before, Path after) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        for (String api : List.of("", ".spring", ".autoconfigure")) {
            options.getFilters().getIncludes().add(new JavadocLikePackageFilter("io.github.textcat" + api, true));
        }
        return new JarArchiveComparator(options)
                        .compare(
                                new JApiCmpArchive(before.toFile(), "before"),
                                new JApiCmpArchive(after.toFile(), "after"))
                        .stream()
                        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                        .map(JApiClass::getFullyQualifiedName)
                        .toList();
    }
}
