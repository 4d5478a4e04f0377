package org.chordwise;

import org.chordwise.spi.model.Cone;

/** A vector of unknowns, all nonnegative or all free. */
public final class VectorVariable extends Variable {
    VectorVariable(int block, int length, Cone cone) {
        super(block, length, cone);
    }
}
