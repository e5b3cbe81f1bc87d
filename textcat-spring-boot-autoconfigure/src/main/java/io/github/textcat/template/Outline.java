package io.github.textcat.template;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What the start-up checks need to know of a text: the arguments that it takes, and its malformed placeholders. */
public final class Outline {

    private final Map<String, Key> keys = new LinkedHashMap<>();
    private final Consumer<PlaceholderException> faults;
    private final Set<String> printed = new HashSet<>();
    private boolean malformed;
    private boolean emptyBracesAreText;

    Outline(Consumer<PlaceholderException> faults) {
        this.faults = faults;
    }

    /** Reads a text, and hands on each fault as it is found, since there may be a great many. */
    public static Outline of(String text, Consumer<PlaceholderException> faults) {
        Outline outline = new Outline(faults);
        if (text.indexOf('{') >= 0) {
            new Compiler(text, Locale.ROOT, outline).compile();
        }
        return outline;
    }

    /** Finds only the faults. That is quick, since just a typed placeholder can have one. */
    public static void findFaults(String text, Consumer<PlaceholderException> faults) {
        for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
            PlaceholderHead head = PlaceholderHead.at(text, at);
            if (head != null && !head.type().isEmpty()) {
                of(text, faults);
                return;
            }
        }
    }

    void addKey(Key key) {
        keys.merge(
                key.argument(),
                key,
                (first, later) -> first.name().isEmpty() && !later.name().isEmpty() ? later : first);
        emptyBracesAreText |= key.isNamed();
    }

    /** Notes that a placeholder shows its argument, and doesn't just choose a branch by it. */
    void addPrinted(Key key) {
        printed.add(key.argument());
    }

    public boolean prints(Key key) {
        return printed.contains(key.argument());
    }

    void addTextBrace() {
        emptyBracesAreText = true;
    }

    void addFault(PlaceholderException fault) {
        malformed = true;
        faults.accept(fault);
    }

    public boolean isMalformed() {
        return malformed;
    }

    /** The placeholders whose argument the other text never takes. Beside names or code, {@code {}} isn't one. */
    public List<Key> absentFrom(Outline other) {
        List<Key> absent = new ArrayList<>();
        keys.forEach((argument, key) -> {
            if (!other.keys.containsKey(argument)
                    && !(emptyBracesAreText && key.name().isEmpty())) {
                absent.add(key);
            }
        });
        absent.sort(Comparator.comparingInt(Key::offset));
        return absent;
    }
}
