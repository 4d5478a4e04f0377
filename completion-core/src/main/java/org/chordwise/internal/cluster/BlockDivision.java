package org.chordwise.internal.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chordwise.internal.ipm.BlockGroup;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.spi.algorithm.CostConstants;

/**
 * Which member takes each block through an iteration's directions and steps.
 *
 * @param blocksOf the blocks of each rank, ascending
 * @param helped a block of the caller's whose dual step rank 1 finds while the caller finds the primal one, or {@link BlockGroup#NONE}
 */
record BlockDivision(List<int[]> blocksOf, int helped) {
    /** The passes of an iteration that wait for an answer, with its repeated correctors and refinement. */
    static final int ROUND_TRIPS = 25;

    /** In whole solves a block's own work takes about this many of its predicted passes. */
    private static final double PASSES = 10 * CostConstants.REFERENCE.forecast().ofBlocks();

    /** Deals the blocks, costliest first, each to the rank that would finish it first. The caller keeps all where that is as fast. */
    static BlockDivision of(double[] passSeconds, double[] shares, double roundTrip) {
        int[] owner = new int[passSeconds.length];
        double[] finish = new double[shares.length];
        int[] order = Sorting.order(Arrays.stream(passSeconds)
                .mapToLong(seconds -> -Double.doubleToLongBits(seconds))
                .toArray());
        for (int block : order) {
            for (int rank = 1; rank < shares.length; rank++) {
                if (finish[rank] + passSeconds[block] / shares[rank]
                        < finish[owner[block]] + passSeconds[block] / shares[owner[block]]) {
                    owner[block] = rank;
                }
            }
            finish[owner[block]] += passSeconds[block] / shares[owner[block]];
        }
        double alone = Arrays.stream(passSeconds).sum() / shares[0];
        if (PASSES * (alone - Doubles.largestMagnitude(finish)) <= ROUND_TRIPS * roundTrip) {
            Arrays.fill(owner, 0);
        }
        int largest = order[0];
        double largestPass = passSeconds[largest] / shares[0];
        boolean helps =
                shares.length > 1 && owner[largest] == 0 && largestPass > 2 * finish[1] && largestPass > roundTrip;
        Sorting.Buckets byRank = new Sorting.Buckets(owner, shares.length);
        return new BlockDivision(
                IntStream.range(0, shares.length).mapToObj(byRank::of).toList(), helps ? largest : BlockGroup.NONE);
    }

    /** The blocks that the caller does not keep, ascending. */
    int[] elsewhere() {
        return blocksOf.stream().skip(1).flatMapToInt(Arrays::stream).sorted().toArray();
    }
}
