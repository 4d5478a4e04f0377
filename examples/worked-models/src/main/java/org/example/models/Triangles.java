package org.example.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chordwise.modelling.MatrixExpr;
import org.chordwise.modelling.ScalarExpr;

/** Separates the triangle inequalities of max-cut: s_i s_j X_ij + s_i s_k X_ik + s_j s_k X_jk ≥ −1, for any signs s. */
public final class Triangles {
    /** A violation below this may be the solver's tolerance. */
    private static final double NOTICEABLE = 1e-3;

    /** The signs of X_ij and X_ik decide that of X_jk. */
    record Triangle(int i, int j, int k, int ij, int ik, double sum) {}

    private Triangles() {}

    /** The left sides of the inequalities that a value of X violates most. */
    public static List<ScalarExpr> mostViolated(MatrixExpr x, double[][] value, int count) {
        return mostViolated(value, count).stream()
                .map(t -> x.get(t.i, t.j)
                        .times(t.ij)
                        .plus(x.get(t.i, t.k).times(t.ik))
                        .plus(x.get(t.j, t.k).times(t.ij * t.ik)))
                .toList();
    }

    static List<Triangle> mostViolated(double[][] value, int count) {
        List<Triangle> violated = new ArrayList<>();
        for (int i = 0; i < value.length; i++) {
            for (int j = 0; j < i; j++) {
                for (int k = 0; k < j; k++) {
                    for (int signs = 0; signs < 4; signs++) {
                        int ij = signs % 2 == 0 ? 1 : -1;
                        int ik = signs < 2 ? 1 : -1;
                        double sum = ij * value[i][j] + ik * value[i][k] + ij * ik * value[j][k];
                        if (sum < -1 - NOTICEABLE) {
                            violated.add(new Triangle(i, j, k, ij, ik, sum));
                        }
                    }
                }
            }
        }
        return violated.stream()
                .sorted(Comparator.comparingDouble(Triangle::sum))
                .limit(count)
                .toList();
    }
}
