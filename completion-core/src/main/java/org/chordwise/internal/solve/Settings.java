package org.chordwise.internal.solve;

import java.nio.file.Path;
import org.chordwise.Method;
import org.chordwise.internal.schur.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * A solver's settings. Times are in seconds, and a memory limit of 0 means whatever is available.
 *
 * @param askedTolerance the user's, or NaN for the default of the method
 * @param traceBound the user's, or NaN
 */
public record Settings(
        Method method,
        double askedTolerance,
        double timeLimit,
        int iterationLimit,
        int threads,
        long memoryLimit,
        double traceBound,
        long seed,
        @Nullable Checkpoints checkpoints,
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

    /** Where and how often the best iterate is saved. */
    public record Checkpoints(Path file, double interval) {}
}
