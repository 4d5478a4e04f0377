package org.chordwise.firstorder.internal.splitting;

import java.util.Arrays;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Spectrum;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.parallel.Worker;
import org.jspecify.annotations.Nullable;

/**
 * The eigenvectors of a slowly changing matrix M on one side of zero, with a few more to spare, followed by products alone.
 * A step takes the Ritz pairs (θ, u) of the subspace, and corrects each u by (θ − M)⁻¹ times its residual. For that inverse it
 * uses the other eigenpairs (λ, q) of the M that it was made from. It costs about 7 n² k for k vectors.
 */
final class Subspace {
    /** The spare vectors: so many, and this share of the others more. */
    private static final int LEAST_SPARE = 4;

    private static final double SPARE_SHARE = 0.1;

    /** With more than this share of all the vectors, a step saves too little of a full decomposition. */
    private static final double WIDEST = 0.45;

    /** 1 where the subspace is on the positive side of M, and −1 where it is on the negative. Its values are of sign · M. */
    final int sign;

    private final Matrix basis;
    private final Matrix others;
    private final double[] otherValues;

    private Subspace(int sign, Matrix basis, Matrix others, double[] otherValues) {
        this.sign = sign;
        this.basis = basis;
        this.others = others;
        this.otherValues = otherValues;
    }

    /** The vectors that it would hold for a side with so many eigenvalues, or 0 if that would not pay. */
    static int width(int rank, int order) {
        int width = rank + LEAST_SPARE + (int) (SPARE_SHARE * rank);
        return width <= WIDEST * order ? width : 0;
    }

    /** Takes all the eigenvectors, which it keeps, and their ascending values. */
    static Subspace of(int sign, int width, Matrix vectors, double[] values) {
        int n = values.length;
        int firstOther = sign > 0 ? 0 : width;
        return new Subspace(
                sign,
                vectors.columns(sign > 0 ? n - width : 0, width),
                vectors.columns(firstOther, n - width),
                Doubles.scaled(sign, Arrays.copyOfRange(values, firstOther, firstOther + n - width)));
    }

    double stepSeconds() {
        double n = basis.rows();
        double k = basis.columns();
        return 3.5 * KernelCosts.product(n, k, n)
                + 6 * KernelCosts.product(n, k, k)
                + KernelCosts.spectrum(k, k)
                + KernelCosts.ELEMENT * n * (n + 4 * k);
    }

    /**
     * Moves to a new M, which is held in full. Returns, in scratch memory, an F for which F Fᵀ is the positive part of sign · M.
     * Returns null once no vector is left to spare, and is then of no more use.
     */
    @Nullable
    Matrix follow(Matrix m, Worker worker) {
        Arena scratch = worker.scratch();
        int k = basis.columns();
        Matrix image = scratch.matrix(basis.rows(), k);
        Dense.multiply(worker, image, sign, m, basis, 0);
        Spectrum ritz = new Spectrum(Dense.product(worker, basis.transposed(), image), scratch);
        if (!(ritz.values[0] < 0)) {
            return null;
        }
        Matrix rotation = scratch.matrix(k, k);
        Dense.eigenvectors(worker, ritz, 0, rotation);
        Matrix vectors = Dense.product(worker, basis, rotation);
        Matrix residuals = Dense.product(worker, image, rotation);
        for (int j = 0; j < k; j++) {
            residuals.column(j).addScaled(-ritz.values[j], vectors.column(j));
        }
        Dense.multiply(worker, basis, 1, others, preconditioned(residuals, ritz.values, worker), 0);
        Dense.multiply(worker, basis, -1, vectors, Dense.product(worker, vectors.transposed(), basis), 1);
        basis.addScaled(1, vectors);
        Matrix factor = Projection.factor(basis, ritz.values, 1, scratch);
        return orthonormalise(worker) ? factor : null;
    }

    /** A spare vector's value may be as low as the others', so its step is held to twice that of a value at 0. */
    private Matrix preconditioned(Matrix residuals, double[] values, Worker worker) {
        Matrix along = Dense.product(worker, others.transposed(), residuals);
        double[] column = new double[otherValues.length];
        for (int j = 0; j < values.length; j++) {
            along.column(j).copyTo(column, 0);
            for (int i = 0; i < column.length; i++) {
                double distance = values[j] - otherValues[i];
                column[i] /= distance > -otherValues[i] / 2 ? distance : Double.MIN_NORMAL - otherValues[i] / 2;
            }
            along.column(j).copyFrom(column, 0);
        }
        return along;
    }

    private boolean orthonormalise(Worker worker) {
        Matrix gram = worker.scratch().matrix(basis.columns(), basis.columns());
        Dense.gram(worker, gram, 1, basis.transposed(), 0);
        if (!Dense.cholesky(worker, gram)) {
            return false;
        }
        Dense.solve(worker, false, gram.transposed(), basis);
        return true;
    }
}
