package io.github.textcat.internal.template;

import java.util.List;
import java.util.regex.Pattern;

/** An entry's text, or a branch of it, compiled: literal text and placeholders in turn. Immutable. */
final class Template {

    private static final Pattern ENTITY_END = Pattern.compile("x?\\p{XDigit}++;");
    private static final Pattern COLOUR_END = Pattern.compile("(\\p{XDigit}{3}){1,2}[;\"']");

    private final String[] literals;
    private final Placeholder[] placeholders;
    // Whether the text has a brace that starts no placeholder.
    final boolean textBraces;

    Template(List<String> literals, List<Placeholder> placeholders, boolean textBraces) {
        this.textBraces = textBraces;
        this.literals = literals.toArray(new String[0]);
        this.placeholders = placeholders.toArray(new Placeholder[0]);
    }

    List<String> literals() {
        return List.of(literals);
    }

    List<Placeholder> placeholders() {
        return List.of(placeholders);
    }

    /** Whether a {@code #} that stands for the count looks like part of an HTML entity or a colour. */
    boolean hasCountInMarkup() {
        for (int i = 0; i < placeholders.length; i++) {
            boolean entity = literals[i].endsWith("&")
                    && ENTITY_END.matcher(literals[i + 1]).lookingAt();
            if (placeholders[i].equals(Placeholder.COUNT)
                    && (entity || COLOUR_END.matcher(literals[i + 1]).lookingAt())) {
                return true;
            }
        }
        return false;
    }

    /** Fills the placeholders, or throws a {@link PlaceholderException}. */
    String render(Arguments arguments) {
        return render(arguments, "");
    }

    /** Renders a branch, in which {@code #} stands for {@code count}. */
    String render(Arguments arguments, String count) {
        if (placeholders.length == 0) {
            return literals[0];
        }
        // String.join sizes its result exactly, so the text is copied once; a StringBuilder copies it twice.
        String[] pieces = new String[literals.length + placeholders.length];
        pieces[0] = literals[0];
        for (int i = 0; i < placeholders.length; i++) {
            pieces[2 * i + 1] = placeholders[i].fill(arguments, count);
            pieces[2 * i + 2] = literals[i + 1];
        }
        return String.join("", pieces);
    }
}
