package org.chordwise.firstorder.internal.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.chordwise.firstorder.spi.Panel;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.natives.SparseRows;

/** A diagonal or a small block, which one product shows whole. */
final class ExactEigenpairs implements EigenProcess {
    private final int block;
    private final int order;
    private final boolean diagonal;
    private Eigenpairs pairs = new Eigenpairs(new double[0], new double[0][]);

    ExactEigenpairs(int block, int order, boolean diagonal) {
        this.block = block;
        this.order = order;
        this.diagonal = diagonal;
    }

    @Override
    public void begin(List<double[]> near, SplittableRandom random, Worker worker) {
        // There is nothing to start from.
    }

    /** The identity, or a column of ones. */
    @Override
    public Panel request(Arena scratch) {
        int width = diagonal ? WIDTH : SparseRows.padded(order);
        double[] rows = new double[order * width];
        for (int v = 0; v < order; v++) {
            rows[v * width + (diagonal ? 0 : v)] = 1;
        }
        return new Panel(block, width, rows);
    }

    @Override
    public boolean absorb(Panel product, Worker worker) {
        pairs = diagonal
                ? largestEntries(product.column(0))
                : Eigenpairs.of(order, (i, j) -> product.rows()[i * product.width() + j], worker.scratch());
        return true;
    }

    private Eigenpairs largestEntries(double[] entries) {
        double[] values = new double[Math.min(order, WIDTH)];
        double[][] vectors = new double[values.length][order];
        for (int k = 0; k < values.length; k++) {
            int largest = 0;
            for (int v = 0; v < order; v++) {
                largest = entries[v] > entries[largest] ? v : largest;
            }
            values[k] = entries[largest];
            vectors[k][largest] = 1;
            entries[largest] = Double.NEGATIVE_INFINITY;
        }
        return new Eigenpairs(values, vectors);
    }

    @Override
    public double[] values() {
        return Arrays.copyOf(pairs.values(), Math.min(order, WIDTH));
    }

    @Override
    public double error() {
        return 0;
    }

    @Override
    public double gain() {
        return 0;
    }

    @Override
    public double[] vector(int k) {
        return pairs.vectors()[k];
    }

    @Override
    public int block() {
        return block;
    }

    @Override
    public double hidden() {
        return 0;
    }
}
