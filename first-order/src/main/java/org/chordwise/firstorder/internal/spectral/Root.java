package org.chordwise.firstorder.internal.spectral;

import java.util.stream.IntStream;
import org.chordwise.chordal.ChordalAnalysis;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.chordal.Graph;
import org.chordwise.firstorder.spi.Panel;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.SparseCholesky;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.linalg.supernodal.Supernodes;
import org.chordwise.linalg.symmetric.Entries;
import org.jspecify.annotations.Nullable;

/** The sparse Cholesky factor N of one block of a trace matrix G, after that is scaled to a unit diagonal. */
final class Root {
    /** A smaller pivot is taken for a zero that rounding has left positive. */
    private static final double LEAST_PIVOT = 1e-6;

    private final Supernodes nodes;
    private final CliqueTree tree;
    private final Vector factor;

    private Root(Supernodes nodes, Vector factor) {
        this.nodes = nodes;
        this.factor = factor;
        tree = nodes.layout().tree();
    }

    /** Returns null if G is not positive definite. */
    static @Nullable Root of(double[] diagonal, Entries offDiagonal, Arena arena) {
        Graph pattern = Graph.of(diagonal.length, offDiagonal.row, offDiagonal.column);
        SupernodalLayout layout = new SupernodalLayout(ChordalAnalysis.quick(pattern)
                .cheapest(KernelCosts::choleskyClique)
                .tree());
        Vector factor = arena.zeros(layout.size());
        offDiagonal.forEach(
                (u, v, value) -> factor.set(layout.offsetOf(u, v), value / Math.sqrt(diagonal[u] * diagonal[v])));
        for (int v = 0; v < diagonal.length; v++) {
            factor.set(layout.offsetOf(v, v), 1);
        }
        Supernodes nodes = new Supernodes(layout, 1);
        boolean definite = SparseCholesky.compute(nodes, factor, Worker.serial(arena))
                && IntStream.range(0, diagonal.length).allMatch(v -> factor.get(layout.offsetOf(v, v)) > LEAST_PIVOT);
        return definite ? new Root(nodes, factor) : null;
    }

    /** N⁻ᵀ or N⁻¹ times a panel. */
    Panel solve(Panel panel, boolean transposed, Arena scratch) {
        long mark = scratch.mark();
        int width = panel.width();
        double[] result = new double[panel.rows().length];
        Vector column = scratch.vector(tree.vertices());
        Vector buffer = scratch.vector(tree.largestClique());
        for (int k = 0; k < width; k++) {
            for (int v = 0; v < column.length(); v++) {
                column.set(tree.placeOf(v), panel.rows()[v * width + k]);
            }
            if (transposed) {
                SparseCholesky.solveTransposed(nodes, factor, column, buffer);
            } else {
                SparseCholesky.solve(nodes, factor, column, buffer);
            }
            for (int v = 0; v < column.length(); v++) {
                result[v * width + k] = column.get(tree.placeOf(v));
            }
        }
        scratch.release(mark);
        return new Panel(panel.block(), width, result);
    }
}
