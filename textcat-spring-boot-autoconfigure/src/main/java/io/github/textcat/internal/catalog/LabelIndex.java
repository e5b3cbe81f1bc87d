package io.github.textcat.internal.catalog;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Entries by label, in an open-addressed array, which makes a message measurably faster than a HashMap does. Labels
 * that find no free slot go into a map, so collisions can't slow it down. It is filled before it is shared.
 */
final class LabelIndex {

    private static final int PROBES = 4;

    private final @Nullable Entry[] slots;
    private final int shift;
    private final Map<String, Entry> spilled = new HashMap<>();

    LabelIndex(int capacity) {
        int size = Integer.highestOneBit(capacity | 1) * 4;
        this.slots = new Entry[size + PROBES];
        this.shift = Integer.numberOfLeadingZeros(size) + 1;
    }

    /** Adds an entry, and returns the one that it replaces. */
    @Nullable
    Entry put(Entry entry) {
        int first = slotOf(entry.label());
        for (int slot = first; slot < first + PROBES; slot++) {
            Entry earlier = slots[slot];
            if (earlier == null || earlier.label().equals(entry.label())) {
                slots[slot] = entry;
                return earlier;
            }
        }
        return spilled.put(entry.label(), entry);
    }

    @Nullable
    Entry find(String label) {
        int first = slotOf(label);
        for (int probe = 0; probe < PROBES; probe++) {
            Entry entry = slots[first + probe];
            if (entry == null || entry.hasLabel(label)) {
                return entry;
            }
        }
        return spilled.get(label);
    }

    /** Fibonacci hashing, which spreads labels that differ only in a final digit. */
    private int slotOf(String label) {
        return (label.hashCode() * 0x9E3779B9) >>> shift;
    }
}
