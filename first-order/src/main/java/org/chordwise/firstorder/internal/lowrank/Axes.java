package org.chordwise.firstorder.internal.lowrank;

import java.util.Arrays;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Blas;
import org.chordwise.linalg.blas.Matrix;

/** The principal axes of V, lightest first, as combinations of its columns, and the curvature of Y along them. */
final class Axes {
    /** An axis this much lighter than the heaviest is rounding in VᵀV, and is left out. */
    private static final double LOST = 4e-15;

    /** Ascending Ritz values, each with the combination of V's columns that gives its unit vector. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Ritz(double[] values, double[][] vectors) {}

    private final double[] weights;

    /** Scaled so that V times this is orthonormal. */
    private final Matrix basis;

    private final Matrix projected;

    /** Takes VᵀV, which it overwrites, and VᵀY V. */
    Axes(Matrix gram, Matrix curvature, Arena scratch) {
        double[] all = Blas.eigenvalues(gram, true, scratch);
        int lost = 0;
        while (lost < all.length && !(all[lost] > LOST * all[all.length - 1])) {
            lost++;
        }
        weights = Arrays.copyOfRange(all, lost, all.length);
        basis = gram.columns(lost, count());
        for (int k = 0; k < count(); k++) {
            basis.column(k).scale(1 / Math.sqrt(weights[k]));
        }
        Matrix half = scratch.matrix(all.length, count());
        half.setProduct(curvature, basis);
        projected = scratch.matrix(count(), count());
        projected.setProduct(basis.transposed(), half);
        projected.symmetrise();
    }

    int count() {
        return weights.length;
    }

    /** How many axes have a squared length below this. */
    int lighterThan(double weight) {
        int light = 0;
        while (light < count() && weights[light] < weight) {
            light++;
        }
        return light;
    }

    /** The squared length of an axis. */
    double weight(int k) {
        return weights[k];
    }

    /** The combination that gives an axis the length 1. */
    double[] unit(int k) {
        return basis.column(k).toArray();
    }

    double curvature(int k) {
        return projected.get(k, k);
    }

    /** The Ritz pairs of Y on so many of the lightest axes. No axes give the one value 0. */
    Ritz ritz(int axes, Arena scratch) {
        if (axes == 0) {
            return new Ritz(new double[1], new double[0][]);
        }
        Matrix vectors = scratch.copyOf(projected.block(0, 0, axes, axes));
        double[] values = Blas.eigenvalues(vectors, true, scratch);
        Matrix combined = scratch.matrix(basis.rows(), axes);
        combined.setProduct(basis.columns(0, axes), vectors);
        double[][] combinations = new double[axes][];
        Arrays.setAll(combinations, k -> combined.column(k).toArray());
        return new Ritz(values, combinations);
    }
}
