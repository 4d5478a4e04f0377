package org.chordwise.firstorder.spi;

import java.util.List;

/** A few vectors of one block, held row after row. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Panel(int block, int width, double[] rows) {
    /** The columns, and zeros after them up to the width. */
    public static Panel of(int block, List<double[]> columns, int width) {
        int order = columns.get(0).length;
        double[] rows = new double[order * width];
        for (int v = 0; v < order; v++) {
            for (int k = 0; k < columns.size(); k++) {
                rows[v * width + k] = columns.get(k)[v];
            }
        }
        return new Panel(block, width, rows);
    }

    public double[] column(int k) {
        double[] column = new double[rows.length / width];
        for (int v = 0; v < column.length; v++) {
            column[v] = rows[v * width + k];
        }
        return column;
    }

    /** The length of svec for a symmetric matrix of this width. */
    public int pairs() {
        return width * (width + 1) / 2;
    }
}
