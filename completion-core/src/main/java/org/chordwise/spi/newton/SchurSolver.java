package org.chordwise.spi.newton;

import org.chordwise.linalg.parallel.Worker;

/** Forms and factors the Schur complement B of the current iterate, and solves B dz = r. */
public interface SchurSolver extends AutoCloseable {
    /** Forms B from the blocks as they stand. */
    void assemble(Worker worker);

    /**
     * Overwrites B with the factor of B + shift · Diag(B), or returns false if that is not positive definite. Either
     * way B has to be assembled again before the next call.
     */
    boolean factor(double shift, Worker worker);

    /** Solves with the factor. */
    double[] solve(double[] rhs, Worker worker);

    @Override
    void close();
}
