package org.chordwise.modelling.internal.cones;

import java.util.Arrays;
import org.chordwise.InvalidInputException;
import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.arrays.UnionFind;
import org.chordwise.linalg.dense.Eigensystem;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.modelling.internal.algebra.Affine;
import org.chordwise.modelling.internal.algebra.Combination;
import org.chordwise.modelling.internal.algebra.Sparse;
import org.chordwise.modelling.internal.algebra.Table;
import org.chordwise.modelling.internal.algebra.Wording;
import org.chordwise.spi.model.FullMatrices;

/** A matrix R with RᵀR = Q, so that xᵀQx = ‖Rx‖². Each connected part of Q is decomposed alone, scaled to a unit diagonal. */
public final class QuadraticRoot {
    /** An eigenvalue may be negative by this share of the largest, as one is of a singular matrix that was computed in floating point. */
    private static final double ROUNDING = 1e-12;

    private QuadraticRoot() {}

    public static Table of(Affine matrix) {
        if (!matrix.isConstant()) {
            throw new InvalidInputException("A quadratic form needs a constant matrix, and got " + Wording.of(matrix));
        }
        MatrixCones.requireSymmetric("A quadratic form", matrix);
        Sparse q = matrix.sparse();
        UnionFind parts = new UnionFind(q.rows);
        for (long e = 0; e < q.count(); e++) {
            parts.join(q.rowOf(q.position(e)), q.columnOf(q.position(e)));
        }
        Sorting.Buckets sets = parts.sets();
        Combination root = new Combination(q.rows, q.rows);
        for (int name = 0; name < q.rows; name++) {
            if (sets.size(name) > 0) {
                addPart(q, sets.of(name), root);
            }
        }
        return root.build();
    }

    private static void addPart(Sparse q, int[] part, Combination root) {
        Lookup whole = (i, j) -> q.constant(q.find(q.at(i, j)));
        Lookup own = whole.restricted(part);
        double[] scale = new double[part.length];
        Arrays.setAll(scale, i -> own.get(i, i) == 0 ? 1 : Math.sqrt(Math.abs(own.get(i, i))));
        FullMatrices.requireRoom(part.length, part.length);
        Eigensystem scaled = new Eigensystem((i, j) -> own.get(i, j) / scale[i] / scale[j], part.length);
        if (!(scaled.least() >= -ROUNDING * Math.abs(scaled.largest()))) {
            throw new InvalidInputException("The quadratic form is not convex: its matrix is not positive semidefinite "
                    + "on the rows that are joined to row " + part[0]);
        }
        double[][] factor = scaled.factor(Rounding.gamma(part.length));
        for (int i = 0; i < part.length; i++) {
            for (int k = 0; k < factor[i].length; k++) {
                root.add(q.at(part[k], part[i]), Table.ONE, 0, scale[i] * factor[i][k]);
            }
        }
    }
}
