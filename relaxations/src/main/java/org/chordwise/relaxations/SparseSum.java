package org.chordwise.relaxations;

import org.chordwise.linalg.arrays.IntList;

/** A vector that is mostly zero, summed term by term and then emptied in the time of its terms. */
final class SparseSum {
    /** Receives an entry that is not zero. */
    @FunctionalInterface
    interface Sink {
        void accept(int index, double value);
    }

    private final double[] values;
    private final IntList touched = new IntList();

    SparseSum(int length) {
        values = new double[length];
    }

    void add(int index, double value) {
        if (values[index] == 0) {
            touched.add(index);
        }
        values[index] += value;
    }

    void drain(Sink sink) {
        for (int k = 0; k < touched.size(); k++) {
            int index = touched.get(k);
            if (values[index] != 0) {
                sink.accept(index, values[index]);
                values[index] = 0;
            }
        }
        touched.clear();
    }
}
