package org.chordwise.internal.newton;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.blocks.BlockLoop;
import org.chordwise.internal.blocks.RootScaled;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Householder;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;

/**
 * A Schur system that never forms B = GᵀG (see {@link RootScaled}), but factors G = Q R. Its solve also gives G dz as
 * Q R⁻ᵀ r, so dX meets the primal equations to the condition of G, the square root of B's. That is what a problem with
 * no interior needs, for m² Σn² operations in place of m³/3.
 */
public final class OrthogonalSchur implements NewtonSystem {
    /** The least shift: what rounding leaves of a column of G that depends on the others, squared. */
    private static final double FLOOR = 1e-31;

    private final Arena arena = new Arena();
    private final List<Block> blocks;
    private final Map<Block, Integer> firstRow = new HashMap<>();
    private final int order;

    /** The rows of each block, then those of the shift. */
    private final Matrix g;

    private final Householder factors;

    /** G dz for the last solve. */
    private final Vector image;

    /** Takes dense and diagonal blocks. */
    public OrthogonalSchur(List<Block> blocks, int order) {
        this.blocks = blocks;
        this.order = order;
        int rows = 0;
        for (Block block : blocks) {
            firstRow.put(block, rows);
            rows = Math.addExact(rows, block.layout.size());
        }
        g = arena.matrix(rows + order, order);
        factors = new Householder(g, arena);
        image = arena.vector(g.rows());
    }

    private Vector rowsOf(Block block, Vector column) {
        return column.slice(Objects.requireNonNull(firstRow.get(block)), block.layout.size());
    }

    @Override
    public void assemble(Worker worker) {
        g.clear();
        for (Block block : blocks) {
            worker.forEach(
                    block.table.parts(),
                    (part, serial) -> ((RootScaled) block)
                            .scale(part, rowsOf(block, g.column(block.table.rows[part])), serial.scratch()));
        }
    }

    @Override
    public boolean factor(double shift, Worker worker) {
        for (int k = 0; k < order; k++) {
            g.set(
                    g.rows() - order + k,
                    k,
                    Math.sqrt(Math.max(shift, FLOOR) * g.column(k).dot(g.column(k))));
        }
        worker.forEach(1, (task, serial) -> factors.factor(serial.scratch()));
        return IntStream.range(0, order).allMatch(k -> Double.isFinite(1 / g.get(k, k)));
    }

    @Override
    public double[] solve(double[] rhs, Worker worker) {
        long mark = worker.scratch().mark();
        Vector solution = worker.scratch().vector(order);
        solution.copyFrom(rhs, 0);
        factors.solveTriangle(true, solution);
        image.clear();
        image.slice(0, order).copyFrom(solution);
        factors.multiplyByQ(image);
        factors.solveTriangle(false, solution);
        double[] result = solution.toArray();
        worker.scratch().release(mark);
        return result;
    }

    @Override
    public void direct(BlockLoop loop, double[] dz, Worker pool) {
        double[] residualOnly = new double[dz.length];
        loop.forEach((block, worker) -> {
            block.direct(residualOnly, worker);
            block.dx.addScaled(1, productOfSolution(block, dz, worker.scratch().vector(block.layout.size()), worker));
            block.table.addCombination(dz, 0, block.dy);
        });
    }

    @Override
    public double[] refine(double[] r, UnaryOperator<double[]> matrix, Predicate<double[]> smallEnough, Worker worker) {
        return solve(r, worker);
    }

    @Override
    public Vector productOfSolution(Block block, double[] delta, Vector s, Worker worker) {
        ((RootScaled) block).unscale(rowsOf(block, image), s, worker.scratch());
        return s;
    }

    @Override
    public void close() {
        arena.close();
    }
}
