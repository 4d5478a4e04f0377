package org.chordwise.internal.newton;

import java.util.List;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.plan.SchurPattern;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.SparseFactor;
import org.chordwise.spi.newton.Shift;

/**
 * A sparse Schur system, on all the threads. Row j of B, from its diagonal on, is column j of the matrix that is factored.
 */
public final class SparseSchur implements NewtonSystem {
    private final Arena arena = new Arena();

    private final RowUnits units;
    private final SparseFactor factor;
    private final DenseColumns denseColumns;

    /** Takes blocks whose Schur rows are numbered as the pattern's. */
    public SparseSchur(List<Block> blocks, SchurPattern pattern, int threads) {
        denseColumns = new DenseColumns(blocks, pattern);
        units = RowUnits.balanced(denseColumns.sparseShares, pattern.constraintOfRow.length, threads);
        factor = new SparseFactor(pattern.tree, threads, arena);
    }

    @Override
    public void assemble(Worker worker) {
        worker.forEach(units.count(), (unit, serial) -> {
            factor.clear(units.firstRow(unit), units.firstRow(unit + 1));
            units.run(unit, factor::add, serial);
        });
    }

    @Override
    public boolean factor(double shift, Worker worker) {
        factor.mapDiagonal(entry -> Shift.applied(entry, shift));
        if (!factor.factor(worker)) {
            return false;
        }
        denseColumns.update(column -> factor.solve(column, worker));
        return true;
    }

    @Override
    public double[] solve(double[] rhs, Worker worker) {
        double[] half = factor.solve(rhs, worker);
        denseColumns.solve(half);
        return factor.solveTransposed(half, worker);
    }

    @Override
    public void close() {
        arena.close();
    }
}
