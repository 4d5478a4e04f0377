package org.chordwise.internal.proof;

import org.chordwise.linalg.arrays.BoundedSum;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.arrays.SparseMatrix;
import org.chordwise.linalg.parallel.Worker;
import org.jspecify.annotations.Nullable;

/**
 * A proved bound on the change Δv that makes A v = b hold exactly. It is the sum of two parts: one of a known length, and one that is
 * known entry by entry.
 *
 * @param length a bound on ‖S⁻¹ Δv‖ of the first part, for the diagonal scale S
 * @param changes bounds on the magnitudes of the second
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Correction(double length, double[] changes) {
    /**
     * Takes bounds on |A v − b|. Equations are peeled off where a pivot has at least the given share of their largest term,
     * and the first part meets the rest. Returns null where those may be dependent, or cost too much.
     */
    static @Nullable Correction of(
            SparseMatrix a, double[] miss, double[] scale, double leastShare, Allowance allowance, Worker worker) {
        Peeling peeling = new Peeling(a, scale, leastShare);
        double[] missOfCore = Doubles.gather(miss, peeling.core);
        double length = 0;
        if (Doubles.largestMagnitude(missOfCore) != 0) {
            LinearEquations core = LinearEquations.of(a.select(peeling.core), scale, allowance);
            length = core == null ? Double.POSITIVE_INFINITY : core.distance(missOfCore, worker);
        }
        double[] changes = new double[a.columns];
        double total = length;
        for (int at = peeling.rows.size() - 1; at >= 0 && Double.isFinite(total); at--) {
            int k = peeling.rows.get(at);
            double left = miss[k];
            for (int e = a.start[k]; e < a.start[k + 1]; e++) {
                left += Math.abs(a.value[e]) * (changes[a.column[e]] + length * scale[a.column[e]]);
            }
            int pivot = peeling.pivots.get(at);
            changes[a.column[pivot]] =
                    left == 0 ? 0 : Rounding.SAFETY * left / Math.abs(a.value[pivot]) + Double.MIN_NORMAL;
            total += changes[a.column[pivot]];
        }
        return Double.isFinite(total) ? new Correction(length, changes) : null;
    }

    /** Bounds on |A v − b|, for any vector within the radii of v. */
    static double[] miss(SparseMatrix a, double[] rhs, double[] v, double[] radius) {
        double[] miss = new double[a.rows()];
        for (int k = 0; k < miss.length; k++) {
            BoundedSum sum = new BoundedSum(-rhs[k]);
            double spread = 0;
            for (int e = a.start[k]; e < a.start[k + 1]; e++) {
                sum.addProduct(a.value[e], v[a.column[e]]);
                spread += Math.abs(a.value[e]) * radius[a.column[e]];
            }
            miss[k] = Rounding.SAFETY * (spread + Math.max(sum.upper(), -sum.lower()));
        }
        return miss;
    }
}
