package org.chordwise;

import org.chordwise.linalg.arrays.Doubles;

/**
 * The six DIMACS errors, on the problem as it was given. F(X) is the vector of the Fk • X, Fᵀz is Σ z_k Fk,
 * ‖F0‖∞ is the largest entry of F0, and p and d are the two objectives.
 *
 * @param primalResidual ‖F(X) − c‖ / (1 + ‖c‖∞)
 * @param primalCone max(0, −λmin(X)) / (1 + ‖c‖∞)
 * @param dualResidual ‖Fᵀz − F0 − Y‖ / (1 + ‖F0‖∞)
 * @param dualCone max(0, −λmin(Y)) / (1 + ‖F0‖∞)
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
    /** Returns the errors in their usual order. */
    public double[] toArray() {
        return new double[] {primalResidual, primalCone, dualResidual, dualCone, gap, complementarity};
    }

    /** Returns the largest magnitude. */
    public double largest() {
        return Doubles.largestMagnitude(toArray());
    }
}
