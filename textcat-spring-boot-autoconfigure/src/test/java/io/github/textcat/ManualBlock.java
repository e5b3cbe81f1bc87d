package io.github.textcat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A code block in the manual.
 *
 * @param file the file that the line above the block ends with, as in "In `emails.txt`:", or null
 */
record ManualBlock(String file, String language, String content) {

    private static final Pattern BLOCK = Pattern.compile("(?ms)(?:`([\\w/-]+\\.\\w+)`:\n\n)?^```(\\w*)\n(.*?)^```");

    static List<ManualBlock> in(Path page) throws IOException {
        return BLOCK.matcher(Files.readString(page))
                .results()
                .map(block -> new ManualBlock(block.group(1), block.group(2), block.group(3)))
                .toList();
    }
}
