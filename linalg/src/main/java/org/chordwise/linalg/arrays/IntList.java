package org.chordwise.linalg.arrays;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of ints. */
public final class IntList {
    private int[] items = new int[4];
    private int size;

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, Math.addExact(size, size / 2));
        }
        items[size++] = item;
    }

    public int get(int index) {
        return items[Objects.checkIndex(index, size)];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
