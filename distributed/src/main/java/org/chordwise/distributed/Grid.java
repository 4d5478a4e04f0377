package org.chordwise.distributed;

import java.util.stream.IntStream;

/**
 * The two-dimensional block-cyclic layout. Tile (I, J) of B's lower triangle belongs to the member in row I mod rows and
 * column J mod columns of the grid.
 */
record Grid(int order, int members, int rows, int tile) {
    private static final int SMALLEST_TILE = 8;

    /** dgemm runs at its full rate from here. */
    private static final int LARGEST_TILE = 256;

    /** As square as the members allow, with four tiles or more for each of its columns. */
    static Grid of(int order, int members) {
        int rows = (int) Math.sqrt(members);
        while (members % rows != 0) {
            rows--;
        }
        int side = Math.min(members, 2 * (members / rows));
        return new Grid(
                order,
                members,
                rows,
                Math.max(SMALLEST_TILE, Math.min(LARGEST_TILE, Integer.highestOneBit(order / (4 * side)))));
    }

    int columns() {
        return members / rows;
    }

    int tiles() {
        return Math.floorDiv(order + tile - 1, tile);
    }

    int size(int index) {
        return Math.min(tile, order - index * tile);
    }

    int owner(int tileRow, int tileColumn) {
        return tileRow % rows + rows * (tileColumn % columns());
    }

    boolean hasRow(int rank, int tileRow) {
        return rank % rows == tileRow % rows;
    }

    boolean hasColumn(int rank, int tileColumn) {
        return rank / rows == tileColumn % columns();
    }

    /** A member's first tile row from the given one on. The next ones follow at intervals of {@link #rows}. */
    int firstRow(int rank, int from) {
        return from + Math.floorMod(rank % rows - from, rows);
    }

    /** The rows of B in a member's tile rows from the given one on. */
    int height(int rank, int from) {
        int height = 0;
        for (int i = firstRow(rank, from); i < tiles(); i += rows) {
            height += size(i);
        }
        return height;
    }

    /** The bytes of a member's tiles. */
    double bytes(int rank) {
        return IntStream.range(0, tiles())
                .filter(j -> hasColumn(rank, j))
                .mapToDouble(j -> (double) Double.BYTES * size(j) * height(rank, j))
                .sum();
    }
}
