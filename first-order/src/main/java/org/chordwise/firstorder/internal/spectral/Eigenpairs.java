package org.chordwise.firstorder.internal.spectral;

import java.util.Arrays;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Blas;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.symmetric.Lookup;

/** All eigenvalues of a small symmetric matrix, descending, with their vectors. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Eigenpairs(double[] values, double[][] vectors) {
    /** Reads the lower triangle. */
    public static Eigenpairs of(int order, Lookup matrix, Arena scratch) {
        long mark = scratch.mark();
        Matrix a = scratch.matrix(order, order);
        for (int j = 0; j < order; j++) {
            for (int i = j; i < order; i++) {
                a.set(i, j, -matrix.get(i, j));
            }
        }
        double[] values = Doubles.scaled(-1, Blas.eigenvalues(a, true, scratch));
        double[][] vectors = new double[order][];
        Arrays.setAll(vectors, k -> a.column(k).toArray());
        scratch.release(mark);
        return new Eigenpairs(values, vectors);
    }
}
