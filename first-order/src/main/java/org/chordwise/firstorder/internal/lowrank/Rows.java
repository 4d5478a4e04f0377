package org.chordwise.firstorder.internal.lowrank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.natives.SparseRows;

/** A thin matrix, row after row, whose width suits the vector kernels. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Rows(double[] values, int width) {
    private static final int CHUNK = 512;

    /** A start keeps this many columns at most, and none that explains less of a diagonal entry than this. */
    private static final int MOST_START_RANK = 60;

    private static final double LEAST_PIVOT = 1e-6;

    private static Rows zero(int order, int width) {
        return new Rows(new double[Math.multiplyExact(order, width)], width);
    }

    public int order() {
        return values.length / width;
    }

    /** Random rows of length 1. */
    public static Rows random(int order, int width, SplittableRandom random) {
        Rows rows = zero(order, width);
        for (int k = 0; k < rows.values.length; k++) {
            rows.values[k] = random.nextDouble() - 0.5;
        }
        for (int row = 0; row < order; row++) {
            rows.scaleRow(row, 1 / rows.length(row));
        }
        return rows;
    }

    /** The leading columns of X's Cholesky factor with pivoting, a few more, and noise of the given weight on all. */
    public static Rows factorOf(Lookup x, int order, double noise, SplittableRandom random) {
        double[] left = new double[order];
        Arrays.setAll(left, v -> x.get(v, v));
        List<double[]> columns = new ArrayList<>();
        while (columns.size() < MOST_START_RANK) {
            int pivot = 0;
            for (int v = 0; v < order; v++) {
                pivot = left[v] > left[pivot] ? v : pivot;
            }
            if (!(left[pivot] > LEAST_PIVOT)) {
                break;
            }
            columns.add(nextColumn(x, pivot, columns, left));
        }
        Rows rows = zero(order, SparseRows.padded(Math.min(order, columns.size() + 2)));
        for (int v = 0; v < order; v++) {
            for (int k = 0; k < rows.width; k++) {
                rows.values[v * rows.width + k] =
                        (k < columns.size() ? columns.get(k)[v] : 0) + probeEntry(Math.sqrt(noise), random);
            }
        }
        return rows;
    }

    /** Entries are clipped, since a guess need not be semidefinite. */
    private static double[] nextColumn(Lookup x, int pivot, List<double[]> earlier, double[] left) {
        double[] column = new double[left.length];
        Arrays.setAll(column, v -> x.get(v, pivot));
        earlier.forEach(other -> Doubles.addScaled(column, -other[pivot], other));
        double root = Math.sqrt(left[pivot]);
        for (int v = 0; v < left.length; v++) {
            column[v] = Math.max(-1, Math.min(1, column[v] / root));
            left[v] = v == pivot ? 0 : left[v] - column[v] * column[v];
        }
        return column;
    }

    private static double probeEntry(double size, SplittableRandom random) {
        return 3 * size * (random.nextDouble() - 0.5);
    }

    double length(int row) {
        double sum = 0;
        for (int k = row * width; k < (row + 1) * width; k++) {
            sum += values[k] * values[k];
        }
        return Math.sqrt(sum);
    }

    public void scaleRow(int row, double factor) {
        for (int k = row * width; k < (row + 1) * width; k++) {
            values[k] *= factor;
        }
    }

    /** Each new column is a combination of these, or, for an empty one, noise of the given size. It may reuse the array. */
    public Rows recombined(double[][] columns, double noise, SplittableRandom random, Worker worker) {
        Rows result = columns.length == width ? this : zero(order(), columns.length);
        Arena scratch = worker.scratch();
        long mark = scratch.mark();
        Matrix weights = scratch.matrix(width, columns.length);
        for (int k = 0; k < columns.length; k++) {
            weights.column(k).copyFrom(Arrays.copyOf(columns[k], width), 0);
        }
        for (int first = 0; first < order(); first += CHUNK) {
            long chunkMark = scratch.mark();
            int count = Math.min(CHUNK, order() - first);
            Vector before = scratch.vector(count * width);
            Vector after = scratch.vector(count * result.width);
            before.copyFrom(values, first * width);
            after.matrix(0, result.width, count).setProduct(weights.transposed(), before.matrix(0, width, count));
            after.copyTo(result.values, first * result.width);
            scratch.release(chunkMark);
        }
        scratch.release(mark);
        for (int k = 0; k < columns.length; k++) {
            for (int at = k; columns[k].length == 0 && at < result.values.length; at += result.width) {
                result.values[at] = probeEntry(noise, random);
            }
        }
        return result;
    }
}
