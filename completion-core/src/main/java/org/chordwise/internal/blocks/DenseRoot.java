package org.chordwise.internal.blocks;

import org.chordwise.internal.blas.Arena;
import org.chordwise.internal.blas.Blas;
import org.chordwise.internal.blas.Matrix;
import org.chordwise.internal.dense.Dense;
import org.chordwise.internal.dense.DenseStep;
import org.chordwise.internal.parallel.Worker;
import org.chordwise.internal.plan.CostModel;
import org.jspecify.annotations.Nullable;

/**
 * The Cholesky factor of a dense X or Y. A small one is computed again whenever it is needed: that is seldom and cheap,
 * and a converted problem has tens of thousands.
 */
final class DenseRoot {
    private final Matrix matrix;
    private final @Nullable Matrix kept;

    DenseRoot(Matrix matrix, Arena arena) {
        this.matrix = matrix;
        kept = matrix.rows() > CostModel.LARGEST_TRIAL_STEP ? arena.matrix(matrix.rows(), matrix.rows()) : null;
    }

    /** Returns whether the matrix is positive definite. */
    boolean factor(Worker worker) {
        Matrix root = kept != null ? kept : worker.scratch().matrix(matrix.rows(), matrix.rows());
        root.copyFrom(matrix);
        return Dense.cholesky(worker, root);
    }

    /** The factor, in its lower triangle, after {@link #factor} has succeeded. */
    Matrix get(Arena scratch) {
        if (kept != null) {
            return kept;
        }
        Matrix root = scratch.copyOf(matrix);
        Blas.cholesky(root);
        return root;
    }

    double longestStep(Matrix direction, double cap, Worker worker) {
        return kept == null && DenseStep.allows(matrix, direction, cap, worker)
                ? cap
                : DenseStep.longest(get(worker.scratch()), direction, cap, worker.scratch());
    }
}
