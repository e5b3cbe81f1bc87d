package io.github.textcat.internal.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.FileSystemSupport;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest extends CommandTestSupport {

    private Map<String, String> tree() throws IOException {
        Map<String, String> tree = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(dir)) {
            for (Path path : paths.toList()) {
                tree.put(path.toString(), Files.isRegularFile(path) ? Files.readString(path, ISO_8859_1) : "");
            }
        }
        return tree;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "chek a", "check", "export a b c", "check --force a", "import a", "export --verbatim a b"})
    void aWrongCallGetsOneLine(String call) {
        assertThat(run(call)).isEqualTo(2);
        assertThat(printed).singleElement().asString().endsWith("See --help.");
    }

    @Test
    void theHelpFitsAScreen() {
        assertThat(run("--help")).isZero();
        assertThat(printed).hasSizeBetween(5, 24).allMatch(line -> line.length() <= 80);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check none                  | none: There is no such file or folder
            export in out               | in: The folder has no .txt files
            import in taken             | taken/b.txt: The file exists
            import --force in blocked   | blocked/b.txt: This is a folder, where a file is needed
            import in taken/b.txt/below | taken/b.txt: This is a file
            import dangling out         | dangling/b.properties: The file can't be read
            import escape out           | escape/b.properties:2: A \\u isn't followed
            import wide out             | wide/a.properties: The file contains a NUL
            export open out             | open/a.txt:1: The fence
            """)
    void aRefusalGetsOneLineAndChangesNothing(String call, String line) throws IOException {
        for (String folder : List.of("in", "dangling", "escape")) {
            write(folder + "/a.properties", "a=1");
        }
        write("in/b.properties", "b=1");
        write("taken/b.txt", "mine");
        write("blocked/b.txt/x", "");
        write("escape/b.properties", "a=1\nb=C:\\users");
        write("wide/a.properties", "a\0=\0");
        write("open/a.txt", "[a <<END]");
        if (call.contains("dangling")) {
            FileSystemSupport.link(dir.resolve("dangling/b.properties"), dir.resolve("gone"));
        }
        Map<String, String> before = tree();
        assertThat(run(call)).isOne();
        assertThat(printed).singleElement().asString().startsWith(line);
        assertThat(tree()).isEqualTo(before);
    }

    @Test
    void aWriteThatFailsHalfwayLeavesNothing() throws IOException {
        write("in/a.properties", "a=1");
        Output output = new Output(dir.resolve("out"), new LinkedHashMap<>());
        output.add("sub/a.txt", "fine");
        output.add("b.txt", "half a character: \uD800");
        Map<String, String> before = tree();
        assertThatThrownBy(() -> output.write(false)).hasMessageContaining("b.txt: The file can't be written");
        assertThat(tree()).isEqualTo(before);
    }

    @Test
    void forceReplaces() throws IOException {
        write("in/a.properties", "a=1");
        write("out/a.txt", "old");
        assertThat(run("import in out --force")).isZero();
        assertThat(dir.resolve("out/a.txt")).usingCharset(UTF_8).hasContent("[a]\n1\n");
    }

    @Test
    void checkPrintsAsCompilersDoAndFailsOnHintsOnlyIfPedantic() throws IOException {
        write("in/mail/m.txt", "[a]\n{n,numbr}\n\n[b]\nx");
        assertThat(List.of(run("check in"), run("check --pedantic in"))).containsExactly(0, 1);
        assertThat(printed).singleElement().asString().startsWith("in/mail/m.txt:2: warning: In [a]");
        write("in/mail/m_de.txt", "[a]\ny");
        assertThat(run("check in")).isOne();
        assertThat(printed)
                .hasSize(2)
                .last()
                .asString()
                .startsWith("in/mail/m_de.txt:1: error: This translation lacks [b]");
        write("in/z.txt", "\n[a <<END]");
        assertThat(run("check in")).isOne();
        assertThat(printed).singleElement().asString().startsWith("in/z.txt:2: error: The fence");
    }

    /** With only the JDK on the classpath, so with no ICU4J. */
    @ParameterizedTest
    @CsvSource({"US-ASCII,gr\\u00FC\\u00DF \\u4E16", "ISO-8859-1,grüß \\u4E16", "UTF-8,grüß 世"})
    void runsAloneAndPrintsInTheTerminalsEncoding(Charset encoding, String label) throws Exception {
        write("in/m.txt", "[ok]\n{n,plural,one{#} other{#}} {n,number,::.0} {x,list}\n\n[grüß 世]\n{n,plural,one{x}}");
        write("in/m_de.txt", "[ok]\n{n,plural,other{# {m}}} {x,list}\n\n[grüß 世]\nx");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dstdout.encoding=" + encoding,
                        "-cp",
                        Path.of("target/classes").toAbsolutePath().toString(),
                        Main.class.getName(),
                        "check",
                        "in")
                .directory(dir.toFile())
                .redirectErrorStream(true)
                .start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), encoding)
                .lines()
                .toList();
        assertThat(process.waitFor()).isOne();
        assertThat(lines).hasSize(2);
        assertThat(lines.get(0)).startsWith(Path.of("in", "m.txt") + ":5: error: In [" + label + "], {n} is malformed");
        assertThat(lines.get(1)).startsWith(Path.of("in", "m_de.txt") + ":2: error: [ok] has {m}");
    }

    @Test
    void exportReportsTheTextThatALaterEntryReplaces() throws IOException {
        write("in/a.txt", "[a]\nfirst\n[a]\nsecond");
        run("export in out");
        assertThat(printed).anyMatch(line -> line.contains("a.txt:3: ") && line.contains("[a]"));
    }
}
