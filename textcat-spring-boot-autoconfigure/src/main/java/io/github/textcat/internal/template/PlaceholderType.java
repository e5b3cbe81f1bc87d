package io.github.textcat.internal.template;

import io.github.textcat.internal.value.Escapers;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The word after a placeholder's name, as in {@code {total,number}}. */
public enum PlaceholderType {
    /** No type, as in {@code {name}}. */
    PLAIN,
    BR,
    CHOICE,
    CURRENCY,
    DATE,
    EACH,
    IF,
    JSON,
    LIST,
    NUMBER,
    PLURAL,
    POSITION,
    SELECT,
    SELECTORDINAL,
    TIME,
    URL,
    XML;

    private static final Set<PlaceholderType> WITH_BRANCHES = Set.of(CHOICE, EACH, IF, PLURAL, SELECT, SELECTORDINAL);
    private static final Map<String, PlaceholderType> BY_WORD = new TreeMap<>(Stream.of(values())
            .filter(type -> type != PLAIN)
            .collect(Collectors.toMap(PlaceholderType::toString, type -> type)));

    static @Nullable PlaceholderType of(String word) {
        return BY_WORD.get(word.toLowerCase(Locale.ROOT));
    }

    /** The words that a catalog may use, in alphabetical order. */
    public static List<String> words() {
        return List.copyOf(BY_WORD.keySet());
    }

    boolean hasBranches() {
        return WITH_BRANCHES.contains(this);
    }

    /** Whether the type applies only if the call gives its argument. Otherwise it is text, because a prompt may contain {id, url}. */
    public boolean isTentative() {
        return this == CURRENCY || this == EACH || this == LIST || isEncoding();
    }

    /** Whether it has something to print for a null or an empty {@code Optional}. */
    boolean takesNull() {
        return printsAsItIs() || this == SELECT || this == IF || this == POSITION;
    }

    public boolean isTime() {
        return this == DATE || this == TIME;
    }

    /** Whether it changes a value's text for a URL, JSON, XML or HTML. Such a type may follow an include. */
    public boolean isEncoding() {
        return this == URL || this == JSON || this == XML || this == BR;
    }

    /** Whether a comma and more may follow its name. */
    boolean takesAStyle() {
        return !isEncoding() && this != POSITION;
    }

    /** Whether it takes any value, and prints it as {@code {name}} does, apart from line breaks in HTML. */
    public boolean printsAsItIs() {
        return this == PLAIN || this == BR;
    }

    /** Encodes a text for a URL, JSON or XML. Any other type leaves it as it is. */
    String encode(String text) {
        return switch (this) {
            case URL -> Escapers.url(text);
            case JSON -> Escapers.json(text);
            case XML -> Escapers.xml(text);
            default -> text;
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
