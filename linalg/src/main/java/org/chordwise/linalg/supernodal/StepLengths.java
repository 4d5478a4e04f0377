package org.chordwise.linalg.supernodal;

import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.dense.DenseRoot;
import org.chordwise.linalg.dense.DenseStep;
import org.chordwise.linalg.dense.Lanczos;
import org.chordwise.linalg.parallel.Worker;

/** The longest steps, up to a cap, that keep X completable and Y positive semidefinite. */
public final class StepLengths {
    private StepLengths() {}

    /** X + α dX can be completed when it is positive definite on every clique. It takes the root clique factored. */
    public static double primal(Supernodes nodes, Vector x, DenseRoot root, Vector dx, double cap, Worker worker) {
        double onRoot = root.longestStep(nodes.rootSquare(dx), cap, worker);
        return nodes.cliques.least(worker, onRoot, (clique, step, serial) -> {
            if (clique == nodes.root()) {
                return step;
            }
            Matrix matrix = gatherClique(nodes, x, clique, serial.scratch());
            Matrix direction = gatherClique(nodes, dx, clique, serial.scratch());
            if (DenseStep.allows(matrix, direction, step, serial)) {
                return step;
            }
            return Dense.cholesky(serial, matrix) ? DenseStep.longest(matrix, direction, step, serial.scratch()) : 0;
        });
    }

    /** The lower triangle of a clique's submatrix, its own vertices first. */
    public static Matrix gatherClique(Supernodes nodes, Vector values, int clique, Arena scratch) {
        int own = nodes.tree.ownSize(clique);
        int separator = nodes.tree.separatorSize(clique);
        Matrix matrix = scratch.matrix(own + separator, own + separator);
        // Stale numbers in the unused triangle could be subnormal, which slows arithmetic a hundredfold.
        matrix.columns(own, separator).clear();
        matrix.block(0, 0, own, own).copyFrom(nodes.layout.square(values, clique));
        matrix.block(own, 0, separator, own).copyFrom(nodes.layout.below(values, clique));
        nodes.separators.gatherLower(values, clique, matrix.block(own, own, separator, separator));
        return matrix;
    }

    /** Lanczos on N⁻¹ dY N⁻ᵀ. */
    public static double dual(Supernodes nodes, Vector cholesky, Vector dy, double cap, Arena scratch) {
        Vector buffer = scratch.vector(nodes.tree.largestClique());
        Lanczos.Operator scaled = (v, result) -> {
            SparseCholesky.solveTransposed(nodes, cholesky, v, buffer);
            multiply(nodes, dy, v, result, buffer);
            SparseCholesky.solve(nodes, cholesky, result, buffer);
        };
        return Lanczos.longestStep(nodes.tree.vertices(), scaled, cap, scratch);
    }

    private static void multiply(Supernodes nodes, Vector matrix, Vector v, Vector result, Vector buffer) {
        CliqueTree tree = nodes.tree;
        result.clear();
        for (int s = 0; s < tree.cliques(); s++) {
            Vector own = v.slice(tree.first(s), tree.ownSize(s));
            Vector ownResult = result.slice(tree.first(s), tree.ownSize(s));
            Matrix below = nodes.layout.below(matrix, s);
            Vector separator = SparseCholesky.gather(tree, s, v, buffer);
            ownResult.multiply(1, nodes.layout.square(matrix, s), own, 1);
            ownResult.multiply(1, below.transposed(), separator, 1);
            separator.multiply(1, below, own, 0);
            SparseCholesky.scatterAdd(tree, s, separator, result);
        }
    }
}
