package org.chordwise.internal.interior;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chordwise.Method;
import org.chordwise.Run;
import org.chordwise.Status;
import org.chordwise.internal.cost.CostModel;
import org.chordwise.internal.presolve.Dualisation;
import org.chordwise.internal.presolve.Presolved;
import org.chordwise.internal.verdict.Rays;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.Estimate;
import org.chordwise.spi.algorithm.Phase;
import org.chordwise.spi.algorithm.Proposal;
import org.chordwise.spi.algorithm.Request;
import org.chordwise.spi.model.Point;
import org.jspecify.annotations.Nullable;

/** The interior-point method on one problem. Presolve and the plan wait until the estimate is asked for. */
final class InteriorProposal implements Proposal {
    /** Making and planning another form takes about so many seconds, so a solve that is shorter goes without. */
    private static final double WORTH_REFORMULATING = 0.05;

    /** The errors are judged on the problem as given, so another form must promise this much more speed. */
    private static final double REFORMULATION_HANDICAP = 1.3;

    private final Request request;
    private @Nullable Rays rays;

    /** The proof that constraints contradict each other, if presolve has found one. */
    private @Nullable Point contradiction;

    private @Nullable Presolved presolved;

    /** In the order in which they are tried. It is empty where presolve has settled the problem. */
    private final List<Formulation> formulations = new ArrayList<>();

    InteriorProposal(Request request) {
        this.request = request;
    }

    @Override
    public double leastSeconds() {
        return CostModel.leastInteriorSolve(request.problem());
    }

    @Override
    public Estimate estimate() {
        request.enter(Phase.PRESOLVE);
        presolved = new Presolved(request.problem(), keepsFree(), this::provesInfeasible);
        if (contradiction != null || presolved.reduced().blocks.isEmpty()) {
            return Estimate.of("presolve", 0, 0, request.settings());
        }
        formulations.add(Formulation.of("", presolved, request));
        offerDualForm(formulations.get(0));
        return PlanDescription.of(formulations, request.settings());
    }

    /** The members of a cluster get X and Y alone, which do not give the weights of free variables. */
    private boolean keepsFree() {
        return request.settings().cluster() == null;
    }

    /** Completion and conversion are asked for because of the pattern as it is given, which the dual form does not have. */
    private void offerDualForm(Formulation given) {
        Method method = request.settings().method();
        if (given.seconds() < WORTH_REFORMULATING || method == Method.COMPLETION || method == Method.CONVERSION) {
            return;
        }
        request.enter(Phase.PRESOLVE);
        Dualisation step = Dualisation.of(given.presolved().reduced());
        Presolved exchanged = step == null ? null : given.presolved().then(step, keepsFree());
        if (exchanged != null && !exchanged.reduced().blocks.isEmpty()) {
            Formulation dual = Formulation.of("dual form", exchanged, request);
            formulations.add(REFORMULATION_HANDICAP * dual.seconds() < given.seconds() ? 0 : formulations.size(), dual);
        }
    }

    private boolean provesInfeasible(Point ray) {
        rays = rays == null ? new Rays(request.problem()) : rays;
        contradiction = rays.examine(ray, Status.PRIMAL_INFEASIBLE).isSufficient() ? ray : null;
        return contradiction != null;
    }

    @Override
    public Run.Reason run(Context context) {
        Presolved reduction = Objects.requireNonNull(presolved, "the estimate comes first");
        if (!formulations.isEmpty()) {
            return runFormulations(context);
        }
        if (contradiction != null) {
            context.incumbent().offerRay(contradiction, Status.PRIMAL_INFEASIBLE);
            return Run.Reason.INFEASIBLE;
        }
        boolean optimal = context.incumbent().offer(reduction.restore(Point.zero(reduction.reduced()), false));
        return optimal ? Run.Reason.OPTIMAL : Run.Reason.STALLED;
    }

    private Run.Reason runFormulations(Context context) {
        Formulation first = formulations.get(0);
        Run.Reason reason = new Attempts(context, first).run();
        for (Formulation next : formulations.subList(1, formulations.size())) {
            if (RecoveryPolicy.triesAnotherForm(reason, context.incumbent().error(), first.seconds(), next.seconds())) {
                reason = new Attempts(context, next).run();
            }
        }
        return reason;
    }
}
