package org.chordwise.spi.algorithm;

import org.chordwise.Method;
import org.chordwise.Precision;
import org.chordwise.spi.newton.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a solver that bear on an algorithm.
 *
 * @param askedTolerance the user's, or NaN for the default of the method
 * @param timeLimit in seconds, or ∞
 * @param traceBound the user's, or NaN
 */
public record Settings(
        Method method,
        Precision precision,
        double askedTolerance,
        double timeLimit,
        int iterationLimit,
        int threads,
        double traceBound,
        long seed,
        @Nullable Distribution cluster) {
    private static final double USUAL_TOLERANCE = 1e-7;

    /** Rounding a point to double leaves errors of about this size. */
    private static final double FINEST_IN_DOUBLE = 1e-14;

    /** The tolerance of the algorithms in double precision. Where more digits were asked for, they only find a start. */
    public double tolerance() {
        return asksForDigits() ? Math.max(USUAL_TOLERANCE, preciseTolerance()) : toleranceOr(USUAL_TOLERANCE);
    }

    /** The tolerance of a solution that {@link #keepsDigits}. */
    public double preciseTolerance() {
        return toleranceOr(precision == Precision.QUAD_DOUBLE ? 1e-40 : 1e-20);
    }

    /** Whether the user has named a precision above double. */
    public boolean asksForDigits() {
        return precision == Precision.DOUBLE_DOUBLE || precision == Precision.QUAD_DOUBLE;
    }

    /** Whether a solution in more digits is judged and returned as it is, and not rounded to double. */
    public boolean keepsDigits() {
        return asksForDigits() || (precision == Precision.AUTO && askedTolerance < FINEST_IN_DOUBLE);
    }

    public Settings withTraceBound(double bound) {
        return new Settings(
                method, precision, askedTolerance, timeLimit, iterationLimit, threads, bound, seed, cluster);
    }

    public double toleranceOr(double usual) {
        return Double.isNaN(askedTolerance) ? usual : askedTolerance;
    }

    public int members() {
        return cluster == null ? 1 : Math.max(1, cluster.size());
    }

    /** What all the threads of all the members are predicted to gain over one thread, by Amdahl's law. */
    public double speedUp() {
        double serial = CostConstants.REFERENCE.serialShare();
        return 1 / (serial + (1 - serial) / (threads * members()));
    }
}
