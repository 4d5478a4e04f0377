package org.chordwise.distributed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.chordwise.linalg.parallel.Worker;

/**
 * One member's part in the Cholesky factorisation of B, where each keeps a copy of the factor. A member works on its first column that
 * can go on, so it waits only when none can. Members tell each other how much they have left, and one that has fallen behind hands a
 * column over. A column takes the same steps in the same order whoever has it.
 */
final class BalancedCholesky {
    /** A thread's part of a column has at least so many rows, or packing the other factor of its product would cost more than it. */
    private static final int LEAST_ROWS = 64;

    private static final Set<Tag.Kind> MESSAGES = Set.of(Tag.Kind.FACTORED, Tag.Kind.HANDOVER, Tag.Kind.BACKLOG);

    /** Work on a range of a column's rows. */
    @FunctionalInterface
    private interface Part {
        void run(int from, int count, Worker worker);
    }

    private final Tiles tiles;
    private final Grid grid;
    private final long besides;
    private final double[] shares;
    private final Exchange exchange;
    private final Worker worker;
    private final Backlog backlog;

    /** The columns that are factored and here, and the member's own that have yet to be filled from B. */
    private final BitSet factored = new BitSet();

    private final BitSet unfilled = new BitSet();
    private final Worker.Task fill;

    /** The operations that were handed to each rank, and taken from each. */
    private final double[] given;

    private final double[] taken;
    private double reported = Double.NaN;
    private int reports;
    private boolean definite = true;

    /** Takes the bytes of B that this member holds beside these tiles, each rank's speed, and what fills one of this member's columns from B. */
    BalancedCholesky(Tiles tiles, long besides, double[] shares, Worker.Task fill, Exchange exchange, Worker worker) {
        this.tiles = tiles;
        this.besides = besides;
        this.shares = shares;
        this.fill = fill;
        this.exchange = exchange;
        this.worker = worker;
        grid = tiles.grid;
        backlog = new Backlog(grid);
        given = new double[shares.length];
        taken = new double[shares.length];
        for (int column : tiles.ownColumns()) {
            backlog.put(column, 0);
            unfilled.set(column);
        }
    }

    /** Returns whether the diagonal tiles that this member factored were positive definite. */
    boolean run() {
        tiles.allocateAll();
        while (factored.cardinality() < grid.tiles()) {
            exchange.check();
            exchange.holding(besides + tiles.bytes());
            OptionalInt column = backlog.next(factored.nextClearBit(0));
            if (column.isPresent()) {
                advance(column.getAsInt());
                takeMessages(false);
            } else if (!unfilled.isEmpty()) {
                filled(unfilled.nextSetBit(0));
                takeMessages(false);
            } else {
                report();
                takeMessages(true);
            }
        }
        return definite;
    }

    /** The operations of this member's own columns, over those that it did. */
    double ownOverDone() {
        double own = grid.flops(tiles.rank);
        double done = own + Arrays.stream(taken).sum() - Arrays.stream(given).sum();
        return done > 0 ? own / done : 1;
    }

    /** A column from its diagonal tile down. It is filled when first needed, so that the first ones get under way sooner. */
    private Slab filled(int column) {
        if (unfilled.get(column)) {
            fill.run(column, worker);
            unfilled.clear(column);
        }
        return tiles.stack(column, column);
    }

    /** Takes a step for each thread, which repays waking them and keeps the time between messages the same. */
    private void advance(int column) {
        Slab whole = filled(column);
        int step = backlog.stepOf(column);
        if (step < column) {
            int end = Math.min(step + worker.threads(), Math.min(column, factored.nextClearBit(0)));
            update(column, step, end);
            backlog.put(column, end);
            return;
        }
        // The others cannot be called off in mid-flight, so the factorisation runs on and the failure is reported.
        Slab root = tiles.tile(column, column);
        definite &= root.cholesky();
        Slab below = tiles.stack(column + 1, column);
        inParts(
                below.rows(),
                0,
                (from, count, serial) -> below.rows(from, count).divideByRoot(root, serial));
        backlog.remove(column);
        factored.set(column);
        exchange.sendToOthers(to -> true, Tag.Kind.FACTORED, column, 0, whole::body);
        report();
    }

    /** B_IJ −= L_Ik L_Jkᵀ for all I ≥ J and a range of k. The diagonal tile is a triangle, and so counts as half of its rows. */
    private void update(int column, int first, int end) {
        Slab below = tiles.stack(column + 1, column);
        inParts(below.rows(), grid.size(column) / 2, (from, count, serial) -> {
            for (int k = first; k < end; k++) {
                if (from == 0) {
                    tiles.tile(column, column).subtractGram(tiles.tile(column, k));
                }
                below.rows(from, count)
                        .subtractProduct(tiles.stack(column + 1, k).rows(from, count), tiles.tile(column, k), serial);
            }
        });
    }

    /** Divides rows among the threads. Only the first part starts at 0, and it is shorter by the rows that its other work is worth. */
    private void inParts(int rows, int otherWork, Part work) {
        int parts = Math.max(1, Math.min(worker.threads(), rows / LEAST_ROWS));
        int first = Math.min(rows, Math.max(1, (rows + otherWork) / parts - otherWork));
        IntUnaryOperator start =
                part -> part == 0 ? 0 : first + (int) ((long) (rows - first) * (part - 1) / Math.max(1, parts - 1));
        worker.forEach(parts, (part, serial) -> {
            int from = start.applyAsInt(part);
            work.run(from, start.applyAsInt(part + 1) - from, serial);
        });
    }

    private void report() {
        double left = backlog.flops();
        if (left != reported) {
            reported = left;
            exchange.sendToOthers(
                    to -> true,
                    Tag.Kind.BACKLOG,
                    tiles.rank,
                    ++reports,
                    () -> new Packer().putDouble(left).putDoubles(taken).body());
        }
    }

    private void takeMessages(boolean awaitOne) {
        for (Mailbox.Received message = exchange.receiveAny(MESSAGES, awaitOne);
                message != null;
                message = exchange.receiveAny(MESSAGES, false)) {
            Tag tag = message.tag();
            Unpacker in = new Unpacker(message.body());
            switch (tag.kind()) {
                case BACKLOG -> balanceWith(rank(tag.first()), in);
                case HANDOVER -> takeOver(tag.first(), rank(tag.second()), in);
                default -> {
                    foreign(tag.first()).fill(in);
                    factored.set(tag.first());
                }
            }
        }
    }

    private int rank(int other) {
        Unpacker.require(other >= 0 && other < shares.length && other != tiles.rank, "it is from no other member");
        return other;
    }

    /** The room for a column that arrives. */
    private Slab foreign(int column) {
        Unpacker.require(
                column >= 0 && column < grid.tiles() && !factored.get(column) && !backlog.has(column),
                "a column is not awaited");
        return tiles.stack(column, column);
    }

    /** Columns that are still on their way to the other member count as its. */
    private void balanceWith(int other, Unpacker report) {
        double theirs = report.getFinite() + given[other] - report.getDoubles(shares.length)[tiles.rank];
        backlog.toGive(theirs, shares[other] / shares[tiles.rank]).ifPresent(column -> {
            Body step = new Packer().putInt(backlog.stepOf(column)).body();
            exchange.send(
                    other,
                    Tag.Kind.HANDOVER,
                    column,
                    tiles.rank,
                    step.then(filled(column).body()));
            given[other] += backlog.flops(column);
            backlog.remove(column);
        });
    }

    private void takeOver(int column, int giver, Unpacker in) {
        Slab room = foreign(column);
        backlog.put(column, in.getInt(0, column));
        room.fill(in);
        taken[giver] += backlog.flops(column);
    }
}
