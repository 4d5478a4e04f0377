package org.chordwise.relaxations.internal.search;

import java.time.Duration;
import java.util.SplittableRandom;
import org.chordwise.Solver;
import org.chordwise.internal.parallel.StopSignal;

/** What a search may spend, and its random numbers. Its clock starts before the solve of the relaxation. */
public final class Budget {
    public final SplittableRandom random;
    private final Solver solver;
    private final double effort;
    private final StopSignal clock;

    public Budget(Solver solver, double effort) {
        if (!(effort >= 0 && effort <= 1e6)) {
            throw new IllegalArgumentException("The effort must be from 0 to 1e6, not " + effort);
        }
        this.solver = solver;
        this.effort = effort;
        random = new SplittableRandom(solver.seed());
        clock = new StopSignal(
                solver.timeLimit().map(limit -> (double) limit.toMillis() / 1e3).orElse(Double.POSITIVE_INFINITY));
    }

    /** A usual count, scaled by the effort. */
    long scaled(double usual) {
        return (long) (effort * usual);
    }

    boolean isSpent() {
        return clock.cancelled() || clock.secondsLeft() <= 0;
    }

    /** The solver for a further solve: with the time that is left, and without the first one's cutoff and listener. */
    public Solver remaining() {
        Solver.Builder builder = solver.toBuilder().noCutoff().listener(progress -> {});
        if (solver.timeLimit().isPresent()) {
            builder.timeLimit(Duration.ofMillis((long) (1e3 * Math.max(0, clock.secondsLeft()))));
        }
        return builder.build();
    }
}
