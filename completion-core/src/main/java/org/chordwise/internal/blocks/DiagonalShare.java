package org.chordwise.internal.blocks;

import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.RowSink;

/** The Schur share of a block of scalars: B_ij = Σ_v a_iv a_jv w_v, where a_v is the column of variable v and w_v its weight. */
final class DiagonalShare implements LowRankShare {
    private final ConstraintTable table;
    private final ScalarColumns columns;
    private final Vector weights;
    private final int longestColumn;

    DiagonalShare(ConstraintTable table, Vector weights) {
        this(table, new ScalarColumns(table), weights, Integer.MAX_VALUE);
    }

    private DiagonalShare(ConstraintTable table, ScalarColumns columns, Vector weights, int longestColumn) {
        this.table = table;
        this.columns = columns;
        this.weights = weights;
        this.longestColumn = longestColumn;
    }

    @Override
    public LowRankShare withoutColumnsLongerThan(int length) {
        return new DiagonalShare(table, columns, weights, length);
    }

    private boolean omits(int variable) {
        return columns.length(variable) > longestColumn;
    }

    @Override
    public void forEachOmitted(int order, Terms terms) {
        for (int v = 0; v < table.order; v++) {
            if (omits(v)) {
                terms.accept(1, columns.addTo(new double[order], Math.sqrt(weights.get(v)), v));
            }
        }
    }

    @Override
    public int[] rows() {
        return table.rows;
    }

    @Override
    public double seconds(int part) {
        double products = 0;
        for (int e = table.start[part]; e < table.start[part + 1]; e++) {
            int v = table.centre[e];
            products += 10 + (omits(v) ? 0 : columns.start[v + 1] - columns.placeOfEntry[e]);
        }
        return products * KernelCosts.ELEMENT;
    }

    @Override
    public long addRows(int from, int to, RowSink sink, Worker worker) {
        long operations = 0;
        for (int e = table.start[from]; e < table.start[to]; e++) {
            int v = table.centre[e];
            operations += omits(v) ? 0 : 2L * columns.addRow(e, v, weights.get(v), sink);
        }
        return operations;
    }
}
