package org.chordwise.spi.newton;

/** Receives parts of rows of B. One row may come in several parts, which add up. */
@FunctionalInterface
public interface RowSink {
    /** B[row, columns[k]] += scale · values[k] for k in {@code from .. to}. Columns ascend, from the diagonal. */
    void add(int row, int[] columns, double[] values, int from, int to, double scale);
}
