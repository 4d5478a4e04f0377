package org.chordwise.linalg.supernodal;

import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.parallel.Worker;

/**
 * Z = Y⁻¹ on the pattern, from the R and H of {@link SparseCholesky}. Root first,
 *
 * <pre>Q = (R Rᵀ)⁻¹        Z_UJ = −Z_UU H        Z_JJ = Q − Hᵀ Z_UJ</pre>
 *
 * It also stores Q and H as the factor of Z = T⁻ᵀ Diag(Q) T⁻¹, which has the form of X's.
 */
public final class ProjectedInverse {
    private ProjectedInverse() {}

    public static void compute(Supernodes nodes, Vector cholesky, Factored z, Worker worker) {
        SupernodalLayout layout = nodes.layout;
        nodes.rootFirst(worker, (clique, serial) -> {
            Matrix q = layout.square(z.factor(), clique);
            Matrix square = layout.square(z.values(), clique);
            Dense.invert(serial, layout.square(cholesky, clique), q);
            square.copyFrom(q);
            if (nodes.tree.separatorSize(clique) > 0) {
                Matrix h = layout.below(z.factor(), clique);
                Matrix below = layout.below(z.values(), clique);
                h.copyFrom(layout.below(cholesky, clique));
                Matrix separator =
                        nodes.separators.gatherSymmetric(z.values(), clique, nodes.separatorMatrix(clique, serial));
                Dense.multiply(serial, below, -1, separator, h, 0);
                Dense.multiply(serial, square, -1, h.transposed(), below, 1);
                square.symmetrise();
            }
        });
    }
}
