package org.chordwise.firstorder.internal.pace;

import java.util.function.Supplier;
import org.chordwise.Run;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.spi.algorithm.Context;

/** The frame of a low-rank solve: rounds, and then a hand-over of the point as it stands where they have not settled the problem. */
public final class Rounds {
    /** An estimate lies below the true deficit, so a factorisation is tried only with this factor in hand. */
    public static final double MARGIN = 1.5;

    /** Ordering a problem with more entries than this takes seconds, which a solve that was stopped does not have. */
    public static final int MOST_ENTRIES_AFTER_STOP = 1_000_000;

    private Rounds() {}

    /** A trial that has given up hands nothing over, and neither does a run that has converged or overflowed. */
    public static Run.Reason run(Context context, Supplier<Run.Reason> rounds, Runnable handOver) {
        Run.Reason reason;
        try {
            reason = rounds.get();
        } catch (StopSignal.Stopped e) {
            context.withoutStopping(handOver);
            throw e;
        }
        if (!context.isTrial()
                && reason != Run.Reason.CONVERGED
                && reason != Run.Reason.DIVERGED
                && context.incumbent().settledBy().isEmpty()) {
            context.withoutStopping(handOver);
        }
        return context.incumbent().settledBy().orElse(reason);
    }
}
