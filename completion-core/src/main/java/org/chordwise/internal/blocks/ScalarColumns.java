package org.chordwise.internal.blocks;

import java.util.Arrays;
import org.chordwise.chordal.Permutations;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.spi.newton.RowSink;

/** The entries of a vector block's table again, by variable. Each variable's column ascends by Schur row. */
final class ScalarColumns {
    /** Where each column starts, and where the last ends. */
    final int[] start;

    final int[] rows;
    final double[] values;

    /** Where each entry of the table went. */
    final int[] placeOfEntry;

    ScalarColumns(ConstraintTable table) {
        Sorting.Buckets byVariable = new Sorting.Buckets(table.centre, table.order);
        start = byVariable.start;
        placeOfEntry = Permutations.inverse(byVariable.items);
        values = Doubles.gather(table.weight, byVariable.items);
        rows = new int[values.length];
        Arrays.setAll(rows, k -> table.rows[table.part[byVariable.items[k]]]);
    }

    int length(int variable) {
        return start[variable + 1] - start[variable];
    }

    /** Adds an entry's row of weight · a aᵀ, for its variable's column a, and returns the number of products. */
    int addRow(int entry, int variable, double weight, RowSink sink) {
        int own = placeOfEntry[entry];
        int end = start[variable + 1];
        sink.add(rows[own], rows, values, own, end, weight * values[own]);
        return end - own;
    }

    /** Adds a multiple of a column to a vector by Schur rows, and returns that. */
    double[] addTo(double[] vector, double scale, int variable) {
        for (int k = start[variable]; k < start[variable + 1]; k++) {
            vector[rows[k]] += scale * values[k];
        }
        return vector;
    }
}
