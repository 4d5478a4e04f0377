package org.chordwise;

/** A symmetric positive semidefinite matrix of unknowns. */
public final class MatrixVariable extends Variable {
    MatrixVariable(Object owner, int block, int order) {
        super(owner, block, order);
    }
}
