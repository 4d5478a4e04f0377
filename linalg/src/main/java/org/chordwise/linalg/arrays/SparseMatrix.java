package org.chordwise.linalg.arrays;

import java.util.Arrays;

/** A sparse rectangular matrix on the heap. Row i has the entries {@code start[i] .. start[i + 1]}. */
public final class SparseMatrix {
    public final int columns;
    public final int[] start;
    public final int[] column;
    public final double[] value;

    private SparseMatrix(int columns, int[] start, int[] column, double[] value) {
        this.columns = columns;
        this.start = start;
        this.column = column;
        this.value = value;
    }

    /** From a list of entries. Those of one row keep their order. */
    public static SparseMatrix of(int rows, int columns, int[] row, int[] column, double[] value) {
        Sorting.Buckets byRow = new Sorting.Buckets(row, rows);
        int[] sorted = new int[column.length];
        for (int e = 0; e < sorted.length; e++) {
            sorted[e] = column[byRow.items[e]];
        }
        return new SparseMatrix(columns, byRow.start, sorted, Doubles.gather(value, byRow.items));
    }

    /** A column of a matrix A with m rows is dense beyond 2√m entries, where it alone gives A Aᵀ twice its diagonal's. */
    public static int longestSparseColumn(int rows) {
        return (int) (2 * Math.sqrt(rows));
    }

    public int rows() {
        return start.length - 1;
    }

    public int size(int row) {
        return start[row + 1] - start[row];
    }

    /** Its rows list their columns in ascending order. */
    public SparseMatrix transposed() {
        int[] row = new int[column.length];
        for (int i = 0; i < rows(); i++) {
            Arrays.fill(row, start[i], start[i + 1], i);
        }
        return of(columns, rows(), column, row, value);
    }

    /** The matrix of some rows. */
    public SparseMatrix select(int[] rows) {
        int[] first = new int[rows.length + 1];
        for (int i = 0; i < rows.length; i++) {
            first[i + 1] = first[i] + size(rows[i]);
        }
        SparseMatrix part =
                new SparseMatrix(columns, first, new int[first[rows.length]], new double[first[rows.length]]);
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(column, start[rows[i]], part.column, first[i], size(rows[i]));
            System.arraycopy(value, start[rows[i]], part.value, first[i], size(rows[i]));
        }
        return part;
    }

    /** Scales a row to the length 1, unless it is empty, and returns the factor. */
    public double normalise(int row) {
        double squared = 0;
        for (int e = start[row]; e < start[row + 1]; e++) {
            squared += value[e] * value[e];
        }
        double scale = squared > 0 ? 1 / Math.sqrt(squared) : 1;
        for (int e = start[row]; e < start[row + 1]; e++) {
            value[e] *= scale;
        }
        return scale;
    }

    /** A v. */
    public double[] times(double[] v) {
        double[] result = new double[rows()];
        times(v, 0, result.length, result);
        return result;
    }

    /** Writes the rows {@code from .. to} of A v. */
    public void times(double[] v, int from, int to, double[] result) {
        for (int i = from, e = start[from]; i < to; i++) {
            double sum = 0;
            for (int end = start[i + 1]; e < end; e++) {
                sum += value[e] * v[column[e]];
            }
            result[i] = sum;
        }
    }

    /** target += scale · Aᵀw. */
    public void addTransposed(double scale, double[] w, double[] target) {
        for (int i = 0, e = 0; i < w.length; i++) {
            double weight = scale * w[i];
            for (int end = start[i + 1]; e < end; e++) {
                target[column[e]] += weight * value[e];
            }
        }
    }

    /** Σ size², over the rows: the products that it takes to form AᵀA. */
    public double products() {
        double sum = 0;
        for (int i = 0; i < rows(); i++) {
            sum += (double) size(i) * size(i);
        }
        return sum;
    }
}
