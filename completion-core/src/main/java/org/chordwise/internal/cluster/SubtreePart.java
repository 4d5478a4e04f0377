package org.chordwise.internal.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.chordwise.internal.blocks.SchurShare;
import org.chordwise.internal.newton.RowUnits;
import org.chordwise.internal.plan.ClusterCost;
import org.chordwise.internal.plan.SchurPattern;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.SubtreeFactor;
import org.chordwise.linalg.supernodal.Subtrees;
import org.chordwise.spi.newton.Crew;
import org.chordwise.spi.newton.Shift;

/** One member's part of a sparse B: the rows of its subtrees, a range of the rows of the top, and their factor. */
final class SubtreePart implements AutoCloseable {
    /** A member's threads share its rows in about so many units each. */
    private static final int UNITS_PER_THREAD = 6;

    final Subtrees subtrees;
    final SubtreeFactor factor;
    final int[] top;
    private final Arena arena = new Arena();
    private final int rank;
    private final double[] shares;
    private final int order;
    private final int[] places;
    private final RowUnits units;
    private final int[] ownUnits;

    SubtreePart(SchurPattern pattern, List<SchurShare> ofBlocks, int rank, double[] shares, int threads) {
        this.rank = rank;
        this.shares = shares;
        order = pattern.constraintOfRow.length;
        subtrees = ClusterCost.subtrees(pattern, shares);
        top = subtrees.placesOf(Subtrees.TOP);
        places = subtrees.placesOf(rank);
        double[] seconds = RowUnits.secondsOfRows(ofBlocks, order);
        int[] owner = ownersOfRows(seconds);
        double even = Arrays.stream(seconds).sum() / (UNITS_PER_THREAD * threads * shares.length);
        IntList firstRow = new IntList();
        double load = 0;
        for (int row = 0; row < order; load += seconds[row++]) {
            if (row == 0 || owner[row] != owner[row - 1] || load > even) {
                firstRow.add(row);
                load = 0;
            }
        }
        firstRow.add(order);
        units = new RowUnits(ofBlocks, firstRow.toArray());
        ownUnits = IntStream.range(0, units.count())
                .filter(unit -> owner[units.firstRow(unit)] == rank)
                .toArray();
        factor = new SubtreeFactor(subtrees, rank, arena);
    }

    /** The terms of the top add up, so anyone may compute a row of it. Each member gets a range of them by its share. */
    private int[] ownersOfRows(double[] seconds) {
        int[] owner = new int[order];
        Arrays.setAll(owner, subtrees::ownerOf);
        double perShare = Arrays.stream(top).mapToDouble(row -> seconds[row]).sum()
                / Arrays.stream(shares).sum();
        int next = 0;
        double left = shares[0] * perShare;
        for (int row : top) {
            while (left <= 0 && next + 1 < shares.length) {
                left += shares[++next] * perShare;
            }
            owner[row] = next;
            left -= seconds[row];
        }
        return owner;
    }

    boolean isFor(int otherRank, double[] otherShares) {
        return rank == otherRank && Arrays.equals(shares, otherShares);
    }

    Crew.Answer assemble(Worker worker) {
        factor.clear();
        AtomicLong work = new AtomicLong();
        worker.forEach(ownUnits.length, (k, serial) -> work.addAndGet(units.run(ownUnits[k], factor::add, serial)));
        return new Crew.Answer(List.of(), work.get(), factor.bytes());
    }

    /** Shifts the diagonal of its rows, and factors its subtrees. Returns whether they are positive definite. */
    boolean factorSubtrees(double shift, Worker worker) {
        for (int unit : ownUnits) {
            for (int row = units.firstRow(unit); row < units.firstRow(unit + 1); row++) {
                factor.mapDiagonal(row, entry -> Shift.applied(entry, shift));
            }
        }
        return factor.factorSubtrees(worker);
    }

    /** See {@link MemberRequest.Kind#FORWARD}. */
    Crew.Answer forward(double[] own, Worker worker) {
        double[] v = Doubles.scatter(own, places, order);
        factor.forward(false, v, worker.scratch());
        return new Crew.Answer(List.of(Doubles.gather(v, places), Doubles.gather(v, top)));
    }

    /** See {@link MemberRequest.Kind#BACKWARD}. */
    Crew.Answer backward(double[] own, double[] ofTop, Worker worker) {
        double[] v = Doubles.scatter(own, places, order);
        addAt(top, ofTop, v);
        factor.backward(false, v, worker.scratch());
        return new Crew.Answer(List.of(Doubles.gather(v, places)));
    }

    static void addAt(int[] places, double[] values, double[] target) {
        for (int k = 0; k < places.length; k++) {
            target[places[k]] += values[k];
        }
    }

    @Override
    public void close() {
        arena.close();
    }
}
