package org.chordwise.internal.solve;

import org.chordwise.Status;
import org.chordwise.internal.ipm.Strategy;
import org.chordwise.internal.model.Point;
import org.chordwise.internal.model.Sdp;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.internal.presolve.Presolved;
import org.chordwise.internal.util.Phases;

/** The interior-point method on the user's problem: presolve, a plan, and further attempts where the first stalls. */
final class InteriorSolve {
    private final Solve solve;
    private final Incumbent incumbent;

    InteriorSolve(Solve solve) {
        this.solve = solve;
        incumbent = solve.incumbent;
    }

    void run() {
        Presolved presolved = new Presolved(
                solve.sdp, ray -> incumbent.offerRay(ray, Status.PRIMAL_INFEASIBLE) || incumbent.hasRay());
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
        Attempt attempt = new Attempt(solve, presolved, plan);
        if (solve.warmStart != null) {
            attempt.run(Strategy.USUAL, presolved.reduce(solve.warmStart.guess()));
        }
        if (open()) {
            attempt.run(Strategy.USUAL, null);
        }
    }

    private boolean open() {
        return !incumbent.settled() && solve.hasIterationsLeft();
    }
}
