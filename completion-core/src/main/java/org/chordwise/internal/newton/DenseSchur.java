package org.chordwise.internal.newton;

import java.util.List;
import org.chordwise.internal.blocks.Block;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.dense.LowerPanels;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.Shift;
import org.jspecify.annotations.Nullable;

/** A Schur system on one machine, holding one triangle. */
public final class DenseSchur implements NewtonSystem {
    /** From this order on, a factor in single precision saves more than its refinement costs. */
    public static final int LEAST_MIXED_ORDER = 3500;

    private final Arena arena = new Arena();
    private final int order;
    private final RowUnits units;
    private final LowerPanels lower;
    private final Vector solution;

    /** Dropped once it fails to serve, since B only gets worse as the run goes on. */
    private @Nullable MixedPrecision mixed;

    /** Takes whether to keep a factor in single precision beside B, for as long as it serves. */
    public DenseSchur(List<Block> blocks, int order, int threads, boolean mixedPrecision) {
        this.order = order;
        units = RowUnits.balanced(RowUnits.sharesOf(blocks), order, threads);
        try {
            lower = LowerPanels.allocate(order, BlockSizes.choleskyPanel(order), arena);
            solution = arena.vector(order);
            mixed = mixedPrecision ? new MixedPrecision(lower, order) : null;
        } catch (OutOfMemoryError e) {
            arena.close();
            throw e;
        }
    }

    @Override
    public void assemble(Worker worker) {
        worker.forEach(units.count(), (unit, serial) -> assemble(units, unit, lower, serial));
    }

    /** Overwrites the rows of one unit, and returns the operations that it took. */
    public static long assemble(RowUnits units, int unit, LowerPanels lower, Worker worker) {
        for (int row = units.firstRow(unit); row < units.firstRow(unit + 1); row++) {
            lower.fromDiagonal(row).clear();
        }
        return units.run(
                unit,
                (row, columns, values, from, to, scale) -> {
                    Vector target = lower.fromDiagonal(row);
                    for (int k = from; k < to; k++) {
                        target.add(columns[k] - row, scale * values[k]);
                    }
                },
                worker);
    }

    @Override
    public boolean factor(double shift, Worker worker) {
        for (int row = 0; row < order; row++) {
            Vector column = lower.fromDiagonal(row);
            column.set(0, Shift.applied(column.get(0), shift));
        }
        if (mixed != null && mixed.factor(worker)) {
            return true;
        }
        dropMixed();
        return lower.factor(worker);
    }

    @Override
    public double[] solve(double[] rhs, Worker worker) {
        if (mixed != null) {
            return mixed.solve(rhs, worker);
        }
        solution.copyFrom(rhs, 0);
        lower.solve(solution);
        return solution.toArray();
    }

    private void dropMixed() {
        if (mixed != null) {
            mixed.close();
            mixed = null;
        }
    }

    @Override
    public void close() {
        dropMixed();
        arena.close();
    }
}
