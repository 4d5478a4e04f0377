package org.chordwise.internal.dense;

import org.chordwise.internal.blas.Arena;
import org.chordwise.internal.blas.Blas;
import org.chordwise.internal.blas.Matrix;
import org.chordwise.internal.parallel.Worker;
import org.chordwise.internal.plan.CostModel;
import org.jspecify.annotations.Nullable;

/**
 * The Cholesky factor of a dense X or Y, or of X on a clique. A small one is computed again whenever it is needed: that is
 * seldom and cheap, and a converted problem has tens of thousands.
 */
public final class DenseRoot {
    private final Matrix matrix;
    private final @Nullable Matrix kept;

    public DenseRoot(Matrix matrix, Arena arena) {
        this.matrix = matrix;
        kept = matrix.rows() > CostModel.LARGEST_TRIAL_STEP ? arena.matrix(matrix.rows(), matrix.rows()) : null;
    }

    /** Returns whether the matrix is positive definite. */
    public boolean factor(Worker worker) {
        Matrix root = kept != null ? kept : worker.scratch().matrix(matrix.rows(), matrix.rows());
        root.copyFrom(matrix);
        return Dense.cholesky(worker, root);
    }

    /** The factor, in its lower triangle, after {@link #factor} has succeeded. */
    public Matrix get(Arena scratch) {
        if (kept != null) {
            return kept;
        }
        Matrix root = scratch.copyOf(matrix);
        Blas.cholesky(root);
        return root;
    }

    /** The longest step along a direction, up to the cap, after {@link #factor} has succeeded. */
    public double longestStep(Matrix direction, double cap, Worker worker) {
        return kept == null && DenseStep.allows(matrix, direction, cap, worker)
                ? cap
                : DenseStep.longest(get(worker.scratch()), direction, cap, worker.scratch());
    }
}
