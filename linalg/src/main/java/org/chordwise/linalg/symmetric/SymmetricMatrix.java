package org.chordwise.linalg.symmetric;

import java.util.random.RandomGenerator;

/** A symmetric matrix that is known on a chordal pattern, from which its other entries follow. */
public interface SymmetricMatrix extends Lookup {
    /** Visits the chordal pattern, zeros included. */
    void forEachOnPattern(EntrySink sink);

    /** Visits every entry that can differ from zero, without holding them all. */
    void forEachEntry(EntrySink sink);

    /** A Gaussian vector with this covariance, which must be positive semidefinite. */
    double[] sample(RandomGenerator random);

    /** An upper bound on −λmin, over the cliques. It is 0 for a matrix that was factored as it stands. */
    default double negativity() {
        return 0;
    }

    /** Visits the parts that a proof has to examine. A vertex in none of them has only zeros. */
    void forEachPiece(Pieces pieces);

    /** Whether an entry is fixed by those parts, and does not come from a completion that was computed. */
    default boolean fixes(int row, int column) {
        return true;
    }
}
