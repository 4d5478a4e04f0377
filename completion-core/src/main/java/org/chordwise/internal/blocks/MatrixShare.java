package org.chordwise.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chordwise.internal.cost.RowCosts;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Traces;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.linalg.supernodal.PanelSolve;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.natives.TraceMatrices;
import org.chordwise.natives.TraceTerms;
import org.chordwise.spi.newton.RowSink;
import org.jspecify.annotations.Nullable;

/** The Schur share of a dense or completion block. Each row takes the cheapest way of {@link RowCosts.Way}. */
final class MatrixShare implements SchurShare {
    /** The two products that a block offers. */
    interface Products {
        /** Overwrites S with the symmetric part of X S Z, on the pattern. */
        void multiply(Vector s, Worker worker);

        /** X in full, by places, if the block has both it and Z so. */
        @Nullable
        Matrix fullPrimal();

        @Nullable
        Matrix fullInverse();

        /** Sets X V and Z V, at least in the rows from the first place on. Returns its operations. */
        long multiplyColumns(PanelSolve.Sparse v, int firstPlace, Matrix xv, Matrix zv, Arena scratch);
    }

    /** A batch has about so many elements, which stay in the cache until they are added to B, and at least so many rows. */
    private static final int BATCH_ELEMENTS = 16_384;

    private static final int LEAST_BATCH = 8;

    /** The batches of the parts up to an end, from the part that it is kept under. */
    private record Span(int end, List<RowBatch> batches) {}

    private final ConstraintTable table;
    private final Layout layout;
    private final Products products;
    private final RowCosts costs;
    private final long wholeOperations;
    private final int panelWidth;
    private final RowCosts.Way[] ways;
    private final float[] seconds;

    private final TraceMatrices matrices;

    /** Only one thread at a time works on a part, so these need no lock. */
    private final @Nullable Span[] spans;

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
        matrices = table.forTraces();
        spans = new Span[table.parts()];
        for (int t = 0; t < ways.length; t++) {
            ways[t] = costs.cheapest(table.shapes.get(t));
            seconds[t] = (float) costs.seconds(ways[t], table.shapes.get(t));
        }
    }

    @Override
    public int[] rows() {
        return table.rows;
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
        for (int part = from; part < to; ) {
            if (ways[part] == RowCosts.Way.WHOLE) {
                operations += addWhole(part++, row, sink, worker);
                worker.scratch().release(mark);
                continue;
            }
            Span span = spanFrom(part, to);
            for (RowBatch batch : span.batches()) {
                operations += addBatch(batch, row, sink, worker.scratch());
            }
            part = span.end();
        }
        return operations;
    }

    /** The parts from this one up to the limit, or to the next whose product is formed on the whole pattern. */
    private Span spanFrom(int first, int limit) {
        int end = first;
        while (end < limit && ways[end] != RowCosts.Way.WHOLE) {
            end++;
        }
        Span span = spans[first];
        if (span == null || span.end() != end) {
            span = new Span(end, products.fullPrimal() == null ? panels(first, end) : batches(first, end));
            spans[first] = span;
        }
        return span;
    }

    private List<RowBatch> batches(int from, int to) {
        List<RowBatch> batches = new ArrayList<>();
        int rows = Math.max(LEAST_BATCH, (BATCH_ELEMENTS / table.parts()) & -4);
        for (int first = from; first < to; first += rows) {
            Dyads dyads = new Dyads(table);
            for (int part = first; part < Math.min(to, first + rows); part++) {
                dyads.addInFewTerms(part);
            }
            batches.add(RowBatch.of(dyads, true, ways));
        }
        return batches;
    }

    private List<RowBatch> panels(int from, int to) {
        List<RowBatch> panels = new ArrayList<>();
        for (int entry = table.start[from]; entry < table.start[to]; ) {
            Dyads dyads = new Dyads(table);
            // Rows that share their columns could otherwise fill a panel without end.
            while (entry < table.start[to] && dyads.columns() < panelWidth && dyads.terms.size() < 8 * panelWidth) {
                entry = dyads.add(entry);
            }
            panels.add(RowBatch.of(dyads, false, ways));
        }
        return panels;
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
        return costs.seconds(RowCosts.Way.POSITIONS, table.shapes.get(part));
    }

    /** A slice is a contiguous share of the entries, which come column by column. */
    @Override
    public long addSlice(int part, int slice, int slices, RowSink sink, Worker worker) {
        if (!isHeavy(part)) {
            return SchurShare.super.addSlice(part, slice, slices, sink, worker);
        }
        int end = sliceStart(part, slice + 1, slices);
        double[] row = new double[table.parts()];
        long operations = 0;
        for (int entry = sliceStart(part, slice, slices); entry < end; ) {
            Dyads dyads = new Dyads(table);
            while (entry < end && dyads.columns() < panelWidth) {
                entry = dyads.addStar(entry, Math.min(end, table.starEnd(entry)));
            }
            operations +=
                    addBatch(RowBatch.of(dyads, products.fullPrimal() != null, ways), row, sink, worker.scratch());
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

    private long addWhole(int part, double[] row, RowSink sink, Worker worker) {
        Vector s = worker.scratch().zeros(layout.size());
        table.addLower(part, 1, s);
        layout.mirror(s);
        products.multiply(s, worker);
        table.apply(s, part, row);
        sink.add(table.rows[part], table.rows, row, part, row.length, 1);
        return wholeOperations + 2L * (table.entries() - table.start[part]);
    }

    /** Adds the rows of one batch, and returns its operations, as if each entry that is read took them all. */
    private long addBatch(RowBatch batch, double[] row, RowSink sink, Arena scratch) {
        long mark = scratch.mark();
        TraceTerms terms = batch.terms();
        Dyads panel = batch.panel();
        Matrix x = panel == null
                ? Objects.requireNonNull(products.fullPrimal())
                : scratch.matrix(layout.order(), panel.columns());
        Matrix z = panel == null
                ? Objects.requireNonNull(products.fullInverse())
                : scratch.matrix(layout.order(), panel.columns());
        long operations =
                panel == null ? 0 : products.multiplyColumns(panel, matrices.firstPlace[terms.from[0]], x, z, scratch);
        Matrix traces = scratch.matrix(row.length, terms.products());
        Traces.compute(matrices, terms, x, z, traces, scratch);
        for (int r = 0; r < terms.products(); r++) {
            int part = terms.from[r];
            traces.column(r).slice(part, row.length - part).copyTo(row, part);
            sink.add(table.rows[part], table.rows, row, part, row.length, 1);
            operations += (2 + 4L * (terms.termStart[r + 1] - terms.termStart[r]))
                    * (matrices.weight.length - matrices.start[part]);
        }
        scratch.release(mark);
        return operations;
    }
}
