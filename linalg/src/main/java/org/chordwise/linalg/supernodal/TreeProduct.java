package org.chordwise.linalg.supernodal;

import java.util.List;
import java.util.function.IntFunction;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.parallel.Worker;

/**
 * G = X S Z on the pattern, for a symmetric S on it, at the cost of a few factorisations. For each clique, with its own
 * vertices J and its separator U, the factors of X and Z = Y⁻¹ hold
 *
 * <pre>
 * L = −X_UU⁻¹ X_UJ      P = X_JJ + X_JU L
 * H = −Z_UU⁻¹ Z_UJ      Q = Z_JJ + Z_JU H
 * </pre>
 *
 * The working matrix W starts as S, V is an intermediate product, and neither W nor G is symmetric:
 *
 * <pre>
 * leaves first   W_UJ −= L W_JJ      W_UU −= L W_JU + W_UJ Hᵀ      W_JU −= W_JJ Hᵀ
 * root first     V = P W_JU Z_UU     G_UJ = X_UU W_UJ Q − G_UU H
 *                G_JU = V − Lᵀ G_UU  G_JJ = P W_JJ Q − V H − Lᵀ G_UJ
 * </pre>
 *
 * G overwrites W, which is held as its lower triangle and the transpose of its upper one.
 */
public final class TreeProduct {
    private final Supernodes nodes;
    private final SupernodalLayout layout;
    private final Factored x;
    private final Factored z;
    private final Vector lower;
    private final Vector upper;

    private TreeProduct(Supernodes nodes, Factored x, Factored z, Vector lower, Vector upper) {
        this.nodes = nodes;
        this.x = x;
        this.z = z;
        this.lower = lower;
        this.upper = upper;
        layout = nodes.layout;
    }

    /** Overwrites S with the symmetric part of X S Z. */
    public static void apply(Supernodes nodes, Factored x, Factored z, Vector s, Worker worker) {
        long mark = worker.scratch().mark();
        Vector upper = worker.scratch().vector(s.length());
        upper.copyFrom(s);
        TreeProduct product = new TreeProduct(nodes, x, z, s, upper);
        nodes.leavesFirst(worker, List.of(s, upper), product::eliminate);
        nodes.rootFirst(worker, product::substitute);
        s.addScaled(1, upper);
        s.scale(0.5);
        worker.scratch().release(mark);
    }

    private boolean eliminate(int clique, List<IntFunction<Vector>> targets, Worker worker) {
        Matrix wJj = layout.square(lower, clique);
        wJj.mirrorLowerOf(layout.square(upper, clique));
        if (nodes.tree.separatorSize(clique) > 0) {
            Matrix l = layout.below(x.factor(), clique);
            Matrix h = layout.below(z.factor(), clique);
            Matrix wUj = layout.below(lower, clique);
            Matrix wJuTransposed = layout.below(upper, clique);
            Dense.multiply(worker, wUj, -1, l, wJj, 1);
            Matrix update = Dense.product(worker, l, wJuTransposed.transposed());
            Dense.multiply(worker, update, 1, wUj, h.transposed(), 1);
            Dense.multiply(worker, wJuTransposed, -1, h, wJj.transposed(), 1);
            nodes.separators.subtractLower(update, clique, targets.get(0));
            Matrix transposed = nodes.separatorMatrix(clique, worker);
            transposed.copyTransposed(update);
            nodes.separators.subtractLower(transposed, clique, targets.get(1));
        }
        return true;
    }

    private void substitute(int clique, Worker worker) {
        Matrix p = layout.square(x.factor(), clique);
        Matrix q = layout.square(z.factor(), clique);
        Matrix gJj = layout.square(lower, clique);
        Dense.multiply(worker, gJj, 1, p, Dense.product(worker, gJj, q), 0);
        if (nodes.tree.separatorSize(clique) > 0) {
            Separators separators = nodes.separators;
            Matrix l = layout.below(x.factor(), clique);
            Matrix h = layout.below(z.factor(), clique);
            Matrix gUj = layout.below(lower, clique);
            Matrix gJuTransposed = layout.below(upper, clique);
            Matrix uu = nodes.separatorMatrix(clique, worker);

            separators.gatherSymmetric(z.values(), clique, uu);
            Dense.multiply(worker, gJuTransposed, 1, uu, Dense.product(worker, gJuTransposed, p), 0);
            Dense.multiply(worker, gJj, -1, gJuTransposed.transposed(), h, 1);
            separators.gatherSymmetric(x.values(), clique, uu);
            Dense.multiply(worker, gUj, 1, uu, Dense.product(worker, gUj, q), 0);

            separators.gatherSymmetric(upper, clique, uu);
            separators.gatherLower(lower, clique, uu);
            Dense.multiply(worker, gUj, -1, uu, h, 1);
            Dense.multiply(worker, gJuTransposed, -1, uu.transposed(), l, 1);
            Dense.multiply(worker, gJj, -1, l.transposed(), gUj, 1);
        }
        layout.square(upper, clique).copyTransposed(gJj);
    }
}
