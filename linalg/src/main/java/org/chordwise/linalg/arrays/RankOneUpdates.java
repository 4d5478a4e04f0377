package org.chordwise.linalg.arrays;

import java.util.ArrayList;
import java.util.List;

/**
 * The inverse of I + Σ p pᵀ, as a product form: T_1 … T_k D T_kᵀ … T_1ᵀ, where each T is the identity plus the part of a
 * matrix p βᵀ below the diagonal. Unlike Woodbury's formula it subtracts no large and nearly equal numbers, so it stays
 * accurate however long the p are.
 */
public final class RankOneUpdates {
    private final double[] diagonal;
    private final List<double[]> columns = new ArrayList<>();
    private final List<double[]> multipliers = new ArrayList<>();

    public RankOneUpdates(int order) {
        diagonal = Doubles.filled(order, 1);
    }

    /** Adds one term, and keeps the array. With t_0 = 1: t_j = t_(j−1) + p_j²/d_j, β_j = p_j/(d_j t_j), d_j ← d_j t_j/t_(j−1). */
    public void add(double[] p) {
        forward(p);
        double[] beta = new double[p.length];
        double t = 1;
        for (int j = 0; j < p.length; j++) {
            double next = t + p[j] * p[j] / diagonal[j];
            beta[j] = p[j] / (diagonal[j] * next);
            diagonal[j] *= next / t;
            t = next;
        }
        columns.add(p);
        multipliers.add(beta);
    }

    /** Overwrites v with the inverse times v. */
    public void solve(double[] v) {
        if (columns.isEmpty()) {
            return;
        }
        forward(v);
        for (int j = 0; j < v.length; j++) {
            v[j] /= diagonal[j];
        }
        for (int k = columns.size() - 1; k >= 0; k--) {
            double[] p = columns.get(k);
            double[] beta = multipliers.get(k);
            double sum = 0;
            for (int j = v.length - 1; j >= 0; j--) {
                v[j] -= beta[j] * sum;
                sum += p[j] * v[j];
            }
        }
    }

    private void forward(double[] v) {
        for (int k = 0; k < columns.size(); k++) {
            double[] p = columns.get(k);
            double[] beta = multipliers.get(k);
            double sum = 0;
            for (int j = 0; j < v.length; j++) {
                v[j] -= p[j] * sum;
                sum += beta[j] * v[j];
            }
        }
    }
}
