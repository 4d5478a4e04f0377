package org.chordwise.internal.model;

import java.util.random.RandomGenerator;

/** A block of X: positive semidefinite, and known on a chordal pattern from which the rest follows. */
public interface PrimalMatrix extends Lookup {
    /** Visits the chordal pattern, zeros included. */
    void forEachOnPattern(EntrySink sink);

    /** Visits every entry that can differ from zero, without holding them all. */
    void forEachEntry(EntrySink sink);

    /** A Gaussian vector with this covariance. */
    double[] sample(RandomGenerator random);

    /** An upper bound on −λmin, over the cliques. It is 0 for a matrix that was factored as it stands. */
    default double negativity() {
        return 0;
    }
}
