package org.chordwise.internal.blocks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.spi.model.SecondOrderCones;

/** For each second-order cone, the column A w of a vector w, on the Schur rows that the cone is in. */
final class ConeColumns {
    /** Where each cone's column starts, and where the last ends. */
    final int[] start;

    final int[] rows;
    final double[] values;

    /** The cone of each entry of the table, and the place of its row in that cone's column. */
    final int[] coneOfEntry;

    final int[] placeOfEntry;

    /** The length of the longest column. */
    final int longest;

    private final ConstraintTable table;

    ConeColumns(ConstraintTable table, SecondOrderCones cones) {
        this.table = table;
        coneOfEntry = new int[table.entries()];
        int[] coneOf = new int[table.order];
        for (int cone = 0; cone < cones.count(); cone++) {
            Arrays.fill(coneOf, cones.first(cone), cones.first(cone + 1), cone);
        }
        Arrays.setAll(coneOfEntry, e -> coneOf[table.centre[e]]);
        Sorting.Buckets byCone = new Sorting.Buckets(coneOfEntry, cones.count());
        placeOfEntry = new int[coneOfEntry.length];
        start = new int[cones.count() + 1];
        IntList met = new IntList();
        for (int cone = 0; cone < cones.count(); cone++) {
            for (int at = byCone.start[cone]; at < byCone.start[cone + 1]; at++) {
                int row = table.rows[table.part[byCone.items[at]]];
                if (met.size() == start[cone] || met.get(met.size() - 1) != row) {
                    met.add(row);
                }
                placeOfEntry[byCone.items[at]] = met.size() - 1;
            }
            start[cone + 1] = met.size();
        }
        longest = IntStream.range(0, cones.count()).map(this::length).max().orElse(0);
        rows = met.toArray();
        values = new double[rows.length];
    }

    int length(int cone) {
        return start[cone + 1] - start[cone];
    }

    /** Whether no earlier entry of the table has both the row and the cone of this one. A row's entries ascend by variable. */
    boolean isFirstOfItsPlace(int entry) {
        return entry == 0 || placeOfEntry[entry] != placeOfEntry[entry - 1];
    }

    void update(Vector w) {
        Arrays.fill(values, 0);
        for (int e = 0; e < placeOfEntry.length; e++) {
            values[placeOfEntry[e]] += table.weight[e] * w.get(table.centre[e]);
        }
    }

    /** A multiple of one column, as a new array of so many rows. */
    double[] inFull(int cone, double scale, int order) {
        double[] column = new double[order];
        for (int k = start[cone]; k < start[cone + 1]; k++) {
            column[rows[k]] = scale * values[k];
        }
        return column;
    }
}
