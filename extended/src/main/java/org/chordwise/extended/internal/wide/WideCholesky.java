package org.chordwise.extended.internal.wide;

import java.util.BitSet;
import org.chordwise.linalg.parallel.Worker;

/** A = L Lᵀ, by halving. Nearly all of the work is then in large products. */
public final class WideCholesky {
    /** An update of a triangle is halved down to this order, and below it also fills the other triangle. */
    private static final int SMALLEST_HALVED = 32;

    /** L below the diagonal, and 1 / L_jj on it, or 0 for a row that was left out. */
    private final WideMatrix factor;

    private final double[] leastPivots;
    private final BitSet leftOut = new BitSet();

    /**
     * Overwrites the lower triangle. A row whose pivot is at most the given share of its diagonal entry is taken to depend on
     * those before it. It is left out, and solves give it 0.
     */
    public WideCholesky(WideMatrix a, double leastShare, Worker worker) {
        factor = a;
        leastPivots = new double[a.rows()];
        for (int j = 0; j < leastPivots.length; j++) {
            leastPivots[j] = leastShare * Math.abs(a.get(j, j));
        }
        if (a.rows() > 0) {
            factor(0, a.rows(), worker);
        }
    }

    /** The rows that were left out. There are none if the matrix is positive definite. */
    public BitSet leftOut() {
        return leftOut;
    }

    private void factor(int first, int order, Worker worker) {
        if (order == 1) {
            invertRoot(first);
            return;
        }
        int half = order / 2;
        int rest = order - half;
        factor(first, half, worker);
        WideMatrix below = factor.block(first + half, first, rest, half);
        divideByTranspose(below, first, worker);
        subtractGram(factor.block(first + half, first + half, rest, rest), below, worker);
        factor(first + half, rest, worker);
    }

    /** Newton's step for 1/√a is r (3 − a r²) / 2, and doubles the digits. */
    private void invertRoot(int j) {
        WideMatrix pivot = factor.block(j, j, 1, 1);
        if (!(pivot.get(0, 0) > leastPivots[j] && Double.isFinite(pivot.get(0, 0)))) {
            leftOut.set(j);
            pivot.set(0, 0, 0);
            return;
        }
        WideMatrix root = WideMatrix.scalar(pivot.words(), 1 / Math.sqrt(pivot.get(0, 0)));
        for (int exactWords = 1; exactWords <= pivot.words(); exactWords *= 2) {
            WideMatrix correction = WideMatrix.scalar(pivot.words(), 1.5);
            correction.addScaled(-0.5, pivot.dot(root).dot(root));
            root.scale(correction);
        }
        pivot.copyFrom(root);
    }

    /** The lower triangle of c −= a aᵀ. */
    private static void subtractGram(WideMatrix c, WideMatrix a, Worker worker) {
        if (c.rows() < SMALLEST_HALVED) {
            c.subtractProduct(a, a.transposed(), worker);
            return;
        }
        int half = c.rows() / 2;
        int rest = c.rows() - half;
        subtractGram(c.block(0, 0, half, half), a.rows(0, half), worker);
        c.block(half, 0, rest, half)
                .subtractProduct(a.rows(half, rest), a.rows(0, half).transposed(), worker);
        subtractGram(c.block(half, half, rest, rest), a.rows(half, rest), worker);
    }

    /** b = b L⁻ᵀ, with the diagonal block of L that starts at a row and is as wide as b. */
    private void divideByTranspose(WideMatrix b, int first, Worker worker) {
        int half = b.columns() / 2;
        int rest = b.columns() - half;
        if (half == 0) {
            b.scale(factor.block(first, first, rest, rest));
            return;
        }
        divideByTranspose(b.columns(0, half), first, worker);
        b.columns(half, rest)
                .subtractProduct(
                        b.columns(0, half),
                        factor.block(first + half, first, rest, half).transposed(),
                        worker);
        divideByTranspose(b.columns(half, rest), first + half, worker);
    }

    /** b = b L⁻¹, likewise. */
    private void divide(WideMatrix b, int first, Worker worker) {
        int half = b.columns() / 2;
        int rest = b.columns() - half;
        if (half == 0) {
            b.scale(factor.block(first, first, rest, rest));
            return;
        }
        divide(b.columns(half, rest), first + half, worker);
        b.columns(0, half)
                .subtractProduct(b.columns(half, rest), factor.block(first + half, first, rest, half), worker);
        divide(b.columns(0, half), first, worker);
    }

    /** A⁻¹ v, for a column. */
    public WideMatrix solve(WideMatrix v, Worker worker) {
        WideMatrix solution = v.copy();
        if (v.rows() > 0) {
            divideByTranspose(solution.transposed(), 0, worker);
            divide(solution.transposed(), 0, worker);
        }
        return solution;
    }

    /** L⁻ᵀ. */
    public WideMatrix inverseTransposed(Worker worker) {
        WideMatrix inverse = factor.zerosLike();
        for (int j = 0; j < inverse.rows(); j++) {
            inverse.set(j, j, 1);
        }
        divideByTranspose(inverse, 0, worker);
        return inverse;
    }
}
