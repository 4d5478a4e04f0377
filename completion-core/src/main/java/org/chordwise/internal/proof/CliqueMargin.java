package org.chordwise.internal.proof;

import java.util.ArrayList;
import java.util.List;
import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.symmetric.Pieces;
import org.chordwise.linalg.symmetric.SymmetricMatrix;

/**
 * Proves that a block of X stays semidefinite, or keeps such a completion, when a margin is taken from its diagonal. A Cholesky
 * factorisation of order n that succeeds in floating point is exact for a matrix whose entries differ by at most
 * γ(n + 4) √(X_ii X_jj). So it is enough that one succeeds with n γ(n + 4) of each diagonal entry taken as well.
 */
final class CliqueMargin implements Pieces {
    /** Below this a diagonal entry's products could underflow. */
    static final double TINY = 1e-140;

    private final List<int[]> cliques = new ArrayList<>();
    private final SymmetricMatrix x;
    private final boolean[] inClique;

    /** For each vertex of a part V Vᵀ, the roundings in its entries. */
    final int[] roundings;

    CliqueMargin(SymmetricMatrix x, int order) {
        this.x = x;
        inClique = new boolean[order];
        roundings = new int[order];
        x.forEachPiece(this);
    }

    @Override
    public void clique(int[] vertices) {
        cliques.add(vertices);
        for (int v : vertices) {
            inClique[v] = true;
        }
    }

    @Override
    public void product(int[] vertices, int count) {
        for (int v : vertices) {
            roundings[v] = count;
        }
    }

    /** Whether a positive margin is possible. */
    boolean mayBeDefinite() {
        for (boolean covered : inClique) {
            if (!covered) {
                return false;
            }
        }
        return true;
    }

    /** The predicted seconds of {@link #holds}. */
    double seconds() {
        double seconds = 0;
        for (int[] clique : cliques) {
            seconds += clique.length > 1
                    ? KernelCosts.choleskyClique(clique.length, 0)
                            + 4 * KernelCosts.ELEMENT * clique.length * clique.length
                    : 0;
        }
        return seconds;
    }

    /** The share of the diagonal that the proof for the largest clique costs. */
    double roundingShare() {
        int largest = 0;
        for (int[] clique : cliques) {
            largest = Math.max(largest, clique.length);
        }
        return roundingShare(largest);
    }

    private static double roundingShare(int order) {
        return order * Rounding.gamma(order + 4.0) + 8 * Rounding.UNIT;
    }

    /** Whether X − Diag(margin) is semidefinite. A negative margin adds to the diagonal. */
    boolean holds(double[] margin, Worker worker) {
        for (int v = 0; v < margin.length; v++) {
            if (!inClique[v] && !(margin[v] <= 0)) {
                return false;
            }
        }
        for (int[] clique : cliques) {
            long mark = worker.scratch().mark();
            boolean holds = holds(clique, margin, worker);
            worker.scratch().release(mark);
            if (!holds) {
                return false;
            }
        }
        return true;
    }

    private boolean holds(int[] clique, double[] margins, Worker worker) {
        int n = clique.length;
        double[] diagonal = new double[n];
        for (int j = 0; j < n; j++) {
            double margin = margins[clique[j]];
            double entry =
                    x.get(clique[j], clique[j]) - (margin > 0 ? Rounding.SAFETY * margin : margin / Rounding.SAFETY);
            diagonal[j] = entry * (1 - roundingShare(n));
            if (!(diagonal[j] > TINY && Double.isFinite(entry))) {
                return false;
            }
        }
        if (n == 1) {
            return true;
        }
        Matrix square = worker.scratch().matrix(n, n);
        for (int j = 0; j < n; j++) {
            square.set(j, j, diagonal[j]);
            for (int i = j + 1; i < n; i++) {
                square.set(i, j, x.get(clique[i], clique[j]));
            }
        }
        return Dense.cholesky(worker, square);
    }
}
