package org.chordwise.internal.newton;

import java.util.List;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.plan.GroupPattern;
import org.chordwise.internal.plan.SchurPattern;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.Shift;
import org.chordwise.spi.newton.SparseFactorProvider;
import org.chordwise.spi.newton.SparseFactorisation;

/** A sparse Schur system that another library factors. Row j of B, from its diagonal on, is column j of the lower triangle that is factored. */
public final class ProvidedSchur implements NewtonSystem {
    private final Arena arena = new Arena();
    private final GroupPattern pattern;
    private final RowUnits units;
    private final int[] groupOfRow;
    private final int[] rowStart;
    private final Vector values;
    private final SparseFactorisation factorisation;

    /** Takes blocks whose Schur rows are numbered as the pattern's, which has no dense columns. */
    public ProvidedSchur(List<Block> blocks, SchurPattern rows, SparseFactorProvider provider, int threads) {
        pattern = rows.withoutFill();
        int order = rows.constraintOfRow.length;
        units = RowUnits.balanced(RowUnits.sharesOf(blocks), order, threads);
        groupOfRow = new int[order];
        rowStart = new int[order + 1];
        for (int g = 0; g < pattern.groups(); g++) {
            int length = 0;
            for (int k = pattern.metStart()[g]; k < pattern.metStart()[g + 1]; k++) {
                length += pattern.size(pattern.met()[k]);
            }
            for (int row = pattern.firstRow()[g]; row < pattern.firstRow()[g + 1]; row++) {
                groupOfRow[row] = g;
                rowStart[row + 1] = Math.addExact(rowStart[row], length--);
            }
        }
        values = arena.vector(rowStart[order]);
        try {
            factorisation = provider.analyse(pattern.firstRow(), pattern.metStart(), pattern.met(), values);
        } catch (OutOfMemoryError e) {
            arena.close();
            throw e;
        }
    }

    @Override
    public void assemble(Worker worker) {
        worker.forEach(units.count(), (unit, serial) -> {
            int from = rowStart[units.firstRow(unit)];
            values.slice(from, rowStart[units.firstRow(unit + 1)] - from).clear();
            units.run(unit, this::add, serial);
        });
    }

    /** Walks along the groups that the row meets, in step with the columns. */
    private void add(int row, int[] columns, double[] terms, int from, int to, double scale) {
        Vector target = values.slice(rowStart[row], rowStart[row + 1] - rowStart[row]);
        int at = pattern.metStart()[groupOfRow[row]];
        int end = pattern.firstRow()[groupOfRow[row] + 1];
        int offset = -row;
        for (int k = from; k < to; k++) {
            while (columns[k] >= end) {
                int group = pattern.met()[++at];
                offset += end - pattern.firstRow()[group];
                end = pattern.firstRow()[group + 1];
            }
            target.add(columns[k] + offset, scale * terms[k]);
        }
    }

    @Override
    public boolean factor(double shift, Worker worker) {
        for (int row = 0; row < groupOfRow.length; row++) {
            values.set(rowStart[row], Shift.applied(values.get(rowStart[row]), shift));
        }
        return factorisation.factor();
    }

    @Override
    public double[] solve(double[] rhs, Worker worker) {
        return factorisation.solve(rhs);
    }

    @Override
    public void close() {
        factorisation.close();
        arena.close();
    }
}
