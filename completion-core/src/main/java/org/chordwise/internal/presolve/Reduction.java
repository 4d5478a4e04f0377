package org.chordwise.internal.presolve;

import org.chordwise.internal.model.Guess;
import org.chordwise.internal.model.Point;
import org.chordwise.internal.model.Sdp;

/** A reversible step from one problem to another. */
public interface Reduction {
    Sdp reduced();

    /** The point of the original problem. A ray solves the equations with b and C taken as zero. */
    Point restore(Point point, boolean ray);

    /** A start for the reduced problem. */
    Guess reduce(Guess guess);
}
