package org.chordwise.internal.blocks;

import java.util.Arrays;
import org.chordwise.internal.cost.RowCosts;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.linalg.supernodal.PanelSolve;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.spi.newton.RowSink;

/** The Schur share of a dense or completion block. Each row takes the cheapest way of {@link RowCosts.Way}. */
final class MatrixShare implements SchurShare {
    /** The two products that a block offers. */
    interface Products {
        /** Overwrites S with the symmetric part of X S Z, on the pattern. */
        void multiply(Vector s, Worker worker);

        /** Sets X V and Z V, at least in the rows from the first place on. Returns its operations. */
        long multiplyColumns(PanelSolve.Sparse v, int firstPlace, Matrix xv, Matrix zv, Arena scratch);
    }

    private final ConstraintTable table;
    private final Layout layout;
    private final Products products;
    private final RowCosts costs;
    private final long wholeOperations;
    private final int panelWidth;
    private final RowCosts.Way[] ways;
    private final float[] seconds;

    /** The first place that a part or any later one touches. */
    private final int[] firstPlace;

    MatrixShare(ConstraintTable table, SupernodalLayout layout, RowCosts costs, Products products) {
        this.table = table;
        this.layout = layout;
        this.products = products;
        this.costs = costs;
        wholeOperations = (long) layout.tree()
                .cost((own, separator) -> 4.0 * own * (own * (double) own + 3.0 * separator * (own + separator)));
        panelWidth = BlockSizes.solvePanel(layout.order());
        ways = new RowCosts.Way[table.parts()];
        seconds = new float[table.parts()];
        firstPlace = new int[table.parts()];
        int first = layout.order();
        double laterFactored = 0;
        for (int t = table.parts() - 1; t >= 0; t--) {

            for (int e = table.start[t]; e < table.start[t + 1]; e++) {
                first = Math.min(first, Math.min(table.centre[e], table.leaf[e]));
            }
            firstPlace[t] = first;
            int factored = table.factored.indexOf(t);
            int entries = factored < 0 ? table.start[t + 1] - table.start[t] : table.factored.size(factored);
            laterFactored += entries;
            RowCosts.Row row = new RowCosts.Row(
                    factored < 0 ? table.stars(t) : 1, entries, table.entries() - table.start[t], laterFactored);
            ways[t] = costs.cheapest(row);
            seconds[t] = (float) costs.seconds(ways[t], row);
        }
    }

    @Override
    public double seconds(int part) {
        return seconds[part];
    }

    @Override
    public long addRows(int from, int to, RowSink sink, Worker worker) {
        double[] row = new double[table.parts()];
        long mark = worker.scratch().mark();
        long operations = 0;
        for (int entry = table.start[from]; entry < table.start[to]; ) {
            int part = table.part[entry];
            if (ways[part] == RowCosts.Way.ENTRIES) {
                Dyads dyads = new Dyads(table);
                while (entry < table.start[to]
                        && ways[table.part[entry]] == RowCosts.Way.ENTRIES
                        && dyads.columns() < panelWidth) {
                    entry = dyads.add(entry);
                }
                operations += addPanel(dyads, row, sink, worker.scratch());
            } else {
                Vector product = worker.scratch().vector(layout.size());
                operations +=
                        ways[part] == RowCosts.Way.WHOLE ? whole(part, product, worker) : outer(part, product, worker);
                table.apply(product, part, row);
                emit(part, row, sink);
                operations += 2L * (table.entries() - table.start[part]);
                entry = table.start[part + 1];
            }
            worker.scratch().release(mark);
        }
        return operations;
    }

    /** A matrix of rank one has one column that counts. */
    @Override
    public boolean isHeavy(int part) {
        int from = table.start[part];
        int to = table.start[part + 1];
        double least = Math.sqrt(layout.order());
        return 2.0 * (to - from) >= least
                && table.factored.indexOf(part) < 0
                && table.placesOf(from, to).length >= least;
    }

    @Override
    public double secondsInSlices(int part) {
        int later = table.entries() - table.start[part];
        return costs.seconds(
                RowCosts.Way.ENTRIES,
                new RowCosts.Row(table.stars(part), table.start[part + 1] - table.start[part], later, later));
    }

    /** A slice is a contiguous share of the entries, which come column by column. */
    @Override
    public long addSlice(int part, int slice, int slices, RowSink sink, Worker worker) {
        if (!isHeavy(part)) {
            return SchurShare.super.addSlice(part, slice, slices, sink, worker);
        }
        int end = sliceStart(part, slice + 1, slices);
        double[] row = new double[table.parts()];
        long mark = worker.scratch().mark();
        long operations = 0;
        for (int entry = sliceStart(part, slice, slices); entry < end; ) {
            Dyads dyads = new Dyads(table);
            while (entry < end && dyads.columns() < panelWidth) {
                entry = dyads.addStar(entry, Math.min(end, table.starEnd(entry)));
            }
            operations += addPanel(dyads, row, sink, worker.scratch());
            worker.scratch().release(mark);
        }
        return operations;
    }

    /** A sliver of a star costs as much as the whole, so a boundary within a twentieth of a slice of a star's end moves there. */
    private int sliceStart(int part, int slice, int slices) {
        long size = table.start[part + 1] - (long) table.start[part];
        int even = table.start[part] + (int) (size * slice / slices);
        if (slice == 0 || slice == slices) {
            return even;
        }
        int slack = (int) (size / slices / 20);
        int boundary = table.starEnd(Math.max(table.start[part], even - slack - 1));
        return boundary <= even + slack ? boundary : even;
    }

    private void emit(int part, double[] row, RowSink sink) {
        sink.add(table.rows[part], table.rows, row, part, row.length, 1);
        Arrays.fill(row, part, row.length, 0);
    }

    private long whole(int part, Vector s, Worker worker) {
        s.clear();
        table.addLower(part, 1, s);
        layout.mirror(s);
        products.multiply(s, worker);
        return wholeOperations;
    }

    /** X Fj Z = Σ w (Xp (Zq)ᵀ + Xq (Zp)ᵀ), as one product of two thin matrices. */
    private long outer(int part, Vector product, Worker worker) {
        Dyads dyads = new Dyads(table);
        for (int entry = table.start[part]; entry < table.start[part + 1]; ) {
            entry = dyads.add(entry);
        }
        int n = layout.order();
        Arena scratch = worker.scratch();
        Matrix xv = scratch.matrix(n, dyads.columns());
        Matrix zv = scratch.matrix(n, dyads.columns());
        long operations = products.multiplyColumns(dyads, 0, xv, zv, scratch);
        Matrix partners = scratch.matrix(n, dyads.columns());
        partners.clear();
        for (Dyads.Dyad dyad : dyads.list) {
            partners.column(dyad.p()).addScaled(dyad.weight(), zv.column(dyad.q()));
            partners.column(dyad.q()).addScaled(dyad.weight(), zv.column(dyad.p()));
        }

        Dense.multiply(worker, product.matrix(0, n, n), 1, xv, partners.transposed(), 0);
        product.matrix(0, n, n).symmetrise();
        return operations + 2L * n * n * dyads.columns();
    }

    /** Adds the rows of one panel of dyads, and returns its operations. */
    private long addPanel(Dyads dyads, double[] row, RowSink sink, Arena scratch) {
        Matrix xv = scratch.matrix(layout.order(), dyads.columns());
        Matrix zv = scratch.matrix(layout.order(), dyads.columns());
        long operations =
                products.multiplyColumns(dyads, firstPlace[dyads.list.get(0).part()], xv, zv, scratch);
        for (int k = 0; k < dyads.list.size(); k++) {
            Dyads.Dyad dyad = dyads.list.get(k);
            operations += DyadProducts.add(table, dyad, xv, zv, row);
            if (k + 1 == dyads.list.size() || dyads.list.get(k + 1).part() != dyad.part()) {
                emit(dyad.part(), row, sink);
            }
        }
        return operations;
    }
}
