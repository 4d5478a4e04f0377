package org.chordwise.linalg.supernodal;

import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.parallel.Worker;

/**
 * The factor M of the maximum-determinant completion of X. Each clique, in any order, gives
 *
 * <pre>L = −X_UU⁻¹ X_UJ        P = X_JJ + X_JU L</pre>
 *
 * with P stored in its square and L below. With T the unit lower triangle of the L's, X = T⁻ᵀ Diag(P) T⁻¹, so that
 * M = T Diag(P)^(−1/2).
 */
public final class CompletionFactor {
    private CompletionFactor() {}

    /** Returns false if X is not positive definite on every clique. */
    public static boolean compute(Supernodes nodes, Vector x, Vector factor, Worker worker) {
        long mark = worker.scratch().mark();
        boolean definite = Dense.cholesky(worker, worker.scratch().copyOf(nodes.rootSquare(x)));
        worker.scratch().release(mark);
        return definite && trustingRoot(nodes, x, factor, worker);
    }

    /** The same for an X that is known to be positive definite on the root clique. */
    public static boolean trustingRoot(Supernodes nodes, Vector x, Vector factor, Worker worker) {
        return nodes.cliques.all(worker, (clique, serial) -> factorClique(nodes, clique, x, factor, serial));
    }

    private static boolean factorClique(Supernodes nodes, int clique, Vector x, Vector factor, Worker worker) {
        Matrix p = nodes.layout.square(factor, clique);
        p.copyFrom(nodes.layout.square(x, clique));
        if (nodes.tree.separatorSize(clique) > 0) {
            Matrix root = nodes.separatorMatrix(clique, worker);
            nodes.separators.gatherLower(x, clique, root);
            if (!Dense.cholesky(worker, root)) {
                return false;
            }
            Matrix l = nodes.layout.below(factor, clique);
            l.clear();
            l.addScaled(-1, nodes.layout.below(x, clique));
            Dense.solve(worker, true, root, l);
            Dense.gram(worker, p, -1, l.transposed(), 1);
            p.mirrorLower();
            Dense.solve(worker, true, root.transposed(), l);
        }
        return clique == nodes.root() || Dense.cholesky(worker, worker.scratch().copyOf(p));
    }
}
