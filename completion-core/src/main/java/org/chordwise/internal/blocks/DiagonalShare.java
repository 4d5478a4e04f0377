package org.chordwise.internal.blocks;

import java.util.Arrays;
import org.chordwise.chordal.Permutations;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.RowSink;

/** The Schur share of a diagonal block: B_ij = Σ_v a_iv a_jv x_v / y_v. */
final class DiagonalShare implements SchurShare {
    private final ConstraintTable table;
    private final Vector x;
    private final Vector inverse;

    // The entries again by variable: their Schur rows and values, where each variable's end, and where each entry went.
    private final int[] rows;
    private final double[] values;
    private final int[] start;
    private final int[] placeOfEntry;

    DiagonalShare(ConstraintTable table, Vector x, Vector inverse) {
        this.table = table;
        this.x = x;
        this.inverse = inverse;
        Sorting.Buckets byVariable = new Sorting.Buckets(table.centre, table.order);
        start = byVariable.start;
        placeOfEntry = Permutations.inverse(byVariable.items);
        values = Doubles.gather(table.weight, byVariable.items);
        rows = new int[values.length];
        Arrays.setAll(rows, k -> table.rows[table.part[byVariable.items[k]]]);
    }

    @Override
    public double seconds(int part) {
        double products = 0;
        for (int e = table.start[part]; e < table.start[part + 1]; e++) {
            products += 10 + start[table.centre[e] + 1] - placeOfEntry[e];
        }
        return products * KernelCosts.ELEMENT;
    }

    @Override
    public long addRows(int from, int to, RowSink sink, Worker worker) {
        long operations = 0;
        for (int e = table.start[from]; e < table.start[to]; e++) {
            int v = table.centre[e];
            int own = placeOfEntry[e];
            sink.add(rows[own], rows, values, own, start[v + 1], values[own] * x.get(v) * inverse.get(v));
            operations += 2L * (start[v + 1] - own);
        }
        return operations;
    }
}
