package org.chordwise.testproblems;

import java.util.Arrays;
import java.util.Random;
import org.chordwise.Constraint;
import org.chordwise.MatrixVariable;
import org.chordwise.Problem;

/** Small problems on which a plain interior-point run stalls, each for a reason that real problems have. */
final class HardProblems {
    private HardProblems() {}

    /**
     * The quadratic assignment problem of n items, relaxed. Row 1 + ni + j of X says that item i is at place j. The sums
     * over items and places force X to be singular, so the primal has no interior.
     */
    static Problem assignment(int n, long seed) {
        Random random = new Random(seed);
        int[][] flow = symmetric(n, random);
        int[][] distance = symmetric(n, random);
        Problem.Builder model = Problem.minimize();
        MatrixVariable x = model.semidefinite(1 + n * n);
        model.equalTo(1).add(1, x, 0, 0);
        for (int u = 0; u < n * n; u++) {
            model.equalTo(0).add(1, x, 1 + u, 1 + u).add(-1, x, 0, 1 + u);
            for (int v = 0; v < u; v++) {
                if (u / n == v / n || u % n == v % n) {
                    model.equalTo(0).add(1, x, 1 + u, 1 + v);
                } else {
                    model.objective().add(2.0 * flow[u / n][v / n] * distance[u % n][v % n], x, 1 + u, 1 + v);
                }
            }
        }
        for (int i = 0; i < n; i++) {
            Constraint item = model.equalTo(1);
            Constraint place = model.equalTo(1);
            for (int j = 0; j < n; j++) {
                item.add(1, x, 0, 1 + n * i + j);
                place.add(1, x, 0, 1 + n * j + i);
            }
        }
        return model.build();
    }

    private static int[][] symmetric(int n, Random random) {
        int[][] matrix = new int[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i][j] = random.nextInt(10);
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    /**
     * The least gain γ from w to cᵀx of x' = Ax + bu + ew, under a feedback u = K x that costs nothing. The best K is
     * infinite, so the optimum is not attained. The multipliers are γ, Q ⪰ 0 and the row W = KQ, with
     *
     * <pre>[−AQ − QAᵀ − bW − Wᵀbᵀ, e, Qc;  eᵀ, γ, 0;  cᵀQ, 0, γ] ⪰ 0</pre>
     */
    static Problem cheapControl(int n, long seed) {
        Random random = new Random(seed);
        double[][] a = new double[n][];
        Arrays.setAll(a, i -> random.doubles(n, -1, 1).toArray());
        double[] b = random.doubles(n, -1, 1).toArray();
        double[] c = random.doubles(n, -1, 1).toArray();
        Problem.Builder model = Problem.maximize();
        MatrixVariable gain = model.semidefinite(n + 2);
        MatrixVariable positive = model.semidefinite(n);
        model.equalTo(1).add(1, gain, n, n).add(1, gain, n + 1, n + 1);
        for (int i = 0; i < n; i++) {
            model.objective().add(2 * random.nextDouble(-1, 1), gain, i, n);
            Constraint w = model.equalTo(0);
            for (int k = 0; k < n; k++) {
                w.add(-2 * b[k], gain, k, i);
            }
            for (int j = 0; j <= i; j++) {
                // The entry Q_ij stands for e_i e_jᵀ + e_j e_iᵀ.
                Constraint q = model.equalTo(0).add(2, positive, i, j);
                q.add(2 * c[j], gain, i, n + 1).add(2 * c[i], gain, j, n + 1);
                for (int k = 0; k < n; k++) {
                    q.add(-2 * a[k][i], gain, k, j).add(-2 * a[k][j], gain, k, i);
                }
            }
        }
        return model.build();
    }

    /** The least X_nn where X_00 = 1 and X_(k+1)(k+1) ≥ X_kk times a factor: factor^n, from data no larger than the factor. */
    static Problem growing(int n, double factor) {
        Problem.Builder model = Problem.minimize();
        MatrixVariable x = model.semidefinite(n + 1);
        model.equalTo(1).add(1, x, 0, 0);
        for (int k = 0; k < n; k++) {
            model.equalTo(0).add(1, x, k, k + 1).add(-Math.sqrt(factor), x, k, k);
        }
        model.objective().add(1, x, n, n);
        return model.build();
    }
}
