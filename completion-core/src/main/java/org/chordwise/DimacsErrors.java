package org.chordwise;

import org.chordwise.linalg.arrays.Doubles;

/**
 * The six DIMACS errors, on the problem as it was given. With the objectives p and d:
 *
 * @param primalResidual ‖A(X) − b‖ / (1 + ‖b‖∞)
 * @param primalCone max(0, −λmin(X)) / (1 + ‖b‖∞)
 * @param dualResidual ‖Aᵀz − C − Y‖ / (1 + ‖C‖∞)
 * @param dualCone max(0, −λmin(Y)) / (1 + ‖C‖∞)
 * @param gap how far d lies beyond p, over 1 + |p| + |d|; negative where the residuals let them cross
 * @param complementarity X • Y / (1 + |p| + |d|)
 */
public record DimacsErrors(
        double primalResidual,
        double primalCone,
        double dualResidual,
        double dualCone,
        double gap,
        double complementarity) {
    /** The errors in their usual order. */
    public double[] toArray() {
        return new double[] {primalResidual, primalCone, dualResidual, dualCone, gap, complementarity};
    }

    /** The largest magnitude. */
    public double largest() {
        return Doubles.largestMagnitude(toArray());
    }
}
