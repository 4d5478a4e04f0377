package org.chordwise.distributed;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;

/** One member's tiles of B. Those of one tile column are stacked into one matrix. */
final class Tiles implements AutoCloseable {
    final Grid grid;
    final int rank;
    final long bytes;
    private final Arena arena = new Arena();
    private final Map<Integer, Matrix> stacks = new HashMap<>();

    Tiles(Grid grid, int rank) {
        this.grid = grid;
        this.rank = rank;
        bytes = (long) grid.bytes(rank);
        for (int j = 0; j < grid.tiles(); j++) {
            if (grid.hasColumn(rank, j)) {
                stacks.put(j, arena.matrix(grid.height(rank, j), grid.size(j)));
                stack(j, j).clear();
            }
        }
    }

    /** This member's tiles of a tile column, from a tile row down. */
    Matrix stack(int fromRow, int column) {
        return bottom(Objects.requireNonNull(stacks.get(column)), fromRow);
    }

    /** The part of any stack of this member's rows that starts at a tile row. */
    Matrix bottom(Matrix stack, int fromRow) {
        int height = grid.height(rank, fromRow);
        return stack.rows(stack.rows() - height, height);
    }

    Matrix tile(int row, int column) {
        return stack(row, column).rows(0, grid.size(row));
    }

    boolean owns(int row, int column) {
        return grid.owner(row, column) == rank;
    }

    @Override
    public void close() {
        arena.close();
    }
}
