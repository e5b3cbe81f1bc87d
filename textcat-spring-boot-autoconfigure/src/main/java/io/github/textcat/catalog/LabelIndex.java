package io.github.textcat.catalog;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Finds most entries in one step of an array, where a hash map takes two and a call. It gives up on crowded slots,
 * so colliding labels can't slow it down; a miss must be confirmed elsewhere.
 */
final class LabelIndex {

    private static final int PROBES = 4;

    private final @Nullable Entry[] slots;
    private final int shift;

    LabelIndex(Collection<Entry> entries) {
        int size = Integer.highestOneBit(entries.size() | 1) * 4;
        this.slots = new Entry[size + PROBES];
        this.shift = Integer.numberOfLeadingZeros(size) + 1;
        for (Entry entry : entries) {
            int first = slotOf(entry.label());
            int slot = first;
            while (slot < first + PROBES && slots[slot] != null) {
                slot++;
            }
            if (slot < first + PROBES) {
                slots[slot] = entry;
            }
        }
    }

    @Nullable
    Entry find(String label) {
        int first = slotOf(label);
        for (int probe = 0; probe < PROBES; probe++) {
            Entry entry = slots[first + probe];
            if (entry == null || label.equals(entry.label())) {
                return entry;
            }
        }
        return null;
    }

    /** Fibonacci hashing, which spreads labels that differ only in a final digit. */
    private int slotOf(String label) {
        return (label.hashCode() * 0x9E3779B9) >>> shift;
    }
}
