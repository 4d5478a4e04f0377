package org.chordwise.internal.proof;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.chordwise.chordal.Permutations;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.arrays.SparseMatrix;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.SparseGram;
import org.jspecify.annotations.Nullable;

/**
 * Equations A v = b with independent rows, and how far a given v is from their exact solutions. Distance is ‖S⁻¹ Δv‖, for a
 * diagonal scale S. With G = A S² Aᵀ, the shortest Δv that removes a miss r has the squared length rᵀ G⁻¹ r. That is at most
 * Σ r_k² / G_kk over λ, once a factorisation has shown G ⪰ λ Diag(G).
 */
final class LinearEquations {
    /** Each failed factorisation is followed by one that asks for this much less. */
    private static final double RETREAT = 1e-2;

    /** After so many steps of inverse iteration, the estimate of λ is mostly within a factor of 2. */
    private static final int INVERSE_STEPS = 4;

    /** No square of a row's length may come near an underflow or an overflow. */
    private static final double EXTREME = 1e200;

    private final SparseMatrix a;

    private final double[] scale;
    private final SparseMatrix scaled;
    private final SparseGram gram;
    private final Allowance allowance;

    /** What inverse iteration has found of λ, which is a little too large. */
    private double estimate = Double.NaN;

    private LinearEquations(SparseMatrix a, double[] scale, SparseMatrix scaled, SparseGram gram, Allowance allowance) {
        this.allowance = allowance;
        this.a = a;

        this.scale = scale;
        this.scaled = scaled;
        this.gram = gram;
    }

    /** Returns null if forming and factoring G would cost more than is allowed. */
    static @Nullable LinearEquations of(SparseMatrix a, double[] scale, Allowance allowance) {
        SparseMatrix scaled = a.select(Permutations.identity(a.rows()));
        for (int e = 0; e < scaled.value.length; e++) {
            scaled.value[e] *= scale[scaled.column[e]];
        }
        SparseMatrix transposed = scaled.transposed();
        double products = transposed.products() - scaled.value.length;
        double entries = Math.min(products, (double) a.rows() * a.rows()) / 2;
        // Each entry of G is listed, renamed and ordered, which takes far longer than a product.
        if (!allowance.spend(KernelCosts.ELEMENT * (products / 2 + 50 * entries), 64 * entries)) {
            return null;
        }
        SparseGram gram = new SparseGram(scaled, transposed, new double[a.rows()]);
        return allowance.covers(gram.factorSeconds(), gram.bytes())
                ? new LinearEquations(a, scale, scaled, gram, allowance)
                : null;
    }

    private @Nullable UnaryOperator<double[]> factor(double share, Arena arena, Worker worker) {
        return allowance.spend(gram.factorSeconds(), gram.bytes()) ? gram.factor(share, arena, worker) : null;
    }

    /** G⁻¹, or null. Its solves cost far less than the factorisations that a blind search for λ would take. */
    private @Nullable UnaryOperator<double[]> factorAndEstimate(Arena arena, Worker worker) {
        UnaryOperator<double[]> inverse = factor(0, arena, worker);
        double[] lengths = new double[a.rows()];
        Arrays.setAll(lengths, k -> Math.sqrt(squaredLength(k)));
        double[] v = new SplittableRandom(0).doubles(lengths.length, -1, 1).toArray();
        estimate = 0;
        for (int step = 0; inverse != null && step < INVERSE_STEPS; step++) {
            v = Doubles.times(inverse.apply(Doubles.times(Doubles.scaled(1 / Doubles.norm(v), v), lengths)), lengths);
            estimate = Math.min(1, 1 / Doubles.norm(v));
        }
        return inverse;
    }

    private double squaredLength(int row) {
        double squared = 0;
        for (int e = a.start[row]; e < a.start[row + 1]; e++) {
            squared += scaled.value[e] * scaled.value[e];
        }
        return squared;
    }

    /** The nearest solution to v, as well as floating point finds it. */
    double[] projected(double[] v, double[] rhs, Worker worker) {
        double[] projected = v.clone();
        try (Arena arena = new Arena()) {
            UnaryOperator<double[]> inverse = factorAndEstimate(arena, worker);
            for (int round = 0; inverse != null && round < 2; round++) {
                double[] miss = rhs.clone();
                Doubles.addScaled(miss, -1, a.times(projected));
                double[] step = new double[v.length];
                scaled.addTransposed(1, inverse.apply(miss), step);
                Doubles.addScaled(projected, 1, Doubles.times(step, scale));
            }
        }
        return projected;
    }

    /** A proved bound on the distance of a solution from a vector that misses the equations by at most so much, or ∞. */
    double distance(double[] misses, Worker worker) {
        double sum = 0;
        int longest = 0;
        for (int k = 0; k < a.rows(); k++) {
            double miss = misses[k];
            double squared = squaredLength(k);
            if (!(squared > 1 / EXTREME && squared < EXTREME) && (miss != 0 || !isUnmoved(k))) {
                return Double.POSITIVE_INFINITY;
            }
            sum += miss == 0 ? 0 : (miss / squared) * miss + Double.MIN_NORMAL;
            longest = Math.max(longest, a.size(k));
        }
        return sum == 0 ? 0 : Rounding.SAFETY * Math.sqrt(sum / leastEigenvalue(longest, worker));
    }

    private boolean isUnmoved(int row) {
        return Arrays.stream(a.column, a.start[row], a.start[row + 1]).allMatch(column -> scale[column] == 0);
    }

    /**
     * A proved λ, or 0. Scaled to a unit diagonal, each entry of G errs by at most γ(longest row + 8) as it is formed, and by
     * γ(m + 4) in a factorisation that succeeds. So all of that moves an eigenvalue by at most m times their sum.
     */
    private double leastEigenvalue(int longestRow, Worker worker) {
        double error = a.rows() * Rounding.gamma(longestRow + a.rows() + 12.0);
        if (Double.isNaN(estimate)) {
            if (isAtLeast(0.5, worker)) {
                return Math.max(0, 0.5 - error);
            }
            try (Arena arena = new Arena()) {
                var unused = factorAndEstimate(arena, worker);
            }
        }
        double least = 2 * error;
        for (double share = estimate / 3; estimate >= least; share *= RETREAT) {
            if (isAtLeast(Math.max(least, share), worker)) {
                return Math.max(least, share) - error;
            }
            if (share <= least) {
                break;
            }
        }
        return 0;
    }

    /** Whether G − share · Diag(G) can be factored. */
    private boolean isAtLeast(double share, Worker worker) {
        try (Arena arena = new Arena()) {
            return factor(-share, arena, worker) != null;
        }
    }
}
