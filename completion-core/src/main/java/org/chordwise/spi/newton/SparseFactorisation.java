package org.chordwise.spi.newton;

/** The Cholesky factorisation of a sparse matrix whose pattern is fixed, and whose values change. */
public interface SparseFactorisation extends AutoCloseable {
    /** Factors the values as they stand. Returns false if they are not positive definite. */
    boolean factor();

    double[] solve(double[] rhs);

    @Override
    void close();
}
