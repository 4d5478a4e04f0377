package org.chordwise.internal.presolve;

import java.util.Arrays;
import org.chordwise.linalg.arrays.IntList;

/** A sparse vector that is summed term by term, and emptied in the time of its terms. */
final class Accumulator {
    /** What is left of a sum below this share of its terms is rounding, and is taken as zero. */
    private static final double CANCELLED = 1e-14;

    private final double[] sums;
    private final double[] sizes;
    private final IntList touched = new IntList();

    Accumulator(int length) {
        sums = new double[length];
        sizes = new double[length];
    }

    void add(int index, double value) {
        if (sizes[index] == 0 && value != 0) {
            touched.add(index);
        }
        sums[index] += value;
        sizes[index] += Math.abs(value);
    }

    void add(double scale, SparseRow row) {
        for (int e = 0; e < row.keys.length; e++) {
            add((int) row.keys[e], scale * row.values[e]);
        }
    }

    SparseRow drain() {
        int[] indices = touched.toArray();
        Arrays.sort(indices);
        long[] keys = new long[indices.length];
        double[] values = new double[indices.length];
        int size = 0;
        for (int index : indices) {
            keys[size] = index;
            values[size] = sums[index];
            size += Math.abs(sums[index]) > CANCELLED * sizes[index] ? 1 : 0;
            sums[index] = 0;
            sizes[index] = 0;
        }
        touched.clear();
        return new SparseRow(Arrays.copyOf(keys, size), Arrays.copyOf(values, size), 0);
    }
}
