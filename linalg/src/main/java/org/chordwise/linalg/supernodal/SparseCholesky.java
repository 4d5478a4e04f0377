package org.chordwise.linalg.supernodal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.parallel.Worker;

/**
 * The factor N of Y. Leaves first, with W starting as Y,
 *
 * <pre>R Rᵀ = W_JJ        H = W_UJ W_JJ⁻¹        W_UU −= H W_JU</pre>
 *
 * with R stored in each clique's square and H below. With T the unit lower triangle of the H's, N = T Diag(R).
 */
public final class SparseCholesky {
    private SparseCholesky() {}

    /** Overwrites Y with its factor, or returns false if it is not positive definite. */
    public static boolean compute(Supernodes nodes, Vector factor, Worker worker) {
        return eliminate(nodes, factor, true, worker);
    }

    /** The same, but with N itself stored: H R below each square. */
    public static boolean plain(Supernodes nodes, Vector factor, Worker worker) {
        return eliminate(nodes, factor, false, worker);
    }

    private static boolean eliminate(Supernodes nodes, Vector factor, boolean unit, Worker worker) {
        return eliminate(nodes, factor, unit, clique -> true, worker);
    }

    /** Eliminates only the cliques that pass the test. */
    static boolean eliminate(Supernodes nodes, Vector factor, boolean unit, IntPredicate wanted, Worker worker) {
        return nodes.leavesFirst(worker, List.of(factor), (clique, targets, serial) -> {
            if (!wanted.test(clique)) {
                return true;
            }
            Matrix root = nodes.layout.square(factor, clique);
            if (!Dense.cholesky(serial, root)) {
                return false;
            }
            if (nodes.tree.separatorSize(clique) > 0) {
                Matrix below = nodes.layout.below(factor, clique);

                Dense.solve(serial, false, root.transposed(), below);
                updateAncestors(nodes, clique, below, targets.get(0), serial);
                if (unit) {
                    Dense.solve(serial, false, root, below);
                }
            }
            return true;
        });
    }

    /** Subtracts below · belowᵀ a panel of columns at a time, while it is in the cache. Panels write to different columns. */
    private static void updateAncestors(
            Supernodes nodes, int clique, Matrix below, IntFunction<Vector> targets, Worker worker) {
        int size = below.rows();
        boolean shared =
                worker.threads() > 1 && KernelCosts.choleskyClique(below.columns(), size) > KernelCosts.WORTH_SHARING;
        int width = shared ? Math.min(BlockSizes.TRIANGLE_PANEL, (size / 4 + 8) & -8) : BlockSizes.TRIANGLE_PANEL;
        worker.forEach((size + width - 1) / width, (panel, serial) -> {
            int first = panel * width;
            int count = Math.min(width, size - first);
            int rest = size - first - count;
            Matrix update = serial.scratch().matrix(size - first, count);
            update.rows(0, count).gram(1, below.rows(first, count), 0);
            if (rest > 0) {
                update.rows(count, rest)
                        .setProduct(
                                below.rows(first + count, rest),
                                below.rows(first, count).transposed());
            }
            nodes.separators.subtractColumns(update, first, clique, targets);
        });
    }

    /** v = N⁻¹ v, by places. {@code buffer} holds the largest separator. */
    public static void solve(Supernodes nodes, Vector factor, Vector v, Vector buffer) {
        CliqueTree tree = nodes.tree;
        for (int s = 0; s < tree.cliques(); s++) {
            Vector own = v.slice(tree.first(s), tree.ownSize(s));
            Vector update = buffer.slice(0, tree.separatorSize(s));
            update.multiply(-1, nodes.layout.below(factor, s), own, 0);
            scatterAdd(tree, s, update, v);
            own.solve(nodes.layout.square(factor, s));
        }
    }

    /** v = N⁻ᵀ v, by places. */
    public static void solveTransposed(Supernodes nodes, Vector factor, Vector v, Vector buffer) {
        CliqueTree tree = nodes.tree;
        for (int s = tree.cliques() - 1; s >= 0; s--) {
            Vector own = v.slice(tree.first(s), tree.ownSize(s));
            own.solve(nodes.layout.square(factor, s).transposed());
            own.multiply(-1, nodes.layout.below(factor, s).transposed(), gather(tree, s, v, buffer), 1);
        }
    }

    static Vector gather(CliqueTree tree, int clique, Vector v, Vector buffer) {
        Vector gathered = buffer.slice(0, tree.separatorSize(clique));
        for (int k = 0; k < gathered.length(); k++) {
            gathered.set(k, v.get(tree.separator(clique, k)));
        }
        return gathered;
    }

    static void scatterAdd(CliqueTree tree, int clique, Vector update, Vector v) {
        for (int k = 0; k < update.length(); k++) {
            v.add(tree.separator(clique, k), update.get(k));
        }
    }
}
