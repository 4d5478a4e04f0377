package org.chordwise.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.Sorting;
import org.jspecify.annotations.Nullable;

/**
 * Sparse Gaussian elimination of equations A x = c, which solves each for one unknown, its pivot. The other unknowns are
 * the parameters of the solutions.
 */
final class RowEchelon {
    /** A pivot may be this much smaller than the largest entry of its row, where that spares fill. */
    private static final double PIVOT_THRESHOLD = 0.1;

    /** The same for an unknown that no other equation ever had, such as a slack. Nothing is subtracted for it, so no error grows. */
    private static final double SLACK_THRESHOLD = 1e-8;

    /** The equation is solved for the unknown, and {@code multiples} of it were taken from {@code others}. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Pivot(int equation, int unknown, int[] others, double[] multiples) {}

    private final SparseRow[] rows;
    private final IntPredicate preferred;
    private final List<Pivot> pivots = new ArrayList<>();
    private final boolean[] done;

    /** The equations that have had each unknown, and how many of the open ones have it now. */
    private final IntList[] users;

    private final int[] count;

    /** Open equations, by their length in the upper half. One with an unknown of its own counts as empty. */
    private final PriorityQueue<Long> open = new PriorityQueue<>();

    private long allowance;

    /** Takes the unknowns that should be pivots where they can, and the most entries that it may make. It keeps the rows. */
    RowEchelon(SparseRow[] rows, int unknowns, IntPredicate preferred, long allowance) {
        this.rows = rows;
        this.preferred = preferred;
        this.allowance = allowance;
        done = new boolean[rows.length];
        users = new IntList[unknowns];
        Arrays.setAll(users, unknown -> new IntList());
        count = new int[unknowns];
        for (int k = 0; k < rows.length; k++) {
            for (long unknown : rows[k].keys) {
                users[(int) unknown].add(k);
                count[(int) unknown]++;
            }
        }
    }

    /** Returns false if the equations contradict each other, or fill in too much. */
    boolean eliminate() {
        for (int k = 0; k < rows.length; k++) {
            enqueue(k);
        }
        while (!open.isEmpty() && allowance >= 0) {
            long next = open.remove();
            int k = (int) next;
            if (done[k]) {
                continue;
            }
            if (next >> 32 < priority(k)) {
                enqueue(k);
                continue;
            }
            done[k] = true;
            if (rows[k].keys.length > 0) {
                pivot(k, choose(rows[k]));
            } else if (rows[k].rhs != 0) {
                return false;
            }
        }
        return allowance >= 0;
    }

    private long priority(int k) {
        return rows[k].keys.length == 0 || count[choose(rows[k])] == 1 ? 0 : rows[k].keys.length;
    }

    private void enqueue(int k) {
        open.add(priority(k) << 32 | k);
    }

    /** Among the large entries of a row, the unknown that the fewest open equations have. */
    private int choose(SparseRow row) {
        double largest = Doubles.largestMagnitude(row.values);
        int best = -1;
        for (int e = 0; e < row.keys.length; e++) {
            int unknown = (int) row.keys[e];
            double least = (users[unknown].size() == 1 ? SLACK_THRESHOLD : PIVOT_THRESHOLD) * largest;
            if (Math.abs(row.values[e]) >= least
                    && (best < 0
                            || count[unknown] < count[best]
                            || (count[unknown] == count[best] && preferred.test(unknown)))) {
                best = unknown;
            }
        }
        return best;
    }

    private void pivot(int k, int unknown) {
        SparseRow row = rows[k];
        int[] others = openUsers(unknown);
        double[] multiples = new double[others.length];
        for (int c = 0; c < others.length; c++) {
            SparseRow before = rows[others[c]];
            multiples[c] = before.get(unknown) / row.get(unknown);
            SparseRow after = before.minus(multiples[c], row);
            rows[others[c]] = after;
            allowance -= before.keys.length + row.keys.length;
            for (long key : row.keys) {
                int change = (after.get(key) != 0 ? 1 : 0) - (before.get(key) != 0 ? 1 : 0);
                count[(int) key] += change;
                if (change > 0) {
                    users[(int) key].add(others[c]);
                }
            }
        }
        pivots.add(new Pivot(k, unknown, others, multiples));
        for (long key : row.keys) {
            if (--count[(int) key] == 1) {
                enqueue(openUsers((int) key)[0]);
            }
        }
        for (int other : others) {
            enqueue(other);
        }
    }

    private int[] openUsers(int unknown) {
        IntList found = new IntList();
        for (int at = 0; at < users[unknown].size(); at++) {
            int k = users[unknown].get(at);
            if (!done[k] && rows[k].get(unknown) != 0) {
                found.add(k);
            }
        }
        return Sorting.distinct(found.toArray());
    }

    /**
     * Each unknown x as a row that says x = rhs − Σ value · parameter, with the parameters named by their own unknowns. Returns
     * null if that fills in too much.
     */
    SparseRow @Nullable [] solutions() {
        SparseRow[] solutions = new SparseRow[count.length];
        Arrays.setAll(solutions, unknown -> new SparseRow(new long[] {unknown}, new double[] {-1}, 0));
        for (int p = pivots.size() - 1; p >= 0 && allowance >= 0; p--) {
            SparseRow row = rows[pivots.get(p).equation()];
            int unknown = pivots.get(p).unknown();
            double pivot = row.get(unknown);
            SparseRow sum = new SparseRow(new long[0], new double[0], row.rhs / pivot);
            for (int e = 0; e < row.keys.length; e++) {
                sum = row.keys[e] == unknown ? sum : sum.minus(row.values[e] / pivot, solutions[(int) row.keys[e]]);
            }
            allowance -= sum.keys.length;
            solutions[unknown] = sum;
        }
        return allowance >= 0 ? solutions : null;
    }

    /** The unknowns that are no pivots, ascending. */
    int[] parameters() {
        boolean[] isPivot = new boolean[count.length];
        pivots.forEach(pivot -> isPivot[pivot.unknown()] = true);
        return IntStream.range(0, isPivot.length)
                .filter(unknown -> !isPivot[unknown])
                .toArray();
    }

    /** The z for which Aᵀz equals g at the pivots. It overwrites g. */
    double[] multipliers(double[] g) {
        double[] z = new double[rows.length];
        for (Pivot pivot : pivots) {
            SparseRow row = rows[pivot.equation()];
            z[pivot.equation()] = g[pivot.unknown()] / row.get(pivot.unknown());
            for (int e = 0; e < row.keys.length; e++) {
                g[(int) row.keys[e]] -= z[pivot.equation()] * row.values[e];
            }
        }
        for (int p = pivots.size() - 1; p >= 0; p--) {
            Pivot pivot = pivots.get(p);
            z[pivot.equation()] -= Doubles.dot(pivot.multiples(), Doubles.gather(z, pivot.others()));
        }
        return z;
    }
}
