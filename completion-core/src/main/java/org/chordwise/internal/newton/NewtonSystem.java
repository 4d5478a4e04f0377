package org.chordwise.internal.newton;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.blocks.BlockLoop;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.SchurSolver;
import org.jspecify.annotations.Nullable;

/** The Newton equations of the current iterate: a solver for dz, and the way from dz back to each block's dX and dY. */
public interface NewtonSystem extends SchurSolver {

    /** Does {@link Block#direct} for each block. The dz is that of the last solve. */
    default void direct(BlockLoop blocks, double[] dz, Worker worker) {
        blocks.forEach((block, serial) -> block.direct(dz, serial));
    }

    /** Solves B δ = r more exactly, given the true B. Returns null where r is small enough or cannot be lessened. */
    default double @Nullable [] refine(
            double[] r, UnaryOperator<double[]> matrix, Predicate<double[]> smallEnough, Worker worker) {
        return Refinement.solve(r, matrix, residual -> solve(residual, worker), smallEnough);
    }

    /** Sets s to a block's part of sym(X (Fᵀδ) Z), for the δ that was last returned. */
    default Vector productOfSolution(Block block, double[] delta, Vector s, Worker worker) {
        return block.productOf(delta, s, worker);
    }
}
