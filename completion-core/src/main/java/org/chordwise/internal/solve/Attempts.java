package org.chordwise.internal.solve;

import java.util.Optional;
import org.chordwise.Method;
import org.chordwise.Plan;
import org.chordwise.internal.formats.Fingerprint;
import org.chordwise.internal.ipm.Start;
import org.chordwise.internal.ipm.Strategy;
import org.chordwise.internal.model.WarmStart;
import org.chordwise.internal.plan.Planner;
import org.chordwise.internal.plan.SchurKind;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.internal.presolve.Presolved;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Point;
import org.jspecify.annotations.Nullable;

/** The runs of one interior-point solve: by the first plan, and by more accurate ones where that stalls. */
final class Attempts {
    /** A point this accurate serves nearly every use, so little more time goes into improving it. */
    private static final double GOOD = 1e-6;

    /** The predicted seconds that a further attempt may take beyond the first's, with a good point and without one. */
    private static final double POLISH_SECONDS = 1;

    private static final double RESCUE_SECONDS = 120;

    private final Solve solve;
    private final Incumbent incumbent;
    private final Presolved presolved;
    private final Planner planner;
    private final SolvePlan first;

    /** The best iterate of the attempts so far, for the presolved problem. */
    private @Nullable Point best;

    Attempts(Solve solve, Presolved presolved, Planner planner, SolvePlan first) {
        this.solve = solve;
        this.presolved = presolved;
        this.planner = planner;
        this.first = first;
        incumbent = solve.incumbent;
    }

    void run() {
        boolean warm = solve.warmStart != null && startWarm(solve.warmStart);
        if (!warm || wanted(first)) {
            attempt(first, Strategy.USUAL, null);
        }
        if (open()) {
            recover();
        }
    }

    /** A point of the user's problem does not say how Y splits among cliques, so only a checkpoint starts a conversion. */
    private boolean startWarm(WarmStart start) {
        Guess derived = first.conversion() == null || start.derived().isEmpty()
                ? null
                : start.derived().get(Fingerprint.of(first.sdp()));
        SolvePlan plan = derived != null || first.conversion() == null
                ? first
                : planner.unconverted()
                        .filter(other -> planner.fits(other) && other.seconds() <= POLISH_SECONDS + 3 * first.seconds())
                        .orElse(null);
        if (plan == null) {
            Solve.log(
                    System.Logger.Level.WARNING,
                    "The starting point is not used, because the problem is solved by conversion");
            return false;
        }
        Guess guess =
                derived != null ? derived : presolved.reduce(start.guess()).orElseThrow();
        attempt(plan, Strategy.USUAL, start.earlier() == null ? guess : Start.backedOff(plan.sdp(), guess));
        return true;
    }

    /** Tries ever more accurate ways, first from the best iterate and then from the start. */
    private void recover() {
        Method method = solve.settings.method();
        boolean forced = method == Method.COMPLETION || method == Method.CONVERSION;
        SolvePlan plan = first;
        if (first.conversion() != null) {
            plan = goOn(planner.unconverted(), plan);
        }
        Optional<SolvePlan> dense = forced || !open() ? Optional.empty() : planner.dense();
        if (plan.has(Plan.Kind.COMPLETION) || plan.has(Plan.Kind.CONVERSION)) {
            plan = goOn(dense, plan);
        }
        plan = goOn(
                dense.filter(full -> solve.settings.cluster() == null)
                        .map(full -> full.withSchur(SchurKind.ORTHOGONAL)),
                plan);
        if (!plan.equals(first) && wanted(plan)) {
            attempt(plan, Strategy.PATIENT, null);
        }
        if (wanted(plan) && (incumbent.error() > GOOD || plan.seconds() <= POLISH_SECONDS)) {
            attempt(plan, Strategy.CAUTIOUS, null);
        }
    }

    /** Goes on from the best iterate by the next way, if that is worth it. Returns the last way that was taken. */
    private SolvePlan goOn(Optional<SolvePlan> next, SolvePlan last) {
        if (next.isEmpty() || !wanted(next.get())) {
            return last;
        }
        attempt(next.get(), Strategy.PATIENT, best == null ? null : Guess.of(best));
        return next.get();
    }

    private void attempt(SolvePlan plan, Strategy strategy, @Nullable Guess guess) {
        double before = incumbent.error();
        Point found = new Attempt(solve, presolved, plan).run(strategy, guess);
        best = incumbent.error() < before ? found : best;
    }

    private boolean open() {
        return !incumbent.settled() && !incumbent.hasRay() && solve.hasIterationsLeft();
    }

    /** Goes by predicted time and not by the clock, so that the result does not depend on the machine's load. */
    private boolean wanted(SolvePlan plan) {
        double allowed =
                incumbent.error() <= GOOD ? POLISH_SECONDS + first.seconds() : RESCUE_SECONDS + 10 * first.seconds();
        boolean needed = incumbent.error() > Incumbent.NEAR_OPTIMAL && plan.schur() != SchurKind.ORTHOGONAL;
        return open() && (needed || plan.seconds() <= allowed) && planner.fits(plan);
    }
}
