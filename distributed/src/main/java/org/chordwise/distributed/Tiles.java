package org.chordwise.distributed;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.SingleMatrix;

/** One member's tiles of B, or of its factor in single precision. Those of one tile column are stacked into one slab. */
final class Tiles implements AutoCloseable {
    final Grid grid;
    final int rank;
    private final boolean single;
    private final Arena arena = new Arena();
    private final Map<Integer, Slab> stacks = new HashMap<>();
    private long bytes;

    Tiles(Grid grid, int rank, boolean single) {
        this.grid = grid;
        this.rank = rank;
        this.single = single;
        try {
            IntStream.range(0, grid.tiles())
                    .filter(j -> grid.hasColumn(rank, j))
                    .forEach(this::allocate);
        } catch (OutOfMemoryError e) {
            arena.close();
            throw e;
        }
    }

    private void allocate(int column) {
        Slab stack = room(grid.height(rank, column), grid.size(column), arena);
        stacks.put(column, stack);
        bytes += (long) stack.numberBytes() * stack.rows() * stack.columns();
    }

    /** A slab of these tiles' precision. */
    Slab room(int rows, int columns, Arena from) {
        return single
                ? new SingleSlab(SingleMatrix.allocate(rows, columns, from))
                : new DoubleSlab(from.matrix(rows, columns));
    }

    long bytes() {
        return bytes;
    }

    /** Makes room for the other members' columns of the factor, on a member that keeps them too. */
    void allocateAll() {
        IntStream.range(0, grid.tiles()).filter(j -> !stacks.containsKey(j)).forEach(this::allocate);
    }

    /** This member's tiles of a tile column, from a tile row down. */
    Slab stack(int fromRow, int column) {
        return bottom(Objects.requireNonNull(stacks.get(column)), fromRow);
    }

    /** The same, for tiles in double precision. */
    Matrix matrix(int fromRow, int column) {
        return ((DoubleSlab) stack(fromRow, column)).matrix();
    }

    /** The part of any stack of this member's rows that starts at a tile row. */
    Slab bottom(Slab stack, int fromRow) {
        int height = grid.height(rank, fromRow);
        return stack.rows(stack.rows() - height, height);
    }

    Slab tile(int row, int column) {
        return stack(row, column).rows(0, grid.size(row));
    }

    boolean owns(int row, int column) {
        return grid.owner(row, column) == rank;
    }

    int[] ownColumns() {
        return IntStream.range(0, grid.tiles())
                .filter(j -> grid.hasColumn(rank, j))
                .toArray();
    }

    @Override
    public void close() {
        arena.close();
    }
}
