package org.chordwise.distributed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.newton.Distribution;

/**
 * The two-dimensional block-cyclic layout. Tile (I, J) of B's lower triangle belongs to the member in row I mod rows of the grid. The
 * grid's columns take the J in turn, and a faster one has more turns.
 *
 * @param columnOf the grid's column for each J
 * @param keeping who has a copy of all of the factor. If any member does, the grid has one row
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Grid(int order, int members, int rows, int tile, int[] columnOf, Keeping keeping) {
    private static final int SMALLEST_TILE = 8;

    /** dgemm runs at its full rate from here. */
    static final int LARGEST_TILE = 256;

    /** As square as the members allow, with four tiles or more for each of its columns. A few of unequal speed stand in one row. */
    static Grid of(int order, Division division) {
        int members = division.members();
        double[] shares = division.shares();
        boolean unequal =
                Arrays.stream(shares).distinct().count() > 1 && members <= Distribution.Room.MOST_MEMBERS_FOR_WHOLE;
        int rows = division.gathered() || unequal ? 1 : (int) Math.sqrt(members);
        while (members % rows != 0) {
            rows--;
        }
        int side = Math.min(members, 2 * (members / rows));
        int tile = Math.max(SMALLEST_TILE, Math.min(LARGEST_TILE, Integer.highestOneBit(order / (4 * side))));
        int tiles = (order + tile - 1) / tile;
        int[] columnOf = division.keeping() == Keeping.ON_CALLER ? new int[tiles] : dealt(tiles, shares, rows);
        return new Grid(order, members, rows, tile, columnOf, division.keeping());
    }

    /** A column of the grid is as fast as its slowest member. Each J goes to the one whose turn is the most overdue. */
    private static int[] dealt(int tiles, double[] shares, int rows) {
        double[] interval = new double[shares.length / rows];
        Arrays.setAll(
                interval,
                column -> 1
                        / Arrays.stream(shares, column * rows, (column + 1) * rows)
                                .min()
                                .orElseThrow());
        double[] due = Doubles.scaled(0.5, interval);
        int[] columnOf = new int[tiles];
        for (int j = 0; j < tiles; j++) {
            columnOf[j] = IntStream.range(0, due.length)
                    .reduce((a, b) -> due[b] < due[a] ? b : a)
                    .orElseThrow();
            due[columnOf[j]] += interval[columnOf[j]];
        }
        return columnOf;
    }

    int tiles() {
        return Math.floorDiv(order + tile - 1, tile);
    }

    int size(int index) {
        return Math.min(tile, order - index * tile);
    }

    int owner(int tileRow, int tileColumn) {
        return tileRow % rows + rows * columnOf[tileColumn];
    }

    boolean hasRow(int rank, int tileRow) {
        return rank % rows == tileRow % rows;
    }

    boolean hasColumn(int rank, int tileColumn) {
        return rank / rows == columnOf[tileColumn];
    }

    /** Whether a member keeps the other members' columns of the factor too. */
    boolean keepsAll(int rank) {
        return keeping == Keeping.COPIED || (keeping != Keeping.SPREAD && rank == 0);
    }

    /** Whether a member has a use for a tile column of the factor: to keep it, or to update a later one. */
    boolean needsColumn(int rank, int tileColumn) {
        return keepsAll(rank) || IntStream.range(tileColumn + 1, tiles()).anyMatch(j -> hasColumn(rank, j));
    }

    /** A member's first tile row from the given one on. The next ones follow at intervals of {@link #rows}. */
    int firstRow(int rank, int from) {
        return from + Math.floorMod(rank % rows - from, rows);
    }

    /** The rows of B in a member's tile rows from the given one on. */
    int height(int rank, int from) {
        int first = firstRow(rank, from);
        if (first >= tiles()) {
            return 0;
        }
        int further = (tiles() - 1 - first) / rows;
        return further * tile + size(first + further * rows);
    }

    /** The entries of a vector that are in a member's tile rows. */
    double[] compact(int rank, double[] whole) {
        double[] own = new double[height(rank, 0)];
        for (int i = firstRow(rank, 0); i < tiles(); i += rows) {
            System.arraycopy(whole, i * tile, own, i / rows * tile, size(i));
        }
        return own;
    }

    /** A member's operations in a factorisation. */
    double flops(int rank) {
        return IntStream.range(0, tiles())
                .filter(j -> hasColumn(rank, j))
                .mapToDouble(j -> flops(rank, j, 0))
                .sum();
    }

    /** Those for a member's part of a tile column, after the shares of so many columns have been subtracted from it. */
    double flops(int rank, int column, int subtracted) {
        return (2.0 * (column - subtracted) + 1) * tile * size(column) * height(rank, column);
    }

    /** The bytes of a member's tiles. */
    double bytes(int rank) {
        return IntStream.range(0, tiles())
                .filter(j -> hasColumn(rank, j))
                .mapToDouble(j -> (double) Double.BYTES * size(j) * height(rank, j))
                .sum();
    }
}
