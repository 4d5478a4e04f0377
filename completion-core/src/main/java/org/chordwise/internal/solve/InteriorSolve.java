package org.chordwise.internal.solve;

import java.util.Optional;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.Status;
import org.chordwise.internal.ipm.Phases;
import org.chordwise.internal.plan.Planner;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.internal.presolve.Presolved;
import org.chordwise.spi.model.Point;
import org.jspecify.annotations.Nullable;

/** The interior-point method on the user's problem. Presolve and the plan are made once, when first asked for. */
final class InteriorSolve {
    private final Solve solve;
    private @Nullable Presolved presolved;
    private @Nullable Planner planner;
    private double predicted = Double.NaN;

    InteriorSolve(Solve solve) {
        this.solve = solve;
    }

    private Presolved presolved() {
        if (presolved == null) {
            Incumbent incumbent = solve.incumbent;
            solve.phases.enter(Phases.Phase.PRESOLVE);
            presolved = new Presolved(
                    solve.sdp,
                    ray -> incumbent.offerRay(ray, Status.PRIMAL_INFEASIBLE, "presolve") || incumbent.hasRay());
        }
        return presolved;
    }

    private boolean settledByPresolve() {
        return presolved().reduced().blocks.isEmpty() || solve.incumbent.hasRay();
    }

    private Planner planner() {
        if (planner == null) {
            solve.stop.check();
            solve.phases.enter(Phases.Phase.PLAN);
            planner = new Planner(presolved().reduced(), solve.settings, solve.analyses);
        }
        return planner;
    }

    /** The seconds of the first attempt on one core, or ∞ if no plan fits in memory. */
    double predictedSeconds() {
        if (Double.isNaN(predicted)) {
            try {
                predicted = settledByPresolve()
                        ? 0
                        : planner().fastestThatFits().map(SolvePlan::seconds).orElse(Double.POSITIVE_INFINITY);
            } catch (ProblemTooLargeException e) {
                predicted = Double.POSITIVE_INFINITY;
            }
        }
        return predicted;
    }

    void run() {
        if (settledByPresolve()) {
            solve.incumbent.offer(presolved().restore(Point.zero(presolved().reduced()), false), "presolve");
            return;
        }
        Optional<String> advice = planner().advice();
        SolvePlan first = planner()
                .fastestThatFits()
                .orElseThrow(() -> solve.tooLarge(
                        planner().bytes(planner().chosen()),
                        advice.map(text -> "; " + text).orElse("")));
        advice.ifPresent(
                text -> Solve.log(System.Logger.Level.WARNING, "This solve is slower than it need be: " + text));
        new Attempts(solve, presolved(), planner(), first).run();
    }
}
