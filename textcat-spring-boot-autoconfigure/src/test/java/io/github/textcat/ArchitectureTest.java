package io.github.textcat;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final String ROOT = "io.github.textcat";
    private static final String[] CORE = {
        ROOT,
        ROOT + ".format",
        ROOT + ".template",
        ROOT + ".catalog",
        ROOT + ".check",
        ROOT + ".naming",
        ROOT + ".command"
    };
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
    void theStarterNeverLoadsTheCommand() {
        classes()
                .that()
                .resideInAPackage(ROOT + ".command")
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAPackage(ROOT + ".command")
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
                        "TextCatalogReloader",
                        "TextCatalogReloadedEvent",
                        "TextCatalogReloadFailedEvent",
                        "AutoConfigureTextCatalog",
                        "TextCatalogAutoConfiguration");
    }
}
