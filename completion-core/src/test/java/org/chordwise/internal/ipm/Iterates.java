package org.chordwise.internal.ipm;

import org.chordwise.Method;
import org.chordwise.Precision;
import org.chordwise.chordal.Analyses;
import org.chordwise.internal.plan.Planner;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.algorithm.Settings;
import org.chordwise.spi.model.Sdp;

/** Iterates for tests, on one thread, with X and Y still 0. */
final class Iterates {
    private Iterates() {}

    static Iterate of(Sdp sdp, Arena arena, Arena scratch) {
        Settings settings =
                new Settings(Method.DENSE, Precision.AUTO, 1e-7, Double.POSITIVE_INFINITY, 1, 1, Double.NaN, 1, null);
        return new Iterate(
                new Planner(sdp, settings, new Analyses(), bytes -> true)
                        .candidates()
                        .get(0),
                arena,
                Worker.serial(scratch));
    }
}
