package org.chordwise.linalg.symmetric;

import java.util.Arrays;
import org.chordwise.linalg.arrays.Sorting;

/** Numbers the distinct positions of a list of entries, in linear time. */
public final class Positions {
    /** The number of each entry's position. */
    public final int[] of;

    public final int count;

    public Positions(Entries entries, int order) {
        of = new int[entries.size()];
        count = Arrays.equals(entries.row, entries.column)
                ? numberDiagonal(entries.row, order)
                : number(entries, order);
    }

    /** The entries of a vector need no sorting. */
    private int numberDiagonal(int[] vertices, int order) {
        int[] number = new int[order];
        for (int vertex : vertices) {
            number[vertex] = 1;
        }
        int found = 0;
        for (int vertex = 0; vertex < order; vertex++) {
            number[vertex] = number[vertex] == 0 ? -1 : found++;
        }
        if (found == order) {
            System.arraycopy(vertices, 0, of, 0, of.length);
        } else {
            Arrays.setAll(of, entry -> number[vertices[entry]]);
        }
        return found;
    }

    private int number(Entries entries, int order) {
        Sorting.Buckets byColumn = new Sorting.Buckets(entries.column, order);
        int[] latest = new int[order];
        Arrays.fill(latest, -1);
        int found = 0;
        for (int column = 0; column < order; column++) {
            int firstOfColumn = found;
            for (int k = byColumn.start[column]; k < byColumn.start[column + 1]; k++) {
                int entry = byColumn.items[k];
                if (latest[entries.row[entry]] < firstOfColumn) {
                    latest[entries.row[entry]] = found++;
                }
                of[entry] = latest[entries.row[entry]];
            }
        }
        return found;
    }
}
