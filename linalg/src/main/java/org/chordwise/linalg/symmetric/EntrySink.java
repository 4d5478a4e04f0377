package org.chordwise.linalg.symmetric;

/** Receives entries of a symmetric matrix, each once, from either triangle. */
@FunctionalInterface
public interface EntrySink {
    void accept(int row, int column, double value);

    /** A sink that renames the vertices before passing entries to this one. */
    default EntrySink through(int[] vertices) {
        return (row, column, value) -> accept(vertices[row], vertices[column], value);
    }
}
