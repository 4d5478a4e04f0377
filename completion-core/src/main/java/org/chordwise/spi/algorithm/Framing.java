package org.chordwise.spi.algorithm;

import org.chordwise.DimacsErrors;

/**
 * How the problem that is solved stands to the model that the user wrote. Both have the same optimum, but for the constant.
 *
 * @param constant what the model's objective has beyond the problem's
 * @param exchanged whether the problem is the model's dual, so that its X proves the model's bound
 */
public record Framing(double constant, boolean exchanged) {
    /** That of a problem which is the user's own. */
    public static final Framing NONE = new Framing(0, false);

    /** The errors of a point as those of the dual. */
    public static DimacsErrors exchanged(DimacsErrors errors) {
        return new DimacsErrors(
                errors.dualResidual(),
                errors.dualCone(),
                errors.primalResidual(),
                errors.primalCone(),
                errors.gap(),
                errors.complementarity());
    }
}
