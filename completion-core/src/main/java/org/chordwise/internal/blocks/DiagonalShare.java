package org.chordwise.internal.blocks;

import java.util.Arrays;
import java.util.function.Consumer;
import org.chordwise.chordal.Permutations;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.RowSink;

/** The Schur share of a block of scalars: B_ij = Σ_v a_iv a_jv w_v, where a_v is the column of variable v and w_v its weight. */
public final class DiagonalShare implements SchurShare {
    private final ConstraintTable table;
    private final Vector weights;
    private final int longestColumn;

    // The entries again by variable: their Schur rows and values, where each variable's end, and where each entry went.
    private final int[] rows;
    private final double[] values;
    private final int[] start;
    private final int[] placeOfEntry;

    DiagonalShare(ConstraintTable table, Vector weights, int longestColumn) {
        this.table = table;
        this.weights = weights;
        this.longestColumn = longestColumn;
        Sorting.Buckets byVariable = new Sorting.Buckets(table.centre, table.order);
        start = byVariable.start;
        placeOfEntry = Permutations.inverse(byVariable.items);
        values = Doubles.gather(table.weight, byVariable.items);
        rows = new int[values.length];
        Arrays.setAll(rows, k -> table.rows[table.part[byVariable.items[k]]]);
    }

    public DiagonalShare withoutColumnsLongerThan(int length) {
        return new DiagonalShare(table, weights, length);
    }

    private boolean omits(int variable) {
        return start[variable + 1] - start[variable] > longestColumn;
    }

    /** Gives √w_v a_v, as a new array of so many rows, for each variable that this share leaves out. */
    public void forEachOmitted(int order, Consumer<double[]> action) {
        for (int v = 0; v < table.order; v++) {
            if (omits(v)) {
                double[] column = new double[order];
                for (int k = start[v]; k < start[v + 1]; k++) {
                    column[rows[k]] = Math.sqrt(weights.get(v)) * values[k];
                }
                action.accept(column);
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
            products += 10 + (omits(table.centre[e]) ? 0 : start[table.centre[e] + 1] - placeOfEntry[e]);
        }
        return products * KernelCosts.ELEMENT;
    }

    @Override
    public long addRows(int from, int to, RowSink sink, Worker worker) {
        long operations = 0;
        for (int e = table.start[from]; e < table.start[to]; e++) {
            int v = table.centre[e];
            int own = placeOfEntry[e];
            if (!omits(v)) {
                sink.add(rows[own], rows, values, own, start[v + 1], values[own] * weights.get(v));
                operations += 2L * (start[v + 1] - own);
            }
        }
        return operations;
    }
}
