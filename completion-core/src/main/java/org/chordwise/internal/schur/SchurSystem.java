package org.chordwise.internal.schur;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.blocks.BlockLoop;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.jspecify.annotations.Nullable;

/** The Schur complement B of the current iterate, and the way from its solutions back to the blocks. */
public interface SchurSystem extends AutoCloseable {
    /** Forms B from the blocks as they stand. */
    void assemble(Worker worker);

    /**
     * Overwrites B with the factor of B + shift · Diag(B), or returns false if that is not positive definite. Either
     * way B has to be assembled again before the next call.
     */
    boolean factor(double shift, Worker worker);

    /** Solves with the factor. */
    double[] solve(double[] rhs, Worker worker);

    /** Does {@link Block#direct} for each block. The dz is that of the last solve. */
    default void direct(BlockLoop blocks, double[] dz, Worker worker) {
        blocks.forEach((block, serial) -> block.direct(dz, serial));
    }

    /** Solves B δ = r more exactly, given the true B. Returns null where r is small enough or cannot be lessened. */
    default double @Nullable [] refine(
            double[] r, UnaryOperator<double[]> matrix, Predicate<double[]> smallEnough, Worker worker) {
        return Refinement.solve(r, matrix, residual -> solve(residual, worker), smallEnough);
    }

    /** Sets s to a block's part of sym(X (Aᵀδ) Z), for the δ that was last returned. */
    default Vector productOfSolution(Block block, double[] delta, Vector s, Worker worker) {
        return block.productOf(delta, s, worker);
    }

    @Override
    void close();
}
