package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Seeded. Compares random nests of conditions, loops and includes with a model of the rules for lines. The model first
 * writes everything out, with these marks, and then {@link #finish} decides which lines stay.
 */
class RandomLinesTest {

    private static final String GONE = "∅";
    private static final String GONE_LINE = " *(∅ *)+";
    // A value starts with ¤, and has ¶ for a line break and · for a space, so that no rule for lines can touch it.
    private static final String VALUE = "¤";

    private static final Map<String, String> VALUES = Map.of("word", "v", "empty", "", "ended", "v\n\n");
    private static final List<List<Boolean>> LISTS =
            List.of(List.of(), List.of(true), List.of(false, false), List.of(true, false), List.of(false, true, true));

    private final Random random = new Random(26);
    private final List<String> included = new ArrayList<>();

    private static String finish(String marked) {
        List<String> kept = new ArrayList<>();
        boolean blankAbove = false;
        for (String line : marked.split("\n", -1)) {
            if (line.matches(GONE_LINE)) {
                blankAbove = kept.isEmpty() || kept.get(kept.size() - 1).matches("(.*¶)?[ ·¤∅]*");
            } else {
                if (!(blankAbove && line.isBlank())) {
                    kept.add(line);
                }
                blankAbove = false;
            }
        }
        if (blankAbove && !kept.isEmpty() && kept.get(kept.size() - 1).matches("[ ¤∅]*")) {
            kept.remove(kept.size() - 1);
        }
        return String.join("\n", kept).replaceAll("[∅¤]", "").replace('¶', '\n').replace('·', ' ');
    }

    private static boolean printsNothing(String marked) {
        return Stream.of(marked.split("\n", -1))
                .filter(line -> !line.matches(GONE_LINE))
                .collect(Collectors.joining("\n"))
                .matches("[∅¤]*");
    }

    private static String value(String text) {
        return VALUE + text.replace('\n', '¶').replace(' ', '·');
    }

    /** Source text, and what it writes out for the element of the innermost loop. */
    private record Piece(String source, Function<Boolean, String> marked) {

        static Piece text(String text) {
            return new Piece(text, element -> text);
        }

        Piece then(Piece next) {
            return new Piece(source + next.source, element -> marked.apply(element) + next.marked.apply(element));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", "\n\r"})
    void theRendererAgreesWithTheModel(String newline) {
        Map<String, Object> arguments = new HashMap<>(Map.of("yes", true, "no", false, "e", true));
        VALUES.forEach((name, text) -> arguments.put(name, text.replace("\n", newline)));
        IntStream.range(0, LISTS.size()).forEach(i -> arguments.put("list" + i, LISTS.get(i)));
        for (int round = 0; round < 3000; round++) {
            included.clear();
            Piece entry = lines(3, false);
            String file = "[t <<END]\n" + entry.source + "\n[END]\n" + String.join("", included);
            TextCatalog catalog = TextCatalog.load(
                    new StringReader(file.replace("\n", newline)),
                    ReadOptions.defaults().withNewline(Newline.RAW));
            assertThat(catalog.text("t").format(arguments))
                    .as(file)
                    .isEqualTo(finish(entry.marked.apply(true)).replace("\n", newline));
        }
    }

    /** A branch with a blank line also has a word, so that it is plain whether it prints anything. */
    private Piece lines(int depth, boolean isBranch) {
        List<Piece> lines =
                Stream.generate(() -> line(depth)).limit(1 + random.nextInt(4)).collect(Collectors.toList());
        if (isBranch && lines.stream().anyMatch(line -> line.source.isBlank())) {
            lines.add(random.nextInt(lines.size() + 1), Piece.text("w"));
        }
        return lines.stream()
                .reduce((above, line) -> above.then(Piece.text("\n")).then(line))
                .orElseThrow();
    }

    private Piece line(int depth) {
        String indent = pick("", "", "  ");
        return switch (random.nextInt(depth == 0 ? 4 : 7)) {
            case 0 -> Piece.text(indent);
            case 1, 2 -> Piece.text(indent).then(inline(depth));
            case 3 ->
                Piece.text(indent)
                        .then(inline(depth))
                        .then(Piece.text(pick("", " ")))
                        .then(inline(depth));
            case 4, 5 -> condition(indent, pick("", " ", "\u00A0") + "\n", lines(depth - 1, true), "\n" + indent);
            default -> loop(lines(depth - 1, true));
        };
    }

    private Piece inline(int depth) {
        String name = pick("word", "empty", "ended");
        return switch (random.nextInt(depth == 0 ? 4 : 6)) {
            case 0 -> Piece.text("w");
            case 1 -> new Piece("{" + name + "}", element -> value(VALUES.get(name)));
            case 2, 3 -> condition("", "", Piece.text("w"), "");
            case 4 -> condition("", "", inline(depth - 1), "");
            default -> include(lines(depth - 1, false));
        };
    }

    private Piece condition(String indent, String opening, Piece branch, String closing) {
        String name = pick("yes", "no", "e");
        String selector = pick("then", "else");
        return new Piece(
                indent + "{" + name + ",if," + selector + "{" + opening + branch.source + closing + "}}", element -> {
                    boolean taken = (name.equals("e") ? element : name.equals("yes")) == selector.equals("then");
                    return taken && !printsNothing(branch.marked.apply(element)) ? branch.marked.apply(element) : GONE;
                });
    }

    private Piece loop(Piece branch) {
        int list = random.nextInt(LISTS.size());
        List<String> elements = LISTS.get(list).stream().map(branch.marked).toList();
        String start = "{list" + list + ",each,e{" + branch.source + "}";
        if (random.nextInt(3) > 0) {
            return new Piece(start + "}", element -> elements.isEmpty() ? VALUE : String.join("\n", elements));
        }
        String between = pick(",", "\n", "");
        String joined = elements.stream().map(RandomLinesTest::finish).collect(Collectors.joining(between));
        return new Piece(start + " between{" + between + "}}", element -> value(joined));
    }

    private Piece include(Piece entry) {
        String label = "i" + included.size();
        included.add("[" + label + " <<END]\n" + entry.source + "\n[END]\n");
        return new Piece("{include." + label + "}", element -> {
            String text = finish(entry.marked.apply(element));
            return text.isEmpty() ? GONE : value(text);
        });
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
