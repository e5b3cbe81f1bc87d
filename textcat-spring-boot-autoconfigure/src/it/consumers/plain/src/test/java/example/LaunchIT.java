package example;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaunchIT {

    private static final String JAR =
            Path.of("target/plain.jar").toAbsolutePath().toString();

    @TempDir
    Path dir;

    private String java(int exit, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
        command.addAll(List.of(arguments));
        Path log = dir.resolve("log");
        Process process = new ProcessBuilder(command)
                .directory(dir.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.onExit().get(2, TimeUnit.MINUTES).exitValue())
                    .as(Files.readString(log))
                    .isEqualTo(exit);
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(log);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fat", "extracted", "aot"})
    void everyFormWorks(String mode) throws Exception {
        String jar = JAR;
        if (mode.equals("extracted")) {
            java(0, "-Djarmode=tools", "-jar", JAR, "extract", "--destination", "app");
            jar = "app/plain.jar";
            assertThat(dir.resolve("app/lib").toFile().list())
                    .contains("library-1.jar")
                    .noneMatch(name -> name.matches(".*(icu4j|money|actuator|devtools|jackson|spring-web).*"));
        }
        String output = java(0, "-Dspring.aot.enabled=" + mode.equals("aot"), "-jar", jar);
        assertThat(output.lines())
                .contains(
                        "boot=" + System.getProperty("boot.version"),
                        "aot=" + mode.equals("aot"),
                        "field=The library's small print",
                        "setter=[The library's small print]",
                        "record=sun",
                        "lombok=It's ${user.home} #{1+1}",
                        "bean=Sonne",
                        "bundle=Tea for $2.00",
                        "parts=Advert[title=A&B, html=<b>A&amp;B</b>]",
                        "imported=Since 2031",
                        "message=It's ${user.home} #{1+1}",
                        "resource=moon",
                        "plural=Add the dependency com.ibm.icu:icu4j, with a version such as 79.1.");
        assertThat(output)
                .containsPattern("skeleton=.*:2: .*needs ICU4J")
                .containsPattern("list=.*:4: .*needs ICU4J")
                .doesNotContain("not eligible");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMountedFolderAndAThemeAreChosenAtRunTime(boolean aot) throws Exception {
        Path mount = Files.createDirectories(dir.resolve("config/textcat"));
        Files.writeString(mount.resolve("emails.txt"), """
                [footer]
                Staging""");
        Files.writeString(mount.resolve("mounted.txt"), "[a]\n1");
        assertThat(java(0, "-Dspring.aot.enabled=" + aot, "-jar", JAR, "--game.theme=night")
                        .lines())
                .contains("lombok=Staging", "field=The library's small print", "mounted={a=1}", "record=moon");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMistakeGetsTheReport(boolean aot) throws Exception {
        assertThat(java(1, "-Dspring.aot.enabled=" + aot, "-jar", JAR, "--game.theme=dusk"))
                .contains("APPLICATION FAILED TO START", "example.Screen", "no catalog named 'dusk'")
                .doesNotContain("\tat ");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMountedOverrideIsCheckedAgainstItsBundle(boolean aot) throws Exception {
        Files.writeString(
                Files.createDirectories(dir.resolve("config/textcat")).resolve("offers_de.txt"),
                "[offer]\n{txet}\n{price,list}");
        assertThat(java(1, "-Dspring.aot.enabled=" + aot, "-jar", JAR))
                .contains(
                        "APPLICATION FAILED TO START",
                        "Offers.offer(",
                        "offers_de.txt:2",
                        "offers_de.txt:3: In [offer], {price} needs ICU4J")
                .doesNotContain("\tat ");
    }

    @org.junit.jupiter.api.Test
    void theJarIsTheCommand() throws Exception {
        String jar = Path.of(io.github.textcat.Text.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        Files.writeString(dir.resolve("m.properties"), "a=It''s {0}");
        assertThat(java(0, "-jar", jar, "import", ".", "textcat")).contains("Wrote 1 file");
        assertThat(dir.resolve("textcat/m.txt")).hasContent("[a]\nIt's {0}");
        assertThat(java(0, "-jar", jar, "check", "textcat")).isEmpty();
    }
}
