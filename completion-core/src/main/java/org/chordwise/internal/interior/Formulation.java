package org.chordwise.internal.interior;

import org.chordwise.internal.plan.Planner;
import org.chordwise.internal.presolve.Presolved;
import org.chordwise.spi.algorithm.Phase;
import org.chordwise.spi.algorithm.Request;
import org.chordwise.spi.algorithm.WarmStart;

/**
 * One equivalent form of the user's problem, with the plans for it.
 *
 * @param name what sets it apart from the problem as presolve leaves it, or nothing
 */
record Formulation(String name, Presolved presolved, Planner planner, Ways ways) {
    static Formulation of(String name, Presolved presolved, Request request) {
        request.checkStop();
        request.enter(Phase.PLAN);
        Planner planner = new Planner(presolved.reduced(), request.settings(), request.analyses(), request::fits);
        return new Formulation(name, presolved, planner, new Ways(planner, request));
    }

    /** The predicted time on one core, or ∞ if it does not fit in memory. */
    double seconds() {
        return planner.fits(ways.first()) ? ways.first().seconds() : Double.POSITIVE_INFINITY;
    }

    /** Whether a start says anything of this form's own iterate. */
    boolean takes(WarmStart start) {
        return presolved.reduce(start.guess()).isPresent()
                || start.derived().apply(ways.first().sdp()).isPresent();
    }
}
