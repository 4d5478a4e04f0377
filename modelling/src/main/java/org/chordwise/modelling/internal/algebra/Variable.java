package org.chordwise.modelling.internal.algebra;

/**
 * A named array of unknowns, with a key for each position, from the first on. A symmetric matrix uses only those of its lower triangle.
 * A Hermitian one has its real part there, and Im X[i, j], for i &gt; j, at (j, i).
 *
 * @param semidefinite whether it was declared so
 */
public record Variable(String name, Kind kind, long firstKey, int rows, int columns, boolean semidefinite) {
    public enum Kind {
        SCALAR,
        VECTOR,
        MATRIX,
        SYMMETRIC,
        HERMITIAN
    }

    /** Whether the unknown is never negative, since it is on the diagonal of a semidefinite matrix. */
    public boolean isOnSemidefiniteDiagonal(long key) {
        return semidefinite && (key - firstKey) % (columns + 1L) == 0;
    }

    String nameOf(long key) {
        long i = (key - firstKey) / columns;
        long j = (key - firstKey) % columns;
        return switch (kind) {
            case SCALAR -> name;
            case VECTOR -> name + "[" + i + "]";
            case MATRIX, SYMMETRIC -> name + "[" + i + "," + j + "]";
            case HERMITIAN -> i >= j ? "Re " + name + "[" + i + "," + j + "]" : "Im " + name + "[" + j + "," + i + "]";
        };
    }
}
