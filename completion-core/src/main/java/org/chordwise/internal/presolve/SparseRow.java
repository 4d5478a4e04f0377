package org.chordwise.internal.presolve;

import java.util.Arrays;

/** A constraint or the objective as one sparse vector over the positions of all blocks, with its right-hand side. */
final class SparseRow {
    /** What is left of a sum below this share of its terms is rounding, and is taken as zero. */
    private static final double CANCELLED = 1e-14;

    /** Ascending. */
    final long[] keys;

    final double[] values;
    final double rhs;

    SparseRow(long[] keys, double[] values, double rhs) {
        this.keys = keys;
        this.values = values;
        this.rhs = rhs;
    }

    double get(long key) {
        int found = Arrays.binarySearch(keys, key);
        return found < 0 ? 0 : values[found];
    }

    /** this − multiple · other. */
    SparseRow minus(double multiple, SparseRow other) {
        long[] newKeys = new long[keys.length + other.keys.length];
        double[] newValues = new double[newKeys.length];
        int size = 0;
        for (int i = 0, j = 0; i < keys.length || j < other.keys.length; ) {
            long key = Math.min(
                    i < keys.length ? keys[i] : Long.MAX_VALUE, j < other.keys.length ? other.keys[j] : Long.MAX_VALUE);
            double own = i < keys.length && keys[i] == key ? values[i++] : 0;
            double theirs = j < other.keys.length && other.keys[j] == key ? other.values[j++] : 0;
            newKeys[size] = key;
            newValues[size] = difference(own, multiple * theirs);
            size += newValues[size] != 0 ? 1 : 0;
        }
        return new SparseRow(
                Arrays.copyOf(newKeys, size), Arrays.copyOf(newValues, size), difference(rhs, multiple * other.rhs));
    }

    static double difference(double a, double b) {
        return Math.abs(a - b) <= CANCELLED * Math.abs(a) ? 0 : a - b;
    }
}
