package org.chordwise.extended;

import org.chordwise.Precision;

/** The interior-point method with about 64 digits. */
public final class QuadDoubleAlgorithm extends ExtendedAlgorithm {
    /** For the service loader. */
    public QuadDoubleAlgorithm() {
        super(Precision.QUAD_DOUBLE);
    }
}
