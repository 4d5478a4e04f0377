package org.chordwise.internal.blocks;

import java.util.Arrays;
import org.chordwise.internal.blas.Arena;
import org.chordwise.internal.blas.Matrix;
import org.chordwise.internal.blas.Vector;
import org.chordwise.internal.dense.Dense;
import org.chordwise.internal.parallel.Worker;
import org.chordwise.internal.plan.CostModel;
import org.chordwise.internal.plan.RowCosts;
import org.chordwise.internal.supernodal.Layout;
import org.chordwise.internal.supernodal.PanelSolve;

/** The Schur share of a dense or completion block. Each row takes the cheapest way of {@link RowCosts.Way}. */
final class MatrixShare implements SchurShare {
    /** The two products that a block offers. */
    interface Products {
        /** Overwrites S with the symmetric part of X S Z, on the pattern. */
        void multiply(Vector s, Worker worker);

        /** Sets X V and Z V, at least in the rows from the first place on. */
        void multiplyColumns(PanelSolve.Sparse v, int firstPlace, Matrix xv, Matrix zv, Arena scratch);
    }

    private final ConstraintTable table;
    private final Layout layout;
    private final Products products;
    private final int panelWidth;
    private final RowCosts.Way[] ways;
    private final float[] seconds;

    /** The first place that a part or any later one touches. */
    private final int[] firstPlace;

    MatrixShare(ConstraintTable table, Layout layout, RowCosts costs, Products products) {
        this.table = table;
        this.layout = layout;
        this.products = products;
        panelWidth = CostModel.panelWidth(layout.order());
        ways = new RowCosts.Way[table.parts()];
        seconds = new float[table.parts()];
        firstPlace = new int[table.parts()];
        int first = layout.order();
        double laterFactored = 0;
        for (int t = table.parts() - 1; t >= 0; t--) {
            int stars = 0;
            for (int e = table.start[t]; e < table.start[t + 1]; e++) {
                first = Math.min(first, Math.min(table.centre[e], table.leaf[e]));
                stars += e == table.start[t] || table.centre[e] != table.centre[e - 1] ? 1 : 0;
            }
            firstPlace[t] = first;
            RankOne rankOne = table.rankOne.get(t);
            int entries = rankOne == null ? table.start[t + 1] - table.start[t] : rankOne.size();
            laterFactored += entries;
            RowCosts.Row row = new RowCosts.Row(
                    rankOne == null ? stars : 1, entries, table.entries() - table.start[t], laterFactored);
            ways[t] = costs.cheapest(row);
            seconds[t] = (float) costs.seconds(ways[t], row);
        }
    }

    @Override
    public double seconds(int part) {
        return seconds[part];
    }

    @Override
    public void addRows(int from, int to, Sink sink, Worker worker) {
        double[] row = new double[table.parts()];
        long mark = worker.scratch().mark();
        for (int entry = table.start[from]; entry < table.start[to]; ) {
            int part = table.part[entry];
            if (ways[part] == RowCosts.Way.ENTRIES) {
                entry = addPanel(entry, table.start[to], row, sink, worker.scratch());
            } else {
                table.apply(ways[part] == RowCosts.Way.WHOLE ? whole(part, worker) : outer(part, worker), part, row);
                emit(part, row, sink);
                entry = table.start[part + 1];
            }
            worker.scratch().release(mark);
        }
    }

    private void emit(int part, double[] row, Sink sink) {
        sink.add(table.rows[part], table.rows, row, part, row.length, 1);
        Arrays.fill(row, part, row.length, 0);
    }

    private Vector whole(int part, Worker worker) {
        Vector s = worker.scratch().zeros(layout.size());
        table.addLower(part, 1, s);
        layout.mirror(s);
        products.multiply(s, worker);
        return s;
    }

    /** X A Z = Σ w (Xp (Zq)ᵀ + Xq (Zp)ᵀ), as one product of two thin matrices. */
    private Vector outer(int part, Worker worker) {
        Dyads dyads = new Dyads(table);
        for (int entry = table.start[part]; entry < table.start[part + 1]; ) {
            entry = dyads.add(entry);
        }
        int n = layout.order();
        Arena scratch = worker.scratch();
        Matrix xv = scratch.matrix(n, dyads.columns());
        Matrix zv = scratch.matrix(n, dyads.columns());
        products.multiplyColumns(dyads, 0, xv, zv, scratch);
        Matrix partners = scratch.matrix(n, dyads.columns());
        partners.clear();
        for (Dyads.Dyad dyad : dyads.list) {
            partners.column(dyad.p()).addScaled(dyad.weight(), zv.column(dyad.q()));
            partners.column(dyad.q()).addScaled(dyad.weight(), zv.column(dyad.p()));
        }
        Vector product = scratch.vector(layout.size());
        Dense.multiply(worker, product.matrix(0, n, n), 1, xv, partners.transposed(), 0);
        product.matrix(0, n, n).symmetrise();
        return product;
    }

    /** Adds one panel of dyads, from an entry on, and returns the entry after them. */
    private int addPanel(int from, int end, double[] row, Sink sink, Arena scratch) {
        Dyads dyads = new Dyads(table);
        int entry = from;
        while (entry < end && ways[table.part[entry]] == RowCosts.Way.ENTRIES && dyads.columns() < panelWidth) {
            entry = dyads.add(entry);
        }
        Matrix xv = scratch.matrix(layout.order(), dyads.columns());
        Matrix zv = scratch.matrix(layout.order(), dyads.columns());
        products.multiplyColumns(dyads, firstPlace[table.part[from]], xv, zv, scratch);
        for (int k = 0; k < dyads.list.size(); k++) {
            Dyads.Dyad dyad = dyads.list.get(k);
            DyadProducts.add(table, dyad, xv, zv, row);
            if (k + 1 == dyads.list.size() || dyads.list.get(k + 1).part() != dyad.part()) {
                emit(dyad.part(), row, sink);
            }
        }
        return entry;
    }
}
