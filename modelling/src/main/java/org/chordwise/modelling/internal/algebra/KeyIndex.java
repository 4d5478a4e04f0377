package org.chordwise.modelling.internal.algebra;

import java.util.Arrays;

/** Numbers keys from 0, in the order in which they come. It is a hash table without boxes. */
public final class KeyIndex {
    public static final int ABSENT = -1;

    /** 2⁶⁴ over the golden ratio, which spreads keys that are evenly spaced. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private long[] keys = new long[8];

    /** The number of a key plus 1, or 0. It is never more than half full. */
    private int[] table = new int[16];

    private int size;

    public int size() {
        return size;
    }

    public long key(int number) {
        return keys[number];
    }

    public int find(long key) {
        return table[slotOf(key)] - 1;
    }

    /** The number of the key, which is new if the key is. */
    public int add(long key) {
        int known = find(key);
        if (known != ABSENT) {
            return known;
        }
        if (size == keys.length) {
            Terms.requireRoom(size);
            keys = Arrays.copyOf(keys, 2 * size);
            table = new int[4 * size];
            for (int number = 0; number < size; number++) {
                table[slotOf(keys[number])] = number + 1;
            }
        }
        keys[size] = key;
        table[slotOf(key)] = ++size;
        return size - 1;
    }

    private int slotOf(long key) {
        int mask = table.length - 1;
        int slot = (int) ((key * SPREAD) >>> Long.numberOfLeadingZeros(mask));
        while (table[slot] != 0 && keys[table[slot] - 1] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
