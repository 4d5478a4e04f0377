package org.chordwise.firstorder.internal.lowrank;

import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;

/**
 * What a factor V says of its component: the diagonal of the Y with Y V ≈ 0, the objective, and the matrices VᵀV and
 * VᵀY V, from which the curvature of Y on the span of V follows.
 */
final class Survey {
    /** Rows in one call of BLAS. */
    private static final int CHUNK = 512;

    /** The sums are taken in this many parts at most, whatever the number of threads. */
    private static final int MOST_PARTS = 16;

    /** Y_vv, by row. */
    final double[] diagonal;

    final double objective;

    /** The dual objective less the primal, which only rows between their bounds leave above zero. */
    final double gap;

    final Matrix gram;
    final Matrix curvature;

    private final Component component;
    private final double[] v;
    private final int width;

    /** The matrices stay in the worker's scratch memory. */
    Survey(Component component, double[] v, int width, Worker worker) {
        this.component = component;
        this.v = v;
        this.width = width;
        int n = component.order();
        diagonal = new double[n];
        int parts = Math.min(MOST_PARTS, n / (4 * CHUNK) + 1);
        Matrix sums = worker.scratch().matrix(width, 2 * width * parts);
        sums.clear();
        double[][] totals = new double[parts][2];
        worker.forEach(
                parts,
                (part, serial) -> survey(
                        (int) ((long) n * part / parts),
                        (int) (n * (part + 1L) / parts),
                        sums.columns(2 * width * part, 2 * width),
                        totals[part],
                        serial.scratch()));
        for (int part = 1; part < parts; part++) {
            sums.columns(0, 2 * width).addScaled(1, sums.columns(2 * width * part, 2 * width));
            Doubles.addScaled(totals[0], 1, totals[part]);
        }
        gram = sums.columns(0, width);
        curvature = sums.columns(width, width);
        objective = totals[0][0];
        gap = totals[0][1];
    }

    private void survey(int from, int to, Matrix sums, double[] totals, Arena scratch) {
        int most = Math.min(CHUNK, to - from);
        double[] products = new double[most * width];
        Vector rows = scratch.vector(products.length);
        Vector pulls = scratch.vector(products.length);
        for (int first = from; first < to; first += CHUNK) {
            int count = Math.min(CHUNK, to - first);
            component.couplings.multiply(v, width, first, first + count, products, 0);
            for (int k = 0; k < count; k++) {
                toResidual(first + k, products, k * width, totals);
            }
            rows.slice(0, count * width).copyFrom(v, first * width);
            pulls.copyFrom(products, 0);
            Matrix chunk = rows.matrix(0, width, count);
            sums.columns(0, width).multiply(1, chunk, chunk.transposed(), 1);
            sums.columns(width, width)
                    .multiply(1, chunk, pulls.matrix(0, width, count).transposed(), 1);
        }
    }

    /** Turns a row of F0 V into that of Y V. Without a lower bound, the multiplier Y_vv + F0_vv cannot be negative. */
    private void toResidual(int row, double[] products, int at, double[] totals) {
        double along = 0;
        double squared = 0;
        for (int k = 0, own = row * width; k < width; k++) {
            along += products[at + k] * v[own + k];
            squared += v[own + k] * v[own + k];
        }
        double least = component.shells[2 * row];
        double cost = component.shells[2 * row + 1];
        boolean inside = squared < 1 - 1e-9 && (least == 0 || squared > least * least * (1 + 1e-9));
        double y = inside ? Math.max(0, -cost) : least == 0 ? Math.max(along / squared, -cost) : along / squared;
        diagonal[row] = y;
        double primal = along + cost * squared;
        totals[0] += primal;
        totals[1] += (y + cost) * (y + cost > 0 ? 1 : least * least) - primal;
        for (int k = 0, own = row * width; k < width; k++) {
            products[at + k] = y * v[own + k] - products[at + k];
        }
    }
}
