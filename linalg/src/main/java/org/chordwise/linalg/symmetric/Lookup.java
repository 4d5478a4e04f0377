package org.chordwise.linalg.symmetric;

/** A symmetric matrix that can be read at any entry. */
@FunctionalInterface
public interface Lookup {
    Lookup ZERO = (row, column) -> 0;

    double get(int row, int column);

    /** The submatrix on the given vertices. */
    default Lookup restricted(int[] vertices) {
        return (row, column) -> get(vertices[row], vertices[column]);
    }
}
