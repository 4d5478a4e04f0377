package org.chordwise.internal.newton;

import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.dense.LowerPanels;
import org.chordwise.linalg.dense.SingleFactor;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.MixedSolver;

/** The factor in single precision of a B on one machine, for a {@link MixedSolver}. */
final class MixedPrecision implements AutoCloseable {
    private final Arena arena = new Arena();
    private final LowerPanels matrix;
    private final SingleFactor factor;
    private final MixedSolver solver = new MixedSolver();

    MixedPrecision(LowerPanels matrix, int order) {
        this.matrix = matrix;
        factor = new SingleFactor(order, BlockSizes.SINGLE_PANEL, arena);
    }

    /** Returns whether the factor serves. The matrix is left as it is. */
    boolean factor(Worker worker) {
        return solver.isPromising() && factor.factor(matrix, worker) && solver.serves(operators(worker));
    }

    double[] solve(double[] rhs, Worker worker) {
        return MixedSolver.solve(rhs, operators(worker));
    }

    private MixedSolver.Operators operators(Worker worker) {
        return new MixedSolver.Operators(v -> matrix.times(v, worker), factor::solve, factor.scales());
    }

    @Override
    public void close() {
        arena.close();
    }
}
