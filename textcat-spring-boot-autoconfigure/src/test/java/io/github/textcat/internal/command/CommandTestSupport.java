package io.github.textcat.internal.command;

import io.github.textcat.Newline;
import io.github.textcat.ReadOptions;
import io.github.textcat.TextCatalog;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command over real folders. */
abstract class CommandTestSupport {

    @TempDir
    Path dir;

    final List<String> printed = new ArrayList<>();

    /** Any word but the command and its options is a path in the temporary folder. */
    int run(String call) {
        printed.clear();
        List<String> words = new ArrayList<>(call.isEmpty() ? List.of() : List.of(call.split(" ")));
        for (int i = 1; i < words.size(); i++) {
            words.set(
                    i,
                    words.get(i).startsWith("-")
                            ? words.get(i)
                            : dir.resolve(words.get(i)).toString());
        }
        Consumer<String> print = line -> printed.add(withShortPaths(line));
        return Main.run(words, print, print);
    }

    /** The command prints the platform's separator, and the tests expect a slash. */
    private String withShortPaths(String line) {
        return Pattern.compile(Pattern.quote(dir + File.separator) + "([^\\s:]*)")
                .matcher(line)
                .replaceAll(path -> Matcher.quoteReplacement(path.group(1).replace(File.separatorChar, '/')));
    }

    Path write(String path, String content) throws IOException {
        Files.createDirectories(dir.resolve(path).getParent());
        return Files.writeString(dir.resolve(path), content);
    }

    TextCatalog load(String path) {
        return TextCatalog.load(dir.resolve(path), ReadOptions.defaults().withNewline(Newline.LF));
    }
}
