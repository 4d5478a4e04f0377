package org.chordwise.linalg.symmetric;

import java.util.function.IntUnaryOperator;

/** Receives the parts of a matrix that decide whether it is semidefinite. Between parts that share no vertex it is 0, or free. */
public interface Pieces {
    /** A clique of the chordal pattern. The matrix has a semidefinite completion if it is semidefinite on each. */
    void clique(int[] vertices);

    /** A part V Vᵀ, which is semidefinite. Its entries, as they are read, have been rounded so many times. */
    void product(int[] vertices, int roundings);

    /** Renames the vertices, and counts further roundings, before passing the parts to this. */
    default Pieces through(IntUnaryOperator name, int further) {
        Pieces target = this;
        return new Pieces() {
            @Override
            public void clique(int[] vertices) {
                target.clique(renamed(vertices));
            }

            @Override
            public void product(int[] vertices, int roundings) {
                target.product(renamed(vertices), roundings + further);
            }

            private int[] renamed(int[] vertices) {
                int[] renamed = new int[vertices.length];
                for (int k = 0; k < renamed.length; k++) {
                    renamed[k] = name.applyAsInt(vertices[k]);
                }
                return renamed;
            }
        };
    }
}
