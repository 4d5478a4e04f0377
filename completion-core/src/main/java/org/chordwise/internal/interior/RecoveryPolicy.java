package org.chordwise.internal.interior;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.chordwise.Run;
import org.chordwise.spi.algorithm.Incumbent;

/**
 * Decides which run of the loop comes next. It is a pure function of how the last one ended, the best error so far, and
 * the predicted times. It never reads the clock, so that the result does not depend on the machine's load.
 */
final class RecoveryPolicy {
    /** The predicted seconds of each way on one core. A way that is missing does not exist, or does not fit. */
    @FunctionalInterface
    interface Prices {
        Optional<Double> seconds(Way way);
    }

    /** A point this accurate serves nearly every use, so little more time goes into improving it. */
    private static final double GOOD = 1e-6;

    /** The seconds that a further run may take beyond the first's, once there is a good point. */
    private static final double POLISH_SECONDS = 1;

    // Without a good point it may take two minutes, and ten times the first's.
    private static final double RESCUE_SECONDS = 120;
    private static final double RESCUE_FACTOR = 10;

    /** A warm start spares at most about two thirds of the iterations, so it repays a plan that is this much slower. */
    static final double WARM_FACTOR = 3;

    private static final Set<Run.Reason> FAILURES =
            EnumSet.of(Run.Reason.STALLED, Run.Reason.NO_STEP, Run.Reason.SINGULAR, Run.Reason.DIVERGED);

    private RecoveryPolicy() {}

    /** The first run where the user has given a start that the first plan cannot take, since that is a conversion. */
    static Attempt withUnconvertedStart(Prices prices) {
        double allowed =
                POLISH_SECONDS + WARM_FACTOR * prices.seconds(Way.FIRST).orElseThrow();
        return prices.seconds(Way.UNCONVERTED).orElse(Double.POSITIVE_INFINITY) <= allowed
                ? new Attempt(Attempt.Step.WARM, Way.UNCONVERTED)
                : new Attempt(Attempt.Step.COLD, Way.FIRST);
    }

    static boolean hasFailed(Run.Reason reason) {
        return FAILURES.contains(reason);
    }

    /** The run after one that ended for a reason, if any is worth making. The error is the least of all runs so far. */
    static Optional<Attempt> next(Attempt last, Run.Reason reason, double error, Prices prices) {

        return hasFailed(reason) ? afterFailure(last, error, prices) : Optional.empty();
    }

    /** Whether to start again on another form of the problem, after the last run on one. Takes both predicted times. */
    static boolean triesAnotherForm(Run.Reason reason, double error, double firstSeconds, double seconds) {
        return hasFailed(reason)
                && seconds <= (error <= GOOD ? POLISH_SECONDS : RESCUE_SECONDS + RESCUE_FACTOR * firstSeconds);
    }

    private static Optional<Attempt> afterFailure(Attempt last, double error, Prices prices) {
        for (Attempt.Step step : Attempt.Step.values()) {
            if (step.compareTo(last.step()) > 0) {
                Attempt attempt = new Attempt(step, wayOf(step, last));
                if (isWorthwhile(attempt, error, prices)) {
                    return Optional.of(attempt);
                }
            }
        }
        return Optional.empty();
    }

    /** A restart takes the most accurate way that has been tried. */
    private static Way wayOf(Attempt.Step step, Attempt last) {
        return switch (step) {
            case WARM, COLD -> Way.FIRST;
            case UNCONVERTED, UNCONVERTED_COLD -> Way.UNCONVERTED;
            case DENSE -> Way.DENSE;
            case ORTHOGONAL -> Way.ORTHOGONAL;
            case PATIENT, CAUTIOUS, CENTRED -> last.way();
        };
    }

    private static boolean isWorthwhile(Attempt attempt, double error, Prices prices) {
        Optional<Double> price = prices.seconds(attempt.way());

        if (price.isEmpty()) {
            return false;
        }
        double seconds = price.get();
        double first = prices.seconds(Way.FIRST).orElseThrow();
        // The centred restart gains a fraction of a digit at best.
        if (error <= GOOD || attempt.step() == Attempt.Step.CENTRED) {
            return seconds <= POLISH_SECONDS + (attempt.startsFromBest() ? first : 0);
        }
        // With no usable point any time is worth spending, except on the orthogonal factor, which can take days.
        boolean needed = error > Incumbent.NEAR_OPTIMAL && attempt.way() != Way.ORTHOGONAL;
        return needed || seconds <= RESCUE_SECONDS + RESCUE_FACTOR * first;
    }
}
