package org.chordwise.spi.model;

import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.dense.PositivePart;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.IntervalMatrix;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.linalg.symmetric.SymmetricMatrix;

/**
 * The set that one block of X must lie in. The same block of Y lies in its dual. A point of any cone is written as a
 * symmetric matrix, and a vector as a diagonal one; how a method stores it is no concern of the cone's.
 */
public enum Cone {
    /** Vectors of any sign. The dual cone holds only 0. */
    FREE {
        @Override
        public int degree(int order) {
            return 0;
        }

        @Override
        public double identity(int row, int column) {
            return 0;
        }

        @Override
        public int coupledOrder(int order) {
            return Math.min(1, order);
        }

        @Override
        public Cone ofLoneVertex() {
            return FREE;
        }

        @Override
        public SymmetricMatrix project(Lookup point, int order, Arena scratch) {
            return DiagonalMatrix.of(order, v -> point.get(v, v));
        }

        @Override
        public Evidence examineDual(IntervalMatrix y) {
            return y.isZero() ? Evidence.PROVED : Evidence.NONE;
        }
    },

    /** Vectors with no negative entry. The cone is its own dual. */
    NONNEGATIVE {
        @Override
        public int coupledOrder(int order) {
            return Math.min(1, order);
        }

        @Override
        public SymmetricMatrix project(Lookup point, int order, Arena scratch) {
            return DiagonalMatrix.of(order, v -> Math.max(0, point.get(v, v)));
        }

        @Override
        public Evidence examineDual(IntervalMatrix y) {
            return y.diagonalAllows() ? Evidence.PROVED : Evidence.NONE;
        }
    },

    /** Symmetric matrices with no negative eigenvalue. The cone is its own dual. */
    SEMIDEFINITE {
        @Override
        public int coupledOrder(int order) {
            return order;
        }

        @Override
        public SymmetricMatrix project(Lookup point, int order, Arena scratch) {
            return PositivePart.of(point, order, scratch);
        }

        @Override
        public Evidence examineDual(IntervalMatrix y) {
            return !y.diagonalAllows() ? Evidence.NONE : y.isDominant() ? Evidence.PROVED : Evidence.NEEDS_FACTOR;
        }
    };

    /** What the entries of a point show, with their rounding errors, of its being in a cone. */
    public enum Evidence {
        /** It is inside. */
        PROVED,
        /** It is inside if a verified Cholesky factorisation succeeds. */
        NEEDS_FACTOR,
        /** It may be outside. */
        NONE
    }

    /** The degree ν of the barrier: X • Y = νμ on the central path. It is the inner product of the identity with itself. */
    public int degree(int order) {
        return order;
    }

    /** An entry of the identity, the point in the middle of both the cone and its dual. */
    public double identity(int row, int column) {
        return row == column ? 1 : 0;
    }

    /** The most vertices that one condition ties together. Where it is 1, a point has no entries off its diagonal. */
    public abstract int coupledOrder(int order);

    /** The cone that is left for a vertex which no data join to another. */
    public Cone ofLoneVertex() {
        return NONNEGATIVE;
    }

    /**
     * How the cone may be scaled: X becomes D X D, for a positive diagonal D in which each vertex has the same scale as
     * the vertex that is returned. The cones so far let every vertex have its own.
     */
    public int scaledLike(int vertex) {
        return vertex;
    }

    /** The point of the cone that is nearest in the Frobenius norm. */
    public abstract SymmetricMatrix project(Lookup point, int order, Arena scratch);

    /** Whether a block of Y is provably in the dual cone. */
    public abstract Evidence examineDual(IntervalMatrix y);
}
