package org.chordwise.internal.interior;

import java.util.Objects;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.Run;
import org.chordwise.Status;
import org.chordwise.internal.cost.CostModel;
import org.chordwise.internal.presolve.Presolved;
import org.chordwise.internal.verdict.Rays;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.Estimate;
import org.chordwise.spi.algorithm.Phase;
import org.chordwise.spi.algorithm.Proposal;
import org.chordwise.spi.algorithm.Request;
import org.chordwise.spi.model.Footprint;
import org.chordwise.spi.model.Point;
import org.jspecify.annotations.Nullable;

/** The interior-point method on one problem. Presolve and the plan wait until the estimate is asked for. */
final class InteriorProposal implements Proposal {
    private final Request request;
    private @Nullable Rays rays;

    /** The proof that constraints contradict each other, if presolve has found one. */
    private @Nullable Point contradiction;

    private @Nullable Presolved presolved;

    /** Null where presolve has settled the problem. */
    private @Nullable Formulations formulations;

    InteriorProposal(Request request) {
        this.request = request;
    }

    @Override
    public double leastSeconds() {
        return CostModel.leastInteriorSolve(request.problem());
    }

    @Override
    public Estimate estimate() {
        double planning = Footprint.ofPlanning((double) request.problem().entries());
        if (planning > 0 && !request.fits(planning)) {
            throw new ProblemTooLargeException(
                    "the limit leaves no room even to plan for it",
                    planning + Footprint.ofData((double) request.problem().entries()));
        }
        return request.abandonable(this::planned);
    }

    private Estimate planned() {
        request.enter(Phase.PRESOLVE);
        presolved = new Presolved(request.problem(), this::provesInfeasible);
        if (contradiction != null || presolved.reduced().blocks.isEmpty()) {
            return Estimate.of("presolve", 0, 0, request.settings());
        }
        formulations = new Formulations(presolved, request);
        return PlanDescription.of(formulations.planned(), request);
    }

    private boolean provesInfeasible(Point ray) {
        rays = rays == null ? new Rays(request.problem()) : rays;
        contradiction = rays.suffices(ray) ? ray : null;
        return contradiction != null;
    }

    @Override
    public Run.Reason run(Context context) {
        Presolved reduction = Objects.requireNonNull(presolved, "the estimate comes first");
        if (formulations != null) {
            return run(formulations, context);
        }
        if (contradiction != null) {
            context.incumbent().offerRay(contradiction, Status.PRIMAL_INFEASIBLE);
            return Run.Reason.INFEASIBLE;
        }
        boolean optimal = context.incumbent().offer(reduction.restore(Point.zero(reduction.reduced()), false));
        return optimal ? Run.Reason.OPTIMAL : Run.Reason.STALLED;
    }

    private static Run.Reason run(Formulations forms, Context context) {
        Formulation first = forms.planned().get(0);
        Run.Reason reason = new Attempts(context, first).run();
        if (RecoveryPolicy.hasFailed(reason) && !context.hasMoreDigitsAtHand()) {
            for (Formulation next : context.abandonable(forms::others)) {
                if (RecoveryPolicy.triesAnotherForm(
                        reason, context.incumbent().error(), first.seconds(), next.seconds())) {
                    reason = new Attempts(context, next).run();
                }
            }
        }
        return reason;
    }
}
