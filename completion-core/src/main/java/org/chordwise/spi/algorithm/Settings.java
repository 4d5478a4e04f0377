package org.chordwise.spi.algorithm;

import org.chordwise.Method;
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
        double askedTolerance,
        double timeLimit,
        int iterationLimit,
        int threads,
        double traceBound,
        long seed,
        @Nullable Distribution cluster) {
    /** The largest DIMACS error of an optimal solution. */
    public double tolerance() {
        return toleranceOr(1e-7);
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
