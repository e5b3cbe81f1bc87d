package io.github.textcat.internal.template;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a path can start at, at one place in a text: a method's parameters, and the elements of the loops around that
 * place. Each has a slot, which is its position in the values of a {@link Scope}. Immutable, and compared by content.
 */
public final class Names {
    /** For a call by name or by position, whose names aren't known beforehand. */
    static final Names DYNAMIC = new Names(null, null);

    private final @Nullable Signature signature;
    private final @Nullable Loop innermost;
    private final int slots;
    private final int hash;

    private Names(@Nullable Signature signature, @Nullable Loop innermost) {
        this.signature = signature;
        this.innermost = innermost;
        if (innermost == null) {
            this.slots = signature == null ? 0 : signature.arguments();
            this.hash = signature == null ? 0 : signature.names().hashCode();
        } else {
            this.slots = innermost.slot() + 1;
            this.hash = 31 * innermost.outer().hash + innermost.element().hashCode();
        }
    }

    public static Names of(Signature signature) {
        return new Names(signature, null);
    }

    /** The names inside the branch of an {@code each}. */
    Names inLoop(String element, Key loop) {
        return new Names(signature, new Loop(element, loop, this));
    }

    @Nullable
    Signature signature() {
        return signature;
    }

    @Nullable
    Loop innermost() {
        return innermost;
    }

    /** The number of slots in use, which is also the slot of a loop that starts here. */
    int slots() {
        return slots;
    }

    /** The loop whose element a key starts at. */
    @Nullable
    Loop loopOf(Key key) {
        return loopCalled(key.root());
    }

    /** The innermost loop whose element has a name. */
    @Nullable
    Loop loopCalled(String element) {
        Loop loop = innermost;
        while (loop != null && !loop.element().equals(element)) {
            loop = loop.outer().innermost;
        }
        return loop;
    }

    /** Whether every call gives the start of a key's path. */
    boolean alwaysGive(Key key) {
        return loopOf(key) != null || (signature != null && signature.declares(key));
    }

    /** Whether every call fills a placeholder of a tentative type. A bundle's check has made sure of all but the encodings. */
    boolean alwaysFill(Key key) {
        return (signature != null && !key.type().isEncoding()) || alwaysGive(key);
    }

    /** Whether no call can give any other name. */
    boolean areComplete() {
        return signature != null && !signature.open();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Names names
                        && Objects.equals(signature, names.signature)
                        && isSame(innermost, names.innermost));
    }

    private static boolean isSame(@Nullable Loop one, @Nullable Loop other) {
        if (one == null || other == null) {
            return one == null && other == null;
        }
        return one.element().equals(other.element())
                && one.key().name().equals(other.key().name())
                && one.outer().equals(other.outer());
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** An {@code each}, with the names around it. */
    record Loop(String element, Key key, Names outer) {
        int slot() {
            return outer.slots;
        }
    }
}
