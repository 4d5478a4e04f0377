package org.chordwise;

import org.chordwise.spi.model.Cone;

/** A symmetric positive semidefinite matrix of unknowns. */
public final class MatrixVariable extends Variable {
    MatrixVariable(int block, int order) {
        super(block, order, Cone.SEMIDEFINITE);
    }
}
