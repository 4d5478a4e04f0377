package org.chordwise.linalg;

import java.util.stream.IntStream;
import org.chordwise.linalg.symmetric.Lookup;

/** Textbook dense matrices, sharing no code with the kernels that are tested against them. */
public final class Plain {
    private Plain() {}

    public static double[][] times(double[][] a, double[][] b) {
        double[][] c = new double[a.length][b[0].length];
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < b.length; k++) {
                for (int j = 0; j < b[0].length; j++) {
                    c[i][j] += a[i][k] * b[k][j];
                }
            }
        }
        return c;
    }

    public static double[][] plus(double[][] a, double scale, double[][] b) {
        double[][] c = new double[a.length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                c[i][j] = a[i][j] + scale * b[i][j];
            }
        }
        return c;
    }

    /** Gauss–Jordan, which needs no pivoting on a positive definite matrix. */
    public static double[][] inverse(double[][] definite) {
        double[][] a = plus(definite, 0, definite);
        for (int k = 0; k < a.length; k++) {
            double pivot = a[k][k];
            a[k][k] = 1;
            for (int j = 0; j < a.length; j++) {
                a[k][j] /= pivot;
            }
            for (int i = 0; i < a.length; i++) {
                if (i != k) {
                    double multiple = a[i][k];
                    a[i][k] = 0;
                    for (int j = 0; j < a.length; j++) {
                        a[i][j] -= multiple * a[k][j];
                    }
                }
            }
        }
        return a;
    }

    /** Whether elimination meets only positive pivots. */
    public static boolean positiveDefinite(double[][] symmetric) {
        double[][] a = plus(symmetric, 0, symmetric);
        for (int k = 0; k < a.length; k++) {
            if (!(a[k][k] > 0)) {
                return false;
            }
            for (int i = k + 1; i < a.length; i++) {
                for (int j = k + 1; j < a.length; j++) {
                    a[i][j] -= a[i][k] * a[k][j] / a[k][k];
                }
            }
        }
        return true;
    }

    public static double[][] of(int order, Lookup matrix) {
        double[][] a = new double[order][order];
        for (int j = 0; j < order; j++) {
            for (int i = 0; i < order; i++) {
                a[i][j] = matrix.get(i, j);
            }
        }
        return a;
    }

    public static double dot(double[][] a, double[][] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> IntStream.range(0, a.length)
                        .mapToDouble(j -> a[i][j] * b[i][j])
                        .sum())
                .sum();
    }
}
