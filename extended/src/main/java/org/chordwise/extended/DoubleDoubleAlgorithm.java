package org.chordwise.extended;

import org.chordwise.Precision;

/** The interior-point method with about 32 digits. */
public final class DoubleDoubleAlgorithm extends ExtendedAlgorithm {
    /** For the service loader. */
    public DoubleDoubleAlgorithm() {
        super(Precision.DOUBLE_DOUBLE);
    }
}
