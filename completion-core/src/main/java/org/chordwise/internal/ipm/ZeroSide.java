package org.chordwise.internal.ipm;

import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Sdp;

/**
 * The side of a problem for which 0 is optimal, as soon as the other side is feasible. Such a problem only asks for a
 * feasible point, and mostly has no interior. The loop's own iterate then needs twice the digits that it would alone.
 */
enum ZeroSide {
    NEITHER,
    /** c = 0, so X = 0 is feasible. */
    PRIMAL,
    /** F0 = 0, so z = 0 and Y = 0 are feasible. */
    DUAL;

    static ZeroSide of(Sdp sdp) {
        return sdp.largestCost() == 0 ? DUAL : Doubles.largestMagnitude(sdp.rhs) == 0 ? PRIMAL : NEITHER;
    }

    /** The measures of an iterate with this side set to 0. */
    Measures measures(Measures own) {
        return switch (this) {
            case NEITHER -> own;
            case PRIMAL -> new Measures(own.dualObjective(), own.dualObjective(), 0, own.dualResidual(), 0);
            case DUAL -> new Measures(own.primalObjective(), own.primalObjective(), own.primalResidual(), 0, 0);
        };
    }

    Point point(Sdp sdp, Point own) {
        return switch (this) {
            case NEITHER -> own;
            case PRIMAL -> new Point(own.z, Point.zero(sdp).x, own.y);
            case DUAL -> new Point(Point.zero(sdp).z, own.x, Point.zero(sdp).y);
        };
    }
}
