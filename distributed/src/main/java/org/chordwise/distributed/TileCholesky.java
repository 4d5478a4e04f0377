package org.chordwise.distributed;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.chordwise.linalg.blas.Blas;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.Shift;

/**
 * One member's part in the right-looking Cholesky factorisation of B. The members that hold the next tile column update,
 * factor and send it before the rest of their work, so it travels while everyone computes.
 */
final class TileCholesky {
    private final Tiles tiles;
    private final Grid grid;
    private final Exchange exchange;
    private final Worker worker;
    private final int rank;
    private boolean definite = true;

    TileCholesky(Tiles tiles, Exchange exchange, Worker worker) {
        this.tiles = tiles;
        this.exchange = exchange;
        this.worker = worker;
        grid = tiles.grid;
        rank = tiles.rank;
    }

    /** Returns whether this member's diagonal tiles were positive definite. */
    boolean run(double shift) {
        for (int k = 0; k < grid.tiles(); k++) {
            for (int d = 0; tiles.owns(k, k) && d < grid.size(k); d++) {
                tiles.tile(k, k).set(d, d, Shift.applied(tiles.tile(k, k).get(d, d), shift));
            }
        }
        long mark = worker.scratch().mark();
        for (int k = 0; k < grid.tiles(); k++) {
            if (k == 0 && grid.hasColumn(rank, 0)) {
                factorColumn(0);
            }
            update(k);
            worker.scratch().release(mark);
        }
        return definite;
    }

    private void factorColumn(int k) {
        Matrix root;
        if (tiles.owns(k, k)) {
            root = tiles.tile(k, k);
            // The others cannot be called off in mid-flight, so the factorisation runs on and the failure is reported.
            definite &= Blas.cholesky(root);
            exchange.sendToOthers(to -> grid.hasColumn(to, k), Tag.Kind.TILE, k, k, () -> Packer.of(root));
        } else {
            root = worker.scratch().matrix(grid.size(k), grid.size(k));
            exchange.receive(Tag.Kind.TILE, k, k).fill(root).end();
        }
        Dense.solve(worker, false, root.transposed(), tiles.stack(k + 1, k));
        for (int i = grid.firstRow(rank, k + 1); i < grid.tiles(); i += grid.rows()) {
            int row = i;
            exchange.sendToOthers(
                    to -> grid.hasRow(to, row) || grid.hasColumn(to, row),
                    Tag.Kind.TILE,
                    row,
                    k,
                    () -> Packer.of(tiles.tile(row, k)));
        }
    }

    /** B_IJ −= L_Ik L_Jkᵀ for this member's tiles with J > k. */
    private void update(int k) {
        boolean own = grid.hasColumn(rank, k);
        Matrix left = own ? tiles.stack(k + 1, k) : worker.scratch().matrix(grid.height(rank, k + 1), grid.size(k));
        long buffered = own ? 0 : (long) left.rows() * left.columns();
        Map<Integer, Matrix> right = new HashMap<>();
        for (int i = k + 1; i < grid.tiles(); i++) {
            boolean inLeft = grid.hasRow(rank, i);
            if (inLeft || grid.hasColumn(rank, i)) {
                Matrix tile = inLeft
                        ? tiles.bottom(left, i).rows(0, grid.size(i))
                        : worker.scratch().matrix(grid.size(i), grid.size(k));
                buffered += inLeft ? 0 : (long) tile.rows() * tile.columns();
                if (!tiles.owns(i, k)) {
                    exchange.receive(Tag.Kind.TILE, i, k).fill(tile).end();
                }
                right.put(i, tile);
            }
        }
        exchange.holding(tiles.bytes + Double.BYTES * buffered);
        BiConsumer<Integer, Worker> updateColumn = (j, serial) -> {
            Matrix tile = Objects.requireNonNull(right.get(j));
            if (tiles.owns(j, j)) {
                tiles.tile(j, j).gram(-1, tile, 1);
            }
            Dense.multiply(serial, tiles.stack(j + 1, j), -1, tiles.bottom(left, j + 1), tile.transposed(), 1);
        };
        if (k + 1 < grid.tiles() && grid.hasColumn(rank, k + 1)) {
            updateColumn.accept(k + 1, worker);
            factorColumn(k + 1);
        }
        int[] later = IntStream.range(k + 2, grid.tiles())
                .filter(j -> grid.hasColumn(rank, j))
                .toArray();
        worker.forEach(later.length, (index, serial) -> updateColumn.accept(later[index], serial));
        exchange.holding(tiles.bytes + Double.BYTES * buffered);
        exchange.check();
    }
}
