package org.chordwise.internal.proof;

import java.util.BitSet;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.SparseMatrix;

/**
 * The equations that can be met one by one. An equation is peeled off if it has an unknown that no remaining one has: whatever the
 * others need, that unknown can then mend it, last. Slack variables and most matrix entries are of this kind, so the core that is left
 * to a factorisation is mostly empty.
 */
final class Peeling {
    /** The equations that were peeled off, in that order, and the entry of the matrix that each is met by. */
    final IntList rows = new IntList();

    final IntList pivots = new IntList();

    /** The rest, ascending. */
    final int[] core;

    /** Takes A and the scale of each unknown. An equation takes the unknown with the largest term, unless that is below a share of its others. */
    Peeling(SparseMatrix a, double[] scale, double leastShare) {
        int[] users = new int[a.columns];

        // Once a column has one user, this sum of its users is that one.
        long[] sumOfUsers = new long[a.columns];
        for (int k = 0; k < a.rows(); k++) {
            for (int e = a.start[k]; e < a.start[k + 1]; e++) {
                users[a.column[e]]++;
                sumOfUsers[a.column[e]] += k;
            }
        }
        BitSet peeled = new BitSet();
        BitSet waiting = new BitSet();
        waiting.set(0, a.rows());
        // A whole wave chooses its pivots before any is taken out. Otherwise each would lean on the last, and the
        // bounds would grow along the chain.
        for (int done = 0; !waiting.isEmpty(); ) {
            for (int k = waiting.nextSetBit(0); k >= 0; k = waiting.nextSetBit(k + 1)) {
                int pivot = peeled.get(k) ? -1 : pivot(a, k, scale, users, leastShare);
                if (pivot >= 0) {
                    peeled.set(k);
                    rows.add(k);
                    pivots.add(pivot);
                }
            }
            waiting.clear();
            for (; done < rows.size(); done++) {
                int k = rows.get(done);
                for (int e = a.start[k]; e < a.start[k + 1]; e++) {
                    sumOfUsers[a.column[e]] -= k;
                    if (--users[a.column[e]] == 1) {
                        waiting.set((int) sumOfUsers[a.column[e]]);
                    }
                }
            }
        }
        peeled.flip(0, a.rows());
        core = peeled.stream().toArray();
    }

    private static int pivot(SparseMatrix a, int row, double[] scale, int[] users, double leastShare) {
        int pivot = -1;
        double best = 0;
        double largest = 0;
        for (int e = a.start[row]; e < a.start[row + 1]; e++) {
            double term = Math.abs(a.value[e]) * scale[a.column[e]];
            largest = Math.max(largest, term);
            if (users[a.column[e]] == 1 && term > best) {
                best = term;
                pivot = e;
            }
        }
        return best >= leastShare * largest ? pivot : -1;
    }
}
