package org.chordwise.distributed;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * The tile columns that one member has still to factor, and how far each has got. Column J is done in J + 1 steps: step k subtracts
 * the share of the factor's column k, and step J factors it.
 */
final class Backlog {
    /** A core's speed wavers, so a column moves only if that shortens what is left by this part. */
    private static final double LEAST_GAIN = 0.04;

    /** It has one row, so a column is the same work for every rank. */
    private final Grid grid;

    private final NavigableMap<Integer, Integer> nextStep = new TreeMap<>();

    Backlog(Grid grid) {
        this.grid = grid;
    }

    /** Adds a column, or moves it on. */
    void put(int column, int step) {
        nextStep.put(column, step);
    }

    boolean has(int column) {
        return nextStep.containsKey(column);
    }

    int stepOf(int column) {
        return nextStep.getOrDefault(column, 0);
    }

    void remove(int column) {
        nextStep.remove(column);
    }

    /** The first column that can go on with so many columns of the factor, since the others wait for that one soonest. */
    OptionalInt next(int factored) {
        return nextStep.keySet().stream()
                .filter(column -> stepOf(column) < factored || stepOf(column) == column)
                .mapToInt(column -> column)
                .findFirst();
    }

    /** The operations that a column still needs. */
    double flops(int column) {
        return grid.flops(0, column, stepOf(column));
    }

    double flops() {
        return nextStep.keySet().stream().mapToDouble(this::flops).sum();
    }

    /**
     * The column whose move to another member would let the two finish soonest, if that pays. The first never moves.
     *
     * @param theirFlops the operations that the other has left
     * @param theirSpeed its speed over this member's
     */
    OptionalInt toGive(double theirFlops, double theirSpeed) {
        double own = flops();
        return nextStep.keySet().stream()
                .skip(1)
                .filter(column -> finish(column, own, theirFlops, theirSpeed) < (1 - LEAST_GAIN) * own)
                .min(Comparator.comparingDouble(column -> finish(column, own, theirFlops, theirSpeed)))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    /** When the later of the two would end after a move, in this member's operations. The move takes about as long as a step. */
    private double finish(int column, double own, double theirFlops, double theirSpeed) {
        double ofMove = grid.flops(0, column, 0) - grid.flops(0, column, 1);
        return Math.max(own - flops(column), (theirFlops + flops(column)) / theirSpeed) + ofMove;
    }
}
