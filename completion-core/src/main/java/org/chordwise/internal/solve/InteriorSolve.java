package org.chordwise.internal.solve;

import org.chordwise.Method;
import org.chordwise.Plan;
import org.chordwise.Status;
import org.chordwise.internal.ipm.Strategy;
import org.chordwise.internal.model.Guess;
import org.chordwise.internal.model.Point;
import org.chordwise.internal.model.Sdp;
import org.chordwise.internal.plan.Memory;
import org.chordwise.internal.plan.SchurKind;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.internal.presolve.Presolved;
import org.chordwise.internal.util.Phases;
import org.jspecify.annotations.Nullable;

/** The interior-point method on the user's problem: presolve, a plan, and further attempts where the first stalls. */
final class InteriorSolve {
    /** A point this accurate serves nearly every use, so little more time goes into improving it. */
    private static final double GOOD = 1e-6;

    /** The predicted seconds that a further attempt may take beyond the first's, with a good point and without one. */
    private static final double POLISH_SECONDS = 1;

    private static final double RESCUE_SECONDS = 120;

    private final Solve solve;
    private final Incumbent incumbent;
    private final Presolved presolved;

    /** The best iterate of the attempts so far, for the presolved problem. */
    private @Nullable Point best;

    InteriorSolve(Solve solve) {
        this.solve = solve;
        incumbent = solve.incumbent;
        presolved = new Presolved(
                solve.sdp, ray -> solve.incumbent.offerRay(ray, Status.PRIMAL_INFEASIBLE) || solve.incumbent.hasRay());
    }

    void run() {
        Sdp reduced = presolved.reduced();
        if (incumbent.hasRay()) {
            return;
        }
        if (reduced.blocks.isEmpty()) {
            incumbent.offer(presolved.restore(Point.zero(reduced), false), "presolve");
            return;
        }
        solve.stop.check();
        solve.phases.enter(Phases.Phase.PLAN);
        SolvePlan plan = SolvePlan.of(reduced, solve.settings.method());
        solve.requireMemory(plan.bytes(solve.settings.threads()));
        if (solve.warmStart != null) {
            attempt(plan, Strategy.USUAL, presolved.reduce(solve.warmStart.guess()));
        }
        if (solve.warmStart == null || (open() && affordable(plan, 0))) {
            attempt(plan, Strategy.USUAL, null);
        }
        if (open()) {
            recover(plan);
        }
    }

    /** Tries ever more accurate ways, first from the best iterate and then from the start. */
    private void recover(SolvePlan first) {
        SolvePlan plan = first;
        SolvePlan dense = solve.settings.method() == Method.COMPLETION ? null : first.densified();
        if (dense != null && first.has(Plan.Kind.COMPLETION) && affordable(dense, first.seconds())) {
            Solve.log(System.Logger.Level.DEBUG, "The completion method stalled, so the solve goes on densely");
            plan = dense;
            goOn(plan);
        }
        SolvePlan orthogonal = dense == null ? null : dense.withSchur(SchurKind.ORTHOGONAL);
        if (open() && orthogonal != null && affordable(orthogonal, first.seconds())) {
            plan = orthogonal;
            goOn(plan);
        }
        if (open() && !plan.equals(first) && affordable(plan, first.seconds())) {
            attempt(plan, Strategy.PATIENT, null);
        }
        if (open() && affordable(plan, incumbent.error() <= GOOD ? 0 : first.seconds())) {
            attempt(plan, Strategy.CAUTIOUS, null);
        }
    }

    private void goOn(SolvePlan plan) {
        if (best != null) {
            attempt(plan, Strategy.PATIENT, Guess.of(best));
        }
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
    private boolean affordable(SolvePlan plan, double firstSeconds) {
        double allowed = incumbent.error() <= GOOD ? POLISH_SECONDS + firstSeconds : RESCUE_SECONDS + 10 * firstSeconds;
        boolean needed = incumbent.error() > Incumbent.NEAR_OPTIMAL && plan.schur() != SchurKind.ORTHOGONAL;
        return (needed || plan.seconds() <= allowed)
                && Memory.fits(plan.bytes(solve.settings.threads()), solve.settings.memoryLimit());
    }
}
