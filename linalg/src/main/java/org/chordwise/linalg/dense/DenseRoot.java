package org.chordwise.linalg.dense;

import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Blas;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.parallel.Worker;
import org.jspecify.annotations.Nullable;

/**
 * The Cholesky factor of a dense matrix. A small one is computed again whenever it is needed: that is seldom and
 * cheap, and there may be tens of thousands.
 */
public final class DenseRoot {
    private final Matrix matrix;
    private final @Nullable Matrix kept;

    public DenseRoot(Matrix matrix, Arena arena) {
        this.matrix = matrix;
        kept = matrix.rows() > BlockSizes.LARGEST_TRIAL_STEP ? arena.matrix(matrix.rows(), matrix.rows()) : null;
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
