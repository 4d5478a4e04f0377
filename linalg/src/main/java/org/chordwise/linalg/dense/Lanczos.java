package org.chordwise.linalg.dense;

import java.util.SplittableRandom;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;

/** The longest step α with I + α S ⪰ 0, from the Lanczos estimate of the smallest eigenvalue of S. */
public final class Lanczos {
    private static final int FEWEST_STEPS = 6;
    private static final int MOST_STEPS = 50;

    /** A step goes at most 99% of the way, and a factorisation confirms it. */
    private static final double ACCURACY = 5e-3;

    /** A symmetric linear map. */
    @FunctionalInterface
    public interface Operator {
        /** Sets result = S v. It may overwrite v. */
        void apply(Vector v, Vector result);
    }

    private Lanczos() {}

    public static double longestStep(int order, Operator operator, double cap, Arena scratch) {
        Vector current = scratch.vector(order);
        Vector previous = scratch.zeros(order);
        Vector argument = scratch.vector(order);
        Vector next = scratch.vector(order);
        SplittableRandom random = new SplittableRandom(order);
        for (int k = 0; k < order; k++) {
            current.set(k, random.nextDouble() - 0.5);
        }
        current.scale(1 / Math.sqrt(current.dot(current)));
        double[] diagonal = new double[MOST_STEPS];
        double[] beside = new double[MOST_STEPS + 1];
        for (int steps = 1; ; steps++) {
            argument.copyFrom(current);
            operator.apply(argument, next);
            diagonal[steps - 1] = next.dot(current);
            next.addScaled(-diagonal[steps - 1], current);
            next.addScaled(-beside[steps - 1], previous);
            beside[steps] = Math.sqrt(next.dot(next));
            if (!Double.isFinite(beside[steps])) {
                return 0;
            }
            boolean exhausted =
                    steps == Math.min(order, MOST_STEPS) || beside[steps] <= 1e-12 * Math.abs(diagonal[steps - 1]);
            if (exhausted || steps >= FEWEST_STEPS) {
                double ritz = smallestEigenvalue(diagonal, beside, steps);
                double error = beside[steps] * lastComponent(diagonal, beside, steps, ritz);
                boolean clearOfCap = error - ritz < 0.9 / cap && error < 0.1 / cap;
                if (exhausted || clearOfCap || error <= 2 * ACCURACY * Math.max(-ritz, 1 / cap)) {
                    return 1 / Math.max(1 / cap, -ritz + Math.min(error, ACCURACY * Math.abs(ritz)));
                }
            }
            previous.copyFrom(current);
            current.copyFrom(next);
            current.scale(1 / beside[steps]);
        }
    }

    /** Bisection on whether T − λI is positive definite. The result lies just below the eigenvalue. */
    private static double smallestEigenvalue(double[] diagonal, double[] beside, int n) {
        double high = diagonal[0];
        double low = high;
        for (int k = 0; k < n; k++) {
            low = Math.min(low, diagonal[k] - 1.01 * (beside[k] + beside[k + 1]) - 1e-9);
        }
        for (int halving = 0; halving < 200 && high - low > 1e-11 * (1 + Math.abs(high)); halving++) {
            double middle = (low + high) / 2;
            double pivot = 1;
            for (int k = 0; k < n && pivot > 0; k++) {
                pivot = diagonal[k] - middle - beside[k] * beside[k] / pivot;
            }
            if (pivot > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The last entry of T's unit eigenvector is |d′(λ)|^(−1/2), where d is the last pivot of T − λI. */
    private static double lastComponent(double[] diagonal, double[] beside, int n, double eigenvalue) {
        double pivot = 1;
        double slope = 0;
        for (int k = 0; k < n; k++) {
            double ratio = beside[k] / pivot;
            slope = 1 + ratio * ratio * slope;
            pivot = diagonal[k] - eigenvalue - beside[k] * ratio;
        }
        return 1 / Math.sqrt(slope);
    }
}
