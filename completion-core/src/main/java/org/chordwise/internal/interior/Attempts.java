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
        Attempt attempt = context.start().map(this::firstFrom).orElse(new Attempt(Attempt.Step.COLD, Way.FIRST));
        while (true) {
            Run.Reason reason = make(attempt);
            Optional<Attempt> next =
                    RecoveryPolicy.next(attempt, reason, context.incumbent().error(), this::seconds);
            if (next.isEmpty()) {
                return reason;
            }
            attempt = next.get();
        }
    }

    private Optional<Double> seconds(Way way) {
        return ways.plan(way).map(SolvePlan::seconds);
    }

    /** A checkpoint may hold the loop's own iterate. Any other point of the user's cannot start a conversion. */
    private Attempt firstFrom(WarmStart start) {
        Optional<Guess> own = start.derived().apply(ways.first().sdp());
        Attempt attempt = own.isPresent() || ways.first().conversion() == null
                ? new Attempt(Attempt.Step.WARM, Way.FIRST)
                : RecoveryPolicy.withUnconvertedStart(this::seconds);
        if (attempt.step() == Attempt.Step.WARM) {
            Sdp sdp = ways.plan(attempt.way()).orElseThrow().sdp();
            Guess guess = own.or(() -> presolved.reduce(start.guess())).orElseThrow();
            warm = start.earlier() == null ? guess : Start.backedOff(sdp, guess);
        } else {
            context.warn("The starting point is not used, because the problem is solved by conversion");
        }
        return attempt;
    }

    private Run.Reason make(Attempt attempt) {
        SolvePlan plan = ways.plan(attempt.way()).orElseThrow();
        Guess guess = attempt.step() == Attempt.Step.WARM
                ? warm
                : attempt.startsFromBest() && best != null ? Guess.of(best) : null;
        context.reserve(ways.bytes(plan));
        double before = context.incumbent().error();
        LoopRun run = new LoopRun(context, presolved, plan, ways.usesMixedPrecision(plan));
        String detail = form.isEmpty() ? attempt.detail() : attempt.detail() + ", " + form;
        Run.Reason reason = context.run(plan.method(), detail, () -> run.run(attempt.strategy(), guess));
        best = context.incumbent().error() < before ? run.best() : best;
        return reason;
    }
}
