package org.chordwise.distributed;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;

/** One member's part in the two triangular solves. The owner of a diagonal tile gathers its sum, solves, and passes it on. */
final class TileSolve {
    private final Tiles tiles;
    private final Grid grid;
    private final Exchange exchange;
    private final int rank;

    /** Where this member's diagonal tiles are, the right-hand side and then the solution. */
    private final Vector solution;

    /** In the forward solve, this member's terms of each sum. In the backward solve, the solution as it arrives. */
    private final Vector known;

    private final Vector buffer;

    TileSolve(Tiles tiles, Exchange exchange, double[] rhs, Arena scratch) {
        this.tiles = tiles;
        this.exchange = exchange;
        grid = tiles.grid;
        rank = tiles.rank;
        solution = scratch.vector(rhs.length);
        solution.copyFrom(rhs, 0);
        known = scratch.zeros(rhs.length);
        buffer = scratch.vector(grid.tile());
    }

    /** Writes the solution's part for each of this member's diagonal tiles. */
    void run(Packer answer) {
        for (int k = 0; k < grid.tiles(); k++) {
            forward(k);
        }
        for (int k = grid.tiles() - 1; k >= 0; k--) {
            backward(k);
        }
        IntStream.range(0, grid.tiles()).filter(k -> tiles.owns(k, k)).forEach(k -> answer.put(part(solution, k)));
    }

    private Vector part(Vector whole, int k) {
        return whole.slice(k * grid.tile(), grid.size(k));
    }

    /** The next tile's sum goes off first, so that its owner solves while this member does the rest of the column. */
    private void forward(int k) {
        Vector own = part(solution, k);
        if (tiles.owns(k, k)) {
            subtractSums(Tag.Kind.FORWARD_SUM, k, from -> k > 0 && grid.hasRow(from, k));
            own.solve(tiles.tile(k, k));
            exchange.sendToOthers(to -> grid.hasColumn(to, k), Tag.Kind.FORWARD, k, 0, () -> Packer.of(own));
        } else if (grid.hasColumn(rank, k)) {
            exchange.receive(Tag.Kind.FORWARD, k, 0).fill(own).end();
        }
        for (int i = grid.firstRow(rank, k + 1); i < grid.tiles(); i += grid.rows()) {
            if (grid.hasColumn(rank, k)) {
                part(known, i).multiply(1, tiles.tile(i, k), own, 1);
            }
            if (i == k + 1) {
                exchange.send(grid.owner(i, i), Tag.Kind.FORWARD_SUM, i, rank, Packer.of(part(known, i)));
            }
        }
    }

    /** The sum runs from the bottom, so only its last term waits for the tile that is being solved elsewhere. */
    private void backward(int k) {
        Vector sum = buffer.slice(0, grid.size(k));
        sum.clear();
        for (int i = grid.tiles() - 1; i > k; i--) {
            if (i == k + 1 && grid.hasRow(rank, i) && !tiles.owns(i, i)) {
                exchange.receive(Tag.Kind.BACKWARD, i, 0).fill(part(known, i)).end();
            }
            if (tiles.owns(i, k)) {
                sum.multiply(1, tiles.tile(i, k).transposed(), part(known, i), 1);
            }
        }
        if (grid.hasColumn(rank, k)) {
            exchange.send(grid.owner(k, k), Tag.Kind.BACKWARD_SUM, k, rank, Packer.of(sum));
        }
        if (tiles.owns(k, k)) {
            subtractSums(Tag.Kind.BACKWARD_SUM, k, from -> grid.hasColumn(from, k));
            part(solution, k).solve(tiles.tile(k, k).transposed());
            part(known, k).copyFrom(part(solution, k));
            exchange.sendToOthers(
                    to -> k > 0 && grid.hasRow(to, k), Tag.Kind.BACKWARD, k, 0, () -> Packer.of(part(known, k)));
        }
    }

    private void subtractSums(Tag.Kind kind, int k, IntPredicate sends) {
        Vector sum = buffer.slice(0, grid.size(k));
        IntStream.range(0, grid.members()).filter(sends).forEach(from -> {
            exchange.receive(kind, k, from).fill(sum).end();
            part(solution, k).addScaled(-1, sum);
        });
    }
}
