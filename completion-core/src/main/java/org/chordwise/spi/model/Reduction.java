package org.chordwise.spi.model;

import java.util.Optional;

/** A reversible step from one problem to a smaller or better-posed one. */
public interface Reduction {
    /** The problem that the step leads to. */
    Sdp reduced();

    /** The point of the original problem. A ray solves the equations with c and F0 taken as zero. */
    Point restore(Point point, boolean ray);

    /** A start for the reduced problem, unless a point of the original one does not determine it. */
    Optional<Guess> reduce(Guess guess);
}
