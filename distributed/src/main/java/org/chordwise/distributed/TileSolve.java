package org.chordwise.distributed;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chordwise.linalg.blas.Arena;

/** One member's part in the two triangular solves. The owner of a diagonal tile gathers its sum, solves, and passes it on. */
final class TileSolve {
    private final Tiles tiles;
    private final Grid grid;
    private final Exchange exchange;
    private final Arena scratch;
    private final int rank;

    /** The right-hand side, and then the solution as it is found or arrives. */
    private final double[] solution;

    /** This member's terms of each tile's sum, negated. */
    private final double[] terms;

    TileSolve(Tiles tiles, Exchange exchange, double[] rhs, Arena scratch) {
        this.tiles = tiles;
        this.exchange = exchange;
        this.scratch = scratch;
        grid = tiles.grid;
        rank = tiles.rank;
        solution = rhs;
        terms = new double[rhs.length];
    }

    /** Both solves on a member that keeps all of the factor, and so needs no other. */
    static double[] alone(Tiles tiles, double[] rhs, Arena scratch) {
        double[] v = rhs.clone();
        int tile = tiles.grid.tile();
        int last = tiles.grid.tiles() - 1;
        for (int k = 0; k <= last; k++) {
            tiles.tile(k, k).solve(false, v, k * tile, scratch);
            if (k < last) {
                tiles.stack(k + 1, k).subtractImage(false, v, k * tile, v, (k + 1) * tile, scratch);
            }
        }
        for (int k = last; k >= 0; k--) {
            if (k < last) {
                tiles.stack(k + 1, k).subtractImage(true, v, (k + 1) * tile, v, k * tile, scratch);
            }
            tiles.tile(k, k).solve(true, v, k * tile, scratch);
        }
        return v;
    }

    /** Writes the solution's part for each of this member's diagonal tiles. */
    void run(Packer answer) {
        for (int k = 0; k < grid.tiles(); k++) {
            forward(k);
        }
        Arrays.fill(terms, 0);
        for (int k = grid.tiles() - 1; k >= 0; k--) {
            backward(k);
        }
        IntStream.range(0, grid.tiles())
                .filter(k -> tiles.owns(k, k))
                .forEach(k -> answer.putDoubles(Arrays.copyOfRange(solution, start(k), start(k) + grid.size(k))));
    }

    private int start(int k) {
        return k * grid.tile();
    }

    private Body part(double[] whole, int k) {
        return Packer.of(whole, start(k), grid.size(k));
    }

    private void receiveSolution(Tag.Kind kind, int k) {
        System.arraycopy(exchange.receive(kind, k, 0).getDoubles(grid.size(k)), 0, solution, start(k), grid.size(k));
    }

    /** The next tile's sum goes off first, so that its owner solves while this member does the rest of the column. */
    private void forward(int k) {
        if (tiles.owns(k, k)) {
            addSums(Tag.Kind.FORWARD_SUM, k, from -> k > 0 && grid.hasRow(from, k));
            tiles.tile(k, k).solve(false, solution, start(k), scratch);
            exchange.sendToOthers(to -> grid.hasColumn(to, k), Tag.Kind.FORWARD, k, 0, () -> part(solution, k));
        } else if (grid.hasColumn(rank, k)) {
            receiveSolution(Tag.Kind.FORWARD, k);
        }
        for (int i = grid.firstRow(rank, k + 1); i < grid.tiles(); i += grid.rows()) {
            if (grid.hasColumn(rank, k)) {
                tiles.tile(i, k).subtractImage(false, solution, start(k), terms, start(i), scratch);
            }
            if (i == k + 1) {
                exchange.send(grid.owner(i, i), Tag.Kind.FORWARD_SUM, i, rank, part(terms, i));
            }
        }
    }

    /** The sum runs from the bottom, so only its last term waits for the tile that is being solved elsewhere. */
    private void backward(int k) {
        for (int i = grid.tiles() - 1; i > k; i--) {
            if (i == k + 1 && grid.hasRow(rank, i) && !tiles.owns(i, i)) {
                receiveSolution(Tag.Kind.BACKWARD, i);
            }
            if (tiles.owns(i, k)) {
                tiles.tile(i, k).subtractImage(true, solution, start(i), terms, start(k), scratch);
            }
        }
        if (grid.hasColumn(rank, k)) {
            exchange.send(grid.owner(k, k), Tag.Kind.BACKWARD_SUM, k, rank, part(terms, k));
        }
        if (tiles.owns(k, k)) {
            addSums(Tag.Kind.BACKWARD_SUM, k, from -> grid.hasColumn(from, k));
            tiles.tile(k, k).solve(true, solution, start(k), scratch);
            exchange.sendToOthers(to -> k > 0 && grid.hasRow(to, k), Tag.Kind.BACKWARD, k, 0, () -> part(solution, k));
        }
    }

    private void addSums(Tag.Kind kind, int k, IntPredicate sends) {
        IntStream.range(0, grid.members()).filter(sends).forEach(from -> {
            double[] sum = exchange.receive(kind, k, from).getDoubles(grid.size(k));
            for (int d = 0; d < sum.length; d++) {
                solution[start(k) + d] += sum[d];
            }
        });
    }
}
