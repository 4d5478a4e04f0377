package org.chordwise.distributed;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.chordwise.linalg.parallel.Worker;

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

    /** The bytes of B that this member holds beside these tiles. */
    private final long besides;

    private boolean definite = true;

    TileCholesky(Tiles tiles, long besides, Exchange exchange, Worker worker) {
        this.besides = besides;
        this.tiles = tiles;
        this.exchange = exchange;
        this.worker = worker;
        grid = tiles.grid;
        rank = tiles.rank;
    }

    /** Returns whether this member's diagonal tiles were positive definite. */
    boolean run() {
        if (grid.keepsAll(rank)) {
            tiles.allocateAll();
        }
        long mark = worker.scratch().mark();
        for (int k = 0; k < grid.tiles(); k++) {
            if (k == 0 && grid.hasColumn(rank, 0)) {
                factorColumn(0);
            }
            if (grid.needsColumn(rank, k)) {
                update(k);
            }
            worker.scratch().release(mark);
        }
        return definite;
    }

    private void factorColumn(int k) {
        Slab root = tiles.owns(k, k) ? tiles.tile(k, k) : tiles.room(grid.size(k), grid.size(k), worker.scratch());
        if (tiles.owns(k, k)) {
            // The others cannot be called off in mid-flight, so the factorisation runs on and the failure is reported.
            definite &= root.cholesky();
            exchange.sendToOthers(to -> grid.hasColumn(to, k) || grid.keepsAll(to), Tag.Kind.TILE, k, k, root::body);
        } else {
            root.fill(exchange.receive(Tag.Kind.TILE, k, k));
        }
        tiles.stack(k + 1, k).divideByRoot(root, worker);
        for (int i = grid.firstRow(rank, k + 1); i < grid.tiles(); i += grid.rows()) {
            int row = i;
            exchange.sendToOthers(
                    to -> (grid.hasRow(to, row) || grid.hasColumn(to, row)) && grid.needsColumn(to, k),
                    Tag.Kind.TILE,
                    row,
                    k,
                    tiles.tile(row, k)::body);
        }
    }

    /** B_IJ −= L_Ik L_Jkᵀ for this member's tiles with J > k. */
    private void update(int k) {
        boolean kept = grid.hasColumn(rank, k) || grid.keepsAll(rank);
        if (grid.keepsAll(rank) && !tiles.owns(k, k)) {
            tiles.tile(k, k).fill(exchange.receive(Tag.Kind.TILE, k, k));
        }
        Slab left = kept ? tiles.stack(k + 1, k) : tiles.room(grid.height(rank, k + 1), grid.size(k), worker.scratch());
        long buffered = kept ? 0 : (long) left.rows() * left.columns();
        Map<Integer, Slab> right = new HashMap<>();
        for (int i = k + 1; i < grid.tiles(); i++) {
            boolean inLeft = grid.hasRow(rank, i);
            if (inLeft || grid.hasColumn(rank, i)) {
                Slab tile = inLeft
                        ? tiles.bottom(left, i).rows(0, grid.size(i))
                        : tiles.room(grid.size(i), grid.size(k), worker.scratch());
                buffered += inLeft ? 0 : (long) tile.rows() * tile.columns();
                if (!tiles.owns(i, k)) {
                    tile.fill(exchange.receive(Tag.Kind.TILE, i, k));
                }
                right.put(i, tile);
            }
        }
        long held = besides + tiles.bytes() + left.numberBytes() * buffered;
        exchange.holding(held);
        BiConsumer<Integer, Worker> updateColumn = (j, serial) -> {
            Slab tile = Objects.requireNonNull(right.get(j));
            if (tiles.owns(j, j)) {
                tiles.tile(j, j).subtractGram(tile);
            }
            tiles.stack(j + 1, j).subtractProduct(tiles.bottom(left, j + 1), tile, serial);
        };
        if (k + 1 < grid.tiles() && grid.hasColumn(rank, k + 1)) {
            updateColumn.accept(k + 1, worker);
            factorColumn(k + 1);
        }
        int[] later = IntStream.range(k + 2, grid.tiles())
                .filter(j -> grid.hasColumn(rank, j))
                .toArray();
        worker.forEach(later.length, (index, serial) -> updateColumn.accept(later[index], serial));
        exchange.holding(held);
        exchange.check();
    }
}
