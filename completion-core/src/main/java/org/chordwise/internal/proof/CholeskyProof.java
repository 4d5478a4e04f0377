package org.chordwise.internal.proof;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.SparseCholesky;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.linalg.supernodal.Supernodes;
import org.chordwise.linalg.symmetric.IntervalMatrix;

/**
 * Proves that one block of Y is positive semidefinite. Scale it by powers of two to a diagonal near 1, and factor it
 * less a diagonal shift c. The computed factor satisfies L Lᵀ = Y − Diag(c) + Δ with |Δ_ij| ≤ γ(k_i + 3) (|L| |L|ᵀ)_ij,
 * where k_i counts row i of L, in whatever order BLAS adds. So Y ⪰ 0 once each c_i is at least the sum of row i of |Δ|
 * and of the errors in Y itself.
 */
final class CholeskyProof {
    /** Covers the rounding of the shifted diagonal, which is below 4, and every underflow. */
    private static final double DIAGONAL_ERROR = 8 * Rounding.UNIT;

    /** The part of a repair of the diagonal that goes to the first shift, so that one factorisation is enough. */
    private static final double SHARE_OF_REPAIR = 0.02;

    /** Threads that work on subtrees each need a copy of the tree's top. A clique above this order keeps them all busy without one. */
    private static final int LARGEST_COPIED = 5000;

    private final Supernodes nodes;
    private final SupernodalLayout layout;
    private final CliqueTree tree;

    /** γ(k + 3), by place. */
    private final double[] gamma;

    CholeskyProof(CliqueTree tree, int threads) {
        this.tree = tree;
        layout = new SupernodalLayout(tree);
        nodes = new Supernodes(layout, tree.largestClique() > LARGEST_COPIED ? 1 : threads);
        gamma = Doubles.filled(tree.vertices(), Rounding.gamma(3));
        for (int s = 0; s < tree.cliques(); s++) {
            for (int k = 0; k < tree.size(s); k++) {
                gamma[tree.place(s, k)] += Rounding.gamma(Math.min(k + 1, tree.ownSize(s)));
            }
        }
    }

    /** Takes a block whose diagonal allows it, and what a repair has added to each diagonal entry. */
    boolean holds(IntervalMatrix y, IntToDoubleFunction repaired, Worker worker) {
        int n = tree.vertices();
        double[] scale = new double[n];
        Arrays.setAll(scale, v -> y.coupled[v] ? Math.scalb(1.0, -(Math.getExponent(y.diagonal[v]) >> 1)) : 0);
        double[] inputError = Doubles.filled(n, DIAGONAL_ERROR);
        for (int at = 0; at < y.radius.length; at++) {
            int u = y.matrix.row[at];
            int v = y.matrix.column[at];
            inputError[tree.placeOf(u)] += y.radius[at] * scale[u] * scale[v];
            inputError[tree.placeOf(v)] += u == v ? 0 : y.radius[at] * scale[u] * scale[v];
        }
        double[] shift = new double[n];
        boolean generous = true;
        for (int place = 0; place < n; place++) {
            int v = tree.vertexAt(place);
            double usual = 2 * inputError[place] + gamma[place] * (8 + 2 * Math.sqrt(gamma[place] / Rounding.UNIT));
            double offered = y.coupled[v] ? SHARE_OF_REPAIR * repaired.applyAsDouble(v) * scale[v] * scale[v] : 0;
            shift[place] = Math.max(usual, Math.min(offered, SHARE_OF_REPAIR));
            generous &= !y.coupled[v] || offered >= usual;
        }
        Vector factor = worker.scratch().vector(layout.size());
        if (!factors(y, scale, shift, factor, worker)) {
            // The guess may have been too cautious, and a factor without any shift tells what is needed.
            Arrays.fill(shift, 0);
            if (generous || !factors(y, scale, shift, factor, worker)) {
                return false;
            }
        }
        double[] needed = needed(factor, inputError);
        if (covers(shift, needed)) {
            return true;
        }
        shift = Doubles.scaled(1.25, needed);
        return factors(y, scale, shift, factor, worker) && covers(shift, needed(factor, inputError));
    }

    /** A vertex without neighbours was proved alone, and stands here as a 1. */
    private boolean factors(IntervalMatrix y, double[] scale, double[] shift, Vector factor, Worker worker) {
        factor.clear();
        for (int v = 0; v < scale.length; v++) {
            double scaled = y.coupled[v] ? y.diagonal[v] * scale[v] * scale[v] : 1;
            factor.set(layout.offsetOf(v, v), scaled - shift[tree.placeOf(v)]);
        }
        y.matrix.forEach((u, v, value) -> {
            if (u != v) {
                factor.set(layout.offsetOf(u, v), value * scale[u] * scale[v]);
            }
        });
        return SparseCholesky.plain(nodes, factor, worker);
    }

    private double[] needed(Vector factor, double[] inputError) {
        double[] sums = new double[gamma.length];
        double[] column = new double[tree.largestClique()];
        double[] onClique = new double[column.length];
        for (int s = 0; s < tree.cliques(); s++) {
            int own = tree.ownSize(s);
            int size = tree.size(s);
            Arrays.fill(onClique, 0, size, 0);
            for (int j = 0; j < own; j++) {
                factor.slice(layout.offset(s, j, j), own - j).copyTo(column, j);
                factor.slice(layout.offset(s, own, j), size - own).copyTo(column, own);
                addAbsoluteProduct(column, j, size, onClique);
            }
            for (int k = 0; k < size; k++) {
                sums[tree.place(s, k)] += onClique[k];
            }
        }
        Arrays.setAll(sums, place -> Rounding.SAFETY * (gamma[place] * sums[place] + inputError[place]));
        return sums;
    }

    /** sums += |l| (|l|ᵀ e). */
    private static void addAbsoluteProduct(double[] l, int from, int to, double[] sums) {
        double total = 0;
        for (int k = from; k < to; k++) {
            total += Math.abs(l[k]);
        }
        for (int k = from; k < to; k++) {
            sums[k] += total * Math.abs(l[k]);
        }
    }

    private static boolean covers(double[] shift, double[] needed) {
        for (int place = 0; place < shift.length; place++) {
            if (!(shift[place] >= needed[place])) {
                return false;
            }
        }
        return true;
    }
}
