package io.github.textcat.internal.template;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Html;
import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The text that one call has produced so far, and how the entry being filled escapes its values. */
public final class RenderedText {

    // Far above real use. They stop nested loops and includes, which can double the text at each level.
    private static final int MOST_STEPS = 5_000_000;
    private static final int MOST_CHARACTERS = 32_000_000;
    // Deeper nesting could overflow a small stack.
    public static final int MOST_LEVELS = 200;

    private static final String[] NO_PIECES = {};

    private final @Nullable CharacterBuffer buffer;
    private final String[] pieces;
    private int pieceCount;

    int steps;
    int levels;
    // These describe the entry being filled, and change during an include.
    @Nullable
    UnaryOperator<String> escaper;

    @Nullable
    Includes includes;

    @Nullable
    CallWarnings warnings;

    boolean html;
    int entryStart;

    /** For text with no branches or includes. String.join copies it once, where a StringBuilder copies it twice. */
    RenderedText(int pieces) {
        this.buffer = null;
        this.pieces = new String[pieces];
    }

    RenderedText(CharacterBuffer buffer) {
        this.buffer = buffer;
        this.pieces = NO_PIECES;
    }

    void append(String text) {
        if (buffer == null) {
            pieces[pieceCount++] = text;
        } else {
            buffer.append(text);
        }
    }

    void appendEscaped(String printed) {
        append(escape(printed));
    }

    void appendEscaped(int number) {
        if (buffer != null && escaper == null && number >= 0 && number < 100) {
            buffer.appendSmall(number);
        } else {
            appendEscaped(Integer.toString(number));
        }
    }

    String escape(String printed) {
        return escaper == null ? printed : escaper.apply(printed);
    }

    /** Escapes what a value has printed as, unless the value is {@link Html} in an HTML entry. */
    String escape(@Nullable Object value, String printed) {
        return html && Values.unwrap(value) instanceof Html ? printed : escape(printed);
    }

    /** Notes a value that is about to be printed as it is. */
    void checkNull(@Nullable Object value, Key key, Arguments arguments) {
        if (value == null && warnings != null && arguments.isBundleCall()) {
            warnings.printedNull(key, arguments);
        }
    }

    /** The text so far. Only branches and includes may ask for it. */
    CharacterBuffer buffer() {
        return requireNonNull(buffer);
    }

    void checkLimits() {
        if (steps > MOST_STEPS || buffer().length() > MOST_CHARACTERS) {
            throw tooLarge(steps > MOST_STEPS ? "5 million steps" : "32 million characters");
        }
        if (levels > MOST_LEVELS) {
            throw tooLarge(MOST_LEVELS + " levels of includes and branches");
        }
    }

    public static ValueException tooLarge(String limit) {
        return new ValueException(
                "expands past the limit of " + limit + ".",
                "Nest fewer loops and includes, or make the text in several calls.");
    }

    @Override
    public String toString() {
        return buffer == null ? String.join("", pieces) : buffer.toString();
    }
}
