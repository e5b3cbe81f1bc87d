package io.github.textcat.internal.template;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Literal text, the placeholder after it, and the rest of their line. Pieces are linked because the JVM is slow to start
 * a loop over a short array.
 */
final class Piece {
    private static final int SHORT = 16;

    private final String literal;
    // Reading it from the string would make each copy wait for one more fetch from memory.
    private final int length;
    // A short literal is copied faster from an array, and a long one takes half the memory as a String.
    private final char @Nullable [] shortLiteral;
    private final @Nullable Placeholder placeholder;
    private final @Nullable Piece next;

    private Piece(String literal, @Nullable Placeholder placeholder, @Nullable Piece next) {
        this.literal = literal;
        this.length = literal.length();
        this.shortLiteral = length <= SHORT ? literal.toCharArray() : null;
        this.placeholder = placeholder;
        this.next = next;
    }

    /** Takes all of a line's literal text, and the offset in it of each placeholder. */
    static Piece link(String text, List<Integer> offsets, List<Placeholder> placeholders) {
        int rest = offsets.isEmpty() ? 0 : offsets.get(offsets.size() - 1);
        Piece first = rest < text.length() ? new Piece(text.substring(rest), null, null) : null;
        for (int i = offsets.size() - 1; i >= 0; i--) {
            int start = i == 0 ? 0 : offsets.get(i - 1);
            first = new Piece(text.substring(start, offsets.get(i)), placeholders.get(i), first);
        }
        return first != null ? first : new Piece("", null, null);
    }

    /** Prints this piece and those after it. Returns false if no placeholder among them has stayed. */
    boolean render(Scope scope) {
        RenderedText out = scope.out;
        boolean stays = false;
        for (Piece piece = this; piece != null; piece = piece.next) {

            if (piece.shortLiteral != null) {
                out.append(piece.shortLiteral);
            } else {
                out.append(piece.literal, piece.length);
            }
            out.endText(piece.literal);
            if (piece.placeholder != null) {
                stays |= piece.placeholder.render(scope);
            }
        }
        return stays;
    }
}
