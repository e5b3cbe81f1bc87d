package io.github.textcat;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final String ROOT = "io.github.textcat";
    private static final String INTERNAL = ROOT + ".internal.";
    // A package may use only those before it. docs/contributing.md has the same list.
    private static final List<String> ORDER = List.of(
            "wording",
            "file",
            "naming",
            "value",
            "template",
            "catalog",
            "check.line",
            "check.brace",
            "check",
            "state",
            "view",
            "command",
            "spring.location",
            "spring.store",
            "spring.resource",
            "spring.inject",
            "spring.bundle.method",
            "spring.bundle.check",
            "spring.bundle",
            "spring.message",
            "spring.reload",
            "spring.actuate");
    private static final Set<String> ENTRY_POINTS =
            Set.of("TextCatalog", "TextBundles", "TextCatalogMessageSource", "ImportTextBundles");
    private static final String[] CORE = Stream.concat(
                    Stream.of(ROOT),
                    ORDER.stream().filter(name -> !name.startsWith("spring")).map(name -> INTERNAL + name))
            .toArray(String[]::new);
    private static final Set<String> API = Set.of(ROOT, ROOT + ".spring", ROOT + ".autoconfigure");
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    @Test
    void theCoreIsFreeOfSpring() {
        String[] allowed = Stream.concat(
                        Stream.of(CORE), Stream.of("java..", "org.jspecify..", "com.ibm.icu..", "javax.money.."))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(MAIN);
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (JavaClass type : MAIN) {
            boolean entryPoint = ENTRY_POINTS.contains(type.getSimpleName())
                    || type.getPackageName().equals(ROOT + ".autoconfigure");
            assertThat(type.getDirectDependenciesFromSelf())
                    .noneMatch(use -> !entryPoint && positionOf(use.getTargetClass()) > positionOf(type));
        }
    }

    /** The API and other libraries come before every internal package. */
    private static int positionOf(JavaClass type) {
        String name = type.getPackageName();
        if (API.contains(name) || !name.startsWith(ROOT)) {
            return -1;
        }
        assertThat(ORDER).as("the internal packages").contains(name.replace(INTERNAL, ""));
        return ORDER.indexOf(name.replace(INTERNAL, ""));
    }

    @Test
    void theContributorsPageListsThePackagesInThatOrder() throws IOException {
        assertThat(Files.readString(Path.of("../docs/contributing.md")))
                .containsSubsequence(
                        ORDER.stream().map(name -> "| `" + name + "` |").toList());
    }

    @Test
    void theStarterNeverLoadsTheCommand() {
        classes()
                .that()
                .resideInAPackage(INTERNAL + "command")
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAPackage(INTERNAL + "command")
                .check(MAIN);
    }

    /** Each name here is a promise to users, so adding one should be a decision. */
    @Test
    void theApiIsTheseTypes() {
        assertThat(MAIN.stream()
                        .filter(type -> API.contains(type.getPackageName())
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "TextCatalog",
                        "Text",
                        "Html",
                        "Origin",
                        "Problem",
                        "ReadOptions",
                        "Newline",
                        "TextCatalogException",
                        "MissingLabelException",
                        "CatalogText",
                        "TextBundle",
                        "ImportTextBundles",
                        "TextBundles",
                        "TextCatalogMessageSource",
                        "MessageSyntax",
                        "TextTenantResolver",
                        "TextCatalogReloader",
                        "TextCatalogReloadedEvent",
                        "TextCatalogReloadFailedEvent",
                        "AutoConfigureTextCatalog",
                        "TextCatalogAutoConfiguration");
    }
}
