package org.chordwise.linalg.dense;

import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Blas;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.parallel.Worker;

/** The longest step α ≤ cap with A + α dA ⪰ 0: it is −1/λ for the smallest eigenvalue λ of R⁻¹ dA R⁻ᵀ, A = R Rᵀ. */
public final class DenseStep {
    private DenseStep() {}

    /** Whether A + step · dA is positive definite. Far cheaper than an eigenvalue, and true of most cliques. */
    public static boolean allows(Matrix a, Matrix direction, double step, Worker worker) {
        Matrix trial = worker.scratch().copyOf(a);
        trial.addScaled(step, direction);
        return Dense.cholesky(worker, trial);
    }

    /** Takes R, and dA in its lower triangle. */
    public static double longest(Matrix root, Matrix direction, double cap, Arena scratch) {
        if (root.rows() > BlockSizes.LARGEST_EXACT_STEP) {
            Lanczos.Operator scaled = (v, result) -> {
                v.solve(root.transposed());
                result.setSymmetricProduct(direction, v);
                result.solve(root);
            };
            return Lanczos.longestStep(root.rows(), scaled, cap, scratch);
        }
        Matrix scaled = scratch.copyOf(direction);
        scaled.mirrorLower();
        scaled.solveLeft(root);
        scaled.solveRight(root.transposed());
        double smallest = Blas.eigenvalues(scaled, false, scratch)[0];
        return Double.isNaN(smallest) ? 0 : 1 / Math.max(1 / cap, -smallest);
    }
}
