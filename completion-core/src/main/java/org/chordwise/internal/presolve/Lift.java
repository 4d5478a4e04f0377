package org.chordwise.internal.presolve;

import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.DefiniteSum;
import org.chordwise.linalg.symmetric.Entries;

/**
 * How a matrix A that is definite on a face gets into the whole cone: as A + t G + δ I, where G is definite off the face. The
 * multiple t costs nothing but rounding. The shift δ is an error, and makes up for what t cannot.
 */
record Lift(double multiple, double shift) {
    /** t G may be this many times the size that errors are measured by. Its rounding then stays below 1e-8 of that. */
    static final double LARGEST = 1e8;

    private static final double GROWTH = 8;

    /** Takes the largest t. */
    static Lift of(int order, Entries a, Entries g, double most) {

        double size = Math.max(Double.MIN_NORMAL, Doubles.largestMagnitude(a.value));
        try (Arena arena = new Arena()) {
            DefiniteSum sum = new DefiniteSum(order, a, g, arena);
            Worker worker = Worker.serial(arena);
            for (double t = Math.max(most * Rounding.UNIT, size / Doubles.largestMagnitude(g.value));
                    t < most;
                    t *= GROWTH) {
                if (sum.isDefinite(t, 0, worker)) {
                    // Twice as much leaves room for a proof.
                    return new Lift(Math.min(most, 2 * t), 0);
                }
            }
            double shift = 0;
            while (!sum.isDefinite(most, shift, worker) && Double.isFinite(shift)) {
                shift = Math.max(2 * shift, most * Rounding.UNIT * Doubles.largestMagnitude(g.value) / GROWTH);
            }
            return new Lift(most, shift);
        }
    }
}
