package org.chordwise.linalg.dense;

import java.util.Arrays;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Blas;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.symmetric.Lookup;

/** The decomposition A = Σ λ_k q_k q_kᵀ of a finite symmetric matrix, on the heap. */
public final class Eigensystem {
    /** Ascending. */
    private final double[] values;

    private final double[][] vectors;

    /** Reads the lower triangle. */
    public Eigensystem(Lookup a, int order) {
        vectors = new double[order][order];
        try (Arena arena = new Arena()) {
            Matrix full = lowerOf(a, order, arena);
            values = Blas.eigenvalues(full, true, arena);
            for (int k = 0; k < order; k++) {
                for (int i = 0; i < order; i++) {
                    vectors[k][i] = full.get(i, k);
                }
            }
        }
    }

    /** The largest eigenvalue alone. */
    public static double largestOf(Lookup a, int order) {
        try (Arena arena = new Arena()) {
            return Blas.eigenvalues(lowerOf(a, order, arena), false, arena)[order - 1];
        }
    }

    private static Matrix lowerOf(Lookup a, int order, Arena arena) {
        Blas.load();
        Matrix full = arena.matrix(order, order);
        for (int j = 0; j < order; j++) {
            for (int i = j; i < order; i++) {
                full.set(i, j, a.get(i, j));
            }
        }
        return full;
    }

    public double least() {
        return values[0];
    }

    public double largest() {
        return values[values.length - 1];
    }

    /** The rows of V, whose columns are √λ_k q_k for the λ_k above a share of the largest, the largest first. */
    public double[][] factor(double share) {
        int order = values.length;
        double floor = Math.max(0, share * largest());
        int rank = (int) Arrays.stream(values).filter(value -> value > floor).count();
        double[][] rows = new double[order][rank];
        for (int k = 0; k < rank; k++) {
            double root = Math.sqrt(values[order - 1 - k]);
            for (int i = 0; i < order; i++) {
                rows[i][k] = root * vectors[order - 1 - k][i];
            }
        }
        return rows;
    }
}
