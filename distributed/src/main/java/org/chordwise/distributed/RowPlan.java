package org.chordwise.distributed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chordwise.spi.newton.SharedIterate;

/** The units of Schur rows on a cluster. Every member derives the same plan. */
final class RowPlan {
    /** Units for each member, so that none is more than a few percent of its work. */
    private static final int UNITS_PER_MEMBER = 24;

    /** A full panel of columns. */
    private static final int MOST_ROWS = 64;

    final SharedIterate.Units units;
    /** The predicted seconds of each unit that is computed whole, and 0 for the others. */
    final double[] cost;

    /** Whether a unit is one heavy row, of which every member computes a slice. */
    final boolean[] hashed;

    RowPlan(SharedIterate iterate, Grid grid, Rows rows) {
        double[] seconds = iterate.secondsOfRows();
        double fair = Arrays.stream(seconds).sum() / grid.members();
        boolean[] heavy = heavyRows(iterate, grid, rows, fair);
        // A power of two, like the tile, so that a unit lies within one tile column.
        int size = Math.max(
                1,
                Math.min(
                        Math.min(MOST_ROWS, grid.tile()),
                        Integer.highestOneBit(grid.order() / (UNITS_PER_MEMBER * grid.members()))));
        int[] firstRow = IntStream.rangeClosed(0, grid.order())
                .filter(row -> row % size == 0 || row == grid.order() || heavy[row] || heavy[row - 1])
                .toArray();
        units = iterate.units(firstRow);

        hashed = new boolean[units.count()];
        cost = new double[units.count()];
        for (int unit = 0; unit < units.count(); unit++) {
            hashed[unit] = heavy[firstRow[unit]];
            cost[unit] = hashed[unit]
                    ? 0
                    : Arrays.stream(seconds, firstRow[unit], firstRow[unit + 1]).sum();
        }
    }

    private static boolean[] heavyRows(SharedIterate iterate, Grid grid, Rows rows, double fair) {
        boolean[] heavy = new boolean[grid.order()];
        if (rows != Rows.SIMPLE) {
            // Whole rows even out among themselves, unless one is a good part of a member's work.
            iterate.forEachHeavyRow((row, whole, inSlices) ->
                    heavy[row] |= rows == Rows.HASHED || (whole > fair / 4 && inSlices / grid.members() < whole));
        }
        return heavy;
    }
}
