package org.chordwise.testproblems;

import org.chordwise.InvalidInputException;

/** The P × Q grid graph. Vertex v is in row v mod P, and edges run along both axes. */
final class Lattice {
    /** Receives an edge, lower vertex first. */
    @FunctionalInterface
    interface EdgeVisitor {
        void visit(int u, int v);
    }

    /** Far more than fits in memory, and small enough that no count overflows. */
    private static final long MOST_VERTICES = 50_000_000;

    private final int p;
    final int vertices;

    Lattice(int p, int q) {
        if (p < 1 || q < 1 || (long) p * q > MOST_VERTICES) {
            throw new InvalidInputException("The sizes must be at least 1, with a product of at most " + MOST_VERTICES
                    + ", and are " + p + " and " + q);
        }
        this.p = p;
        vertices = p * q;
    }

    void forEachEdge(EdgeVisitor visitor) {
        for (int v = 0; v < vertices; v++) {
            if ((v + 1) % p != 0) {
                visitor.visit(v, v + 1);
            }
            if (v + p < vertices) {
                visitor.visit(v, v + p);
            }
        }
    }
}
