package org.chordwise.internal.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.linalg.arrays.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Writes a constraint on a few vertices as dyads of its own columns, by symmetric elimination with complete pivoting.
 * Unlike a star's unit vector, those lie in the constraint's range. Where it takes differences of large and nearly equal
 * entries of X and Z, they are then taken before the two are multiplied, which keeps twice the digits.
 */
final class SmallElimination {
    private static final int FEWEST_ENTRIES = 3;
    private static final int MOST_ENTRIES = 12;

    /** What is left below this share of the largest entry is rounding. */
    private static final double CANCELLED = 1e-15;

    /** The dyad w (p qᵀ + q pᵀ), on the places of the constraint. A square has the same array twice. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Term(double weight, double[] p, double[] q) {}

    final int[] places;
    final List<Term> terms = new ArrayList<>();

    /** The dyads of a part, or null where it is not small or its stars are fewer. */
    static @Nullable SmallElimination of(ConstraintTable table, int part) {
        int from = table.start[part];
        int to = table.start[part + 1];
        int stars = to - from < FEWEST_ENTRIES || to - from > MOST_ENTRIES ? 0 : table.stars(part);
        if (stars < 2) {
            return null;
        }
        SmallElimination elimination = new SmallElimination(table, from, to);
        return elimination.run(table, from, to, stars) ? elimination : null;
    }

    private SmallElimination(ConstraintTable table, int from, int to) {
        places = table.placesOf(from, to);
    }

    /** Returns whether the matrix has low rank, and so needs at most so many dyads. */
    private boolean run(ConstraintTable table, int from, int to, int most) {
        int n = places.length;
        double[] a = new double[n * n];
        for (int e = from; e < to; e++) {
            int i = Arrays.binarySearch(places, table.centre[e]);
            int j = Arrays.binarySearch(places, table.leaf[e]);
            a[i * n + j] += table.weight[e] / 2;
            a[j * n + i] += table.weight[e] / 2;
        }
        double negligible = CANCELLED * Doubles.largestMagnitude(a);
        int rank = 0;
        for (int pivot = pivot(a, n); Math.abs(a[pivot]) > negligible; pivot = pivot(a, n)) {
            int i = pivot / n;
            int j = pivot % n;
            double[] p = Arrays.copyOfRange(a, i * n, i * n + n);
            Term term = i == j
                    ? new Term(0.5 / a[pivot], p, p)
                    : new Term(1 / a[pivot], p, Arrays.copyOfRange(a, j * n, j * n + n));
            rank += i == j ? 1 : 2;
            if (terms.size() == most || rank >= n) {
                return false;
            }
            terms.add(term);
            for (int k = 0; k < a.length; k++) {
                a[k] -= term.weight() * (p[k / n] * term.q()[k % n] + term.q()[k / n] * p[k % n]);
            }
        }
        return true;
    }

    /** The largest entry, with the diagonal counting double. Any pivot is exact, since the dyad itself is subtracted. */
    private static int pivot(double[] a, int n) {
        int best = 0;
        double largest = 0;
        for (int k = 0; k < a.length; k++) {
            double size = k % (n + 1) == 0 ? 2 * Math.abs(a[k]) : Math.abs(a[k]);
            if (size > largest) {
                best = k;
                largest = size;
            }
        }
        return best;
    }
}
