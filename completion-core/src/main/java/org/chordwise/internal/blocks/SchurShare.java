package org.chordwise.internal.blocks;

import org.chordwise.internal.parallel.Worker;

/** One block's share of the Schur complement B_ij = A_i • (X A_j Z), for i ≥ j. Row j is the unit of work. */
public interface SchurShare {
    /** Receives parts of rows. One row may come in several parts, which add up. */
    @FunctionalInterface
    interface Sink {
        /** B[row, columns[k]] += scale · values[k] for k in {@code from .. to}. Columns ascend, from the diagonal. */
        void add(int row, int[] columns, double[] values, int from, int to, double scale);
    }

    /** The predicted seconds of the row of one part of the block's table. */
    double seconds(int part);

    /** Adds the rows of the parts {@code from .. to}. */
    void addRows(int from, int to, Sink sink, Worker worker);
}
