package org.chordwise.internal.interior;

import java.util.Optional;
import org.chordwise.Run;
import org.chordwise.internal.ipm.Start;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.internal.presolve.Presolved;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.WarmStart;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** Makes the runs of one interior-point solve that the {@link RecoveryPolicy} asks for, each from its own start. */
final class Attempts {
    /** A point with a larger error than this is no better a start than a cold one. */
    private static final double USEFUL_ERROR = 1e-2;

    private final Context context;
    private final Presolved presolved;
    private final Ways ways;
    private final String form;

    /** The user's start, for the problem of the first run. */
    private @Nullable Guess warm;

    /** The best iterate of the runs so far, for the presolved problem. */
    private @Nullable Point best;

    Attempts(Context context, Formulation formulation) {
        this.context = context;
        form = formulation.name();
        presolved = formulation.presolved();
        ways = formulation.ways();
    }

    Run.Reason run() {
        Attempt attempt = context.start()
                .map(this::firstFrom)
                .or(() -> context.handedOver().map(this::firstAfter))
                .orElse(new Attempt(Attempt.Step.COLD, Way.FIRST));
        while (true) {
            Run.Reason reason = make(attempt);
            Optional<Attempt> next =
                    RecoveryPolicy.next(attempt, reason, context.incumbent().error(), this::seconds);
            if (next.isEmpty() || context.hasMoreDigitsAtHand()) {
                return reason;
            }
            attempt = next.get();
        }
    }

    private Optional<Double> seconds(Way way) {
        return ways.plan(way).map(SolvePlan::seconds);
    }

    /** A checkpoint may hold the loop's own iterate. Any other point of the user's cannot start a conversion, or a face. */
    private Attempt firstFrom(WarmStart start) {
        Optional<Guess> own = start.derived().apply(ways.first().sdp());
        Optional<Guess> guess = own.or(() -> presolved.reduce(start.guess()));
        Attempt attempt = guess.isEmpty()
                ? new Attempt(Attempt.Step.COLD, Way.FIRST)
                : own.isPresent() || ways.first().conversion() == null
                        ? new Attempt(Attempt.Step.WARM, Way.FIRST)
                        : RecoveryPolicy.withUnconvertedStart(this::seconds);
        if (attempt.step() == Attempt.Step.WARM) {
            Sdp sdp = ways.plan(attempt.way()).orElseThrow().sdp();
            warm = start.earlier() == null
                    ? guess.orElseThrow()
                    : Start.backedOff(sdp, guess.orElseThrow(), Start.BRANCHING);
        } else {
            context.warn("The starting point is not used, because the problem is solved "
                    + (guess.isEmpty() ? "in another form" : "by conversion"));
        }
        return attempt;
    }

    /** An earlier stage's point serves where it is accurate, and the fastest plan can take it. */
    private Attempt firstAfter(Point earlier) {
        double error = context.incumbent().error();
        Optional<Guess> guess = error < USEFUL_ERROR && ways.first().conversion() == null
                ? presolved.reduce(Guess.of(earlier))
                : Optional.empty();
        warm = guess.map(point -> Start.backedOff(presolved.reduced(), point, Math.sqrt(error)))
                .orElse(null);
        return new Attempt(guess.isPresent() ? Attempt.Step.WARM : Attempt.Step.COLD, Way.FIRST);
    }

    private Run.Reason make(Attempt attempt) {
        SolvePlan plan = ways.plan(attempt.way()).orElseThrow();
        Guess guess = attempt.step() == Attempt.Step.WARM
                ? warm
                : attempt.startsFromBest() && best != null ? Guess.of(best) : null;
        context.reserve(ways.bytes(plan));
        double before = context.incumbent().error();
        LoopRun run = new LoopRun(context, presolved, plan, ways.room(plan));
        String detail = form.isEmpty() ? attempt.detail() : attempt.detail() + ", " + form;
        Run.Reason reason = context.run(plan.method(), detail, () -> run.run(attempt.strategy(), guess));
        best = context.incumbent().error() < before ? run.best() : best;
        return reason;
    }
}
