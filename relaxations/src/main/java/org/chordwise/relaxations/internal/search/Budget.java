package org.chordwise.relaxations.internal.search;

import java.time.Duration;
import java.util.SplittableRandom;
import org.chordwise.Cancellation;
import org.chordwise.InvalidInputException;
import org.chordwise.Solver;
import org.chordwise.linalg.parallel.StopSignal;

/** What a search may spend, and its random numbers. Its clock starts before the solve of the relaxation. */
public final class Budget {
    /** A solve that has used the whole time limit still leaves the search this share of it. */
    private static final double LEAST_SHARE = 0.05;

    public final SplittableRandom random;
    private final Solver solver;
    private final double effort;
    private final double limit;
    private final StopSignal clock;

    // When the search began, and how long it may take.
    private double began;
    private double allowed;

    public Budget(Solver solver, double effort) {
        if (!(effort >= 0 && effort <= 1e6)) {
            throw new InvalidInputException("The effort must be from 0 to 1e6, not " + effort);
        }
        this.solver = solver;
        this.effort = effort;
        clock = new StopSignal(
                Double.POSITIVE_INFINITY, solver.cancellation().orElseGet(Cancellation::new)::isCancelled);
        random = new SplittableRandom(solver.seed());
        limit = solver.timeLimit().map(time -> (double) time.toMillis() / 1e3).orElse(Double.POSITIVE_INFINITY);
    }

    /** A usual count, scaled by the effort. */
    long scaled(double usual) {
        return (long) (effort * usual);
    }

    void beginSearch() {
        began = clock.seconds();
        allowed = Math.max(limit - began, LEAST_SHARE * limit);
    }

    /** The share of its time that the search has used. It is all used once the solve is cancelled. */
    double used() {
        return clock.cancelled() || allowed == 0 ? 1 : (clock.seconds() - began) / allowed;
    }

    /** The solver for a further solve: with the time that is left, and without the first one's cutoff and listener. */
    public Solver remaining() {
        Solver.Builder builder = solver.toBuilder().noCutoff().listener(progress -> {});
        if (solver.timeLimit().isPresent()) {
            builder.timeLimit(Duration.ofMillis((long) (1e3 * Math.max(0, limit - clock.seconds()))));
        }
        return builder.build();
    }
}
