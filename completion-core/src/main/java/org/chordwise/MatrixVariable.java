package org.chordwise;

/** A symmetric positive semidefinite matrix of unknowns. */
public final class MatrixVariable extends Variable {
    MatrixVariable(int block, int order) {
        super(block, order);
    }
}
