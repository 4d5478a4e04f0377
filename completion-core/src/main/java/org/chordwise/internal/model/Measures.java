package org.chordwise.internal.model;

import org.chordwise.DimacsErrors;
import org.chordwise.internal.util.Doubles;

/** The objectives of a point, the norms of its two residuals, and X • Y. */
public record Measures(
        double primalObjective,
        double dualObjective,
        double primalResidual,
        double dualResidual,
        double complementarity) {
    /** What the DIMACS errors divide the residuals by: 1 + ‖b‖∞ and 1 + ‖C‖∞, of the user's problem. */
    public record Scales(double primal, double dual) {
        public static Scales of(Sdp sdp) {
            return new Scales(1 + Doubles.largestMagnitude(sdp.rhs), 1 + sdp.largestCost());
        }
    }

    public double gapScale() {
        return 1 + Math.abs(primalObjective) + Math.abs(dualObjective);
    }

    /** The two cone errors are zero, because X and Y are kept only once they have been factored. */
    public DimacsErrors errors(Scales scales) {
        return new DimacsErrors(
                primalResidual / scales.primal(),
                0,
                dualResidual / scales.dual(),
                0,
                (dualObjective - primalObjective) / gapScale(),
                complementarity / gapScale());
    }
}
