package org.chordwise.extended.internal.ipm;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.chordwise.Run;
import org.chordwise.Status;
import org.chordwise.extended.internal.wide.WideCholesky;
import org.chordwise.extended.internal.wide.WideMatrix;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.Incumbent;
import org.chordwise.spi.algorithm.Phase;

/**
 * A solve on wide numbers. Where the user wants the digits, it goes on from the solution in double to the tolerance. Otherwise it is
 * a second opinion: it starts afresh, and goes on until the answer is proved or the digits run out.
 */
public final class WideSolve {
    /** So many iterations in a row that do not halve an error, the gap or a ray's defect are a stall. */
    private static final int PATIENCE = 10;

    /** The same for steps shorter than this, of which fewer are needed. */
    private static final double SHORT_STEP = 1e-2;

    /** From this defect on, an iterate is worth a proof as a ray. */
    private static final double WORTH_PROVING = 1e-7;

    /** Rows depend on each other if they do so to within this many digits of the arithmetic's, which is past the data's own. */
    private static final int DEPENDENCE_DIGITS = 6;

    /** The multiple of the identity that a run starts from when it looks for strictly feasible points. */
    private static final double FAR_START = 1e8;

    /** Beside an iterate of this size the data have no digits left in double, so growing further is no progress. */
    private static final double HOPELESS = 1e18;

    /** A run that stalls within this factor of the deepest error has run out of digits, and no other start would do better. */
    private static final double NEAR_THE_LIMIT = 1e7;

    private static final List<Status> SIDES = List.of(Status.PRIMAL_INFEASIBLE, Status.DUAL_INFEASIBLE);

    private final Context context;
    private final Incumbent incumbent;
    private final Arithmetic arithmetic;
    private final String name;
    private final WideProblem problem;
    private final BitSet dependent;
    private final boolean keepsDigits;

    /** The least DIMACS error of the last run. */
    private double reached;

    public WideSolve(Context context, Arithmetic arithmetic, String name) {
        this.context = context;
        this.arithmetic = arithmetic;
        this.name = name;
        incumbent = context.incumbent();
        keepsDigits = context.settings().keepsDigits();
        context.enter(Phase.PRESOLVE);
        Worker worker = context.worker();
        problem = new WideProblem(context.problem(), arithmetic, worker.threads());
        WideMatrix identity = problem.identity();
        int digits = keepsDigits ? arithmetic.digits : Arithmetic.DOUBLE_DOUBLE.digits;
        dependent = new WideCholesky(
                        WideSchur.of(problem, identity, identity, worker),
                        Math.pow(10, DEPENDENCE_DIGITS - digits),
                        worker)
                .leftOut();
    }

    public Run.Reason run() {
        boolean useful = keepsDigits && !incumbent.hasRay() && incumbent.error() <= Incumbent.NEAR_OPTIMAL;
        WideIterate warm = useful
                ? context.handedOver()
                        .map(point -> WideStart.from(point, problem, context.worker()))
                        .orElse(null)
                : null;
        if (warm != null) {
            Run.Reason reason = context.run(name, "warm start", () -> run(warm, false));
            if ((reason != Run.Reason.STALLED && reason != Run.Reason.NO_STEP)
                    || reached <= NEAR_THE_LIMIT * arithmetic.deepest) {
                return reason;
            }
        }
        // After a first opinion, an answer that has small errors or is confirmed lacks only its proof.
        boolean seeksProof = !keepsDigits
                && arithmetic == Arithmetic.QUAD_DOUBLE
                && (incumbent.settledBy().isPresent() || incumbent.isConfirmed());
        double scale = seeksProof ? FAR_START : 1;
        return context.run(
                name,
                seeksProof ? "far start" : "cold start",
                () -> run(WideStart.cold(problem, scale, context.worker()), true));
    }

    /** However it ends, the incumbent is offered what it found. */
    private Run.Reason run(WideIterate start, boolean embedded) {
        Loop loop = new Loop(start);
        Run.Reason reason;
        try {
            reason = loop.run(embedded);
        } finally {
            context.enter(Phase.ERRORS);
            context.withoutStopping(loop::conclude);
        }
        return keepsDigits || reason == Run.Reason.ITERATION_LIMIT
                ? reason
                : incumbent.settledBy().orElse(reason);
    }

    private final class Loop {
        private final Trail trail = new Trail(incumbent, problem);
        private final double[] lowest = Doubles.filled(3, Double.POSITIVE_INFINITY);
        private WideIterate now;
        private WideIterate best;
        private boolean delivered;
        private boolean hasBeenNear;
        private int sinceProgress;

        Loop(WideIterate start) {
            now = start;
            best = start;
        }

        Run.Reason run(boolean embedded) {
            for (double length = 0; ; ) {
                context.enter(Phase.ERRORS);
                context.report(now.usersMeasures(), length, length);
                Optional<Run.Reason> ended = reasonToEnd(length);
                if (ended.isPresent()) {
                    return ended.get();
                }
                WideNewton newton = new WideNewton(now, dependent, context);
                // An iterate that leaves a false optimum has large errors again, and its first proofs are the only ones
                // that double can make.
                hasBeenNear |= now.error() <= Trail.CANDIDATE;
                if (hasBeenNear && !incumbent.isProved() && proves(newton) && !keepsDigits) {
                    return Run.Reason.OPTIMAL;
                }
                if (!keepsDigits) {
                    trail.addBeside(now, newton::withGapShared);
                }
                WideNewton.Step step = embedded
                        ? newton.step()
                        : newton.plainStep(Math.min(
                                0.5,
                                0.5
                                        * context.settings().preciseTolerance()
                                        / Math.max(usersError(now), now.error() / 100)));
                if (step == null) {
                    return Run.Reason.NO_STEP;
                }
                now = step.iterate();
                length = step.length();
            }
        }

        private boolean proves(WideNewton newton) {
            context.enter(Phase.PROOF);
            WidePoint primal = newton.primalFeasible();
            if (primal != null) {
                incumbent.proveFrom(primal.rounded(), true);
            }
            incumbent.proveFrom(newton.dualFeasible().rounded(), false);
            context.enter(Phase.DIRECTION);
            return incumbent.isProved();
        }

        private double usersError(WideIterate iterate) {
            return iterate.usersError(incumbent.goal().scales());
        }

        private Optional<Run.Reason> reasonToEnd(double length) {
            double error = Math.max(now.error(), keepsDigits ? usersError(now) : 0);
            if (Double.isNaN(error)) {
                return Optional.of(Run.Reason.DIVERGED);
            }
            best = usersError(now) < usersError(best) ? now : best;
            double tolerance = context.settings().preciseTolerance();
            // The equilibrated errors must be small too, though they need not reach the last digits.
            if (keepsDigits
                    && usersError(now) <= tolerance
                    && now.error() <= Math.max(100 * tolerance, 1e6 * arithmetic.deepest)) {
                delivered = incumbent.offerPrecise(WidePoint.of(now));
            }
            if (!keepsDigits) {
                trail.add(now);
            }
            double defect = Double.POSITIVE_INFINITY;
            for (Status side : SIDES) {
                double own = now.rayDefect(side);
                if (own <= WORTH_PROVING && (trail.addRay(now, side, own) || own <= arithmetic.deepest)) {
                    return Optional.of(Run.Reason.INFEASIBLE);
                }
                defect = Math.min(defect, own);
            }

            if (delivered || (!keepsDigits && error <= arithmetic.deepest)) {
                return Optional.of(delivered ? Run.Reason.OPTIMAL : Run.Reason.CONVERGED);
            }
            if (!context.hasIterationsLeft()) {
                return Optional.of(Run.Reason.ITERATION_LIMIT);
            }
            return isStalled(length, error, defect) ? Optional.of(Run.Reason.STALLED) : Optional.empty();
        }

        /** While τ finds the size of a solution the errors stand still, but the steps are long. */
        private boolean isStalled(double length, double error, double defect) {
            sinceProgress += length < SHORT_STEP ? 3 : 1;
            double size = Math.max(1, Doubles.norm(now.x.point.rounded()) + Doubles.norm(now.y.point.rounded()));
            if (size > HOPELESS && error > Trail.CANDIDATE && defect > WORTH_PROVING) {
                return true;
            }
            double[] measures = {error, defect, size < HOPELESS ? now.meanGap() / (size * size) : Double.NaN};
            for (int k = 0; k < measures.length; k++) {
                if (measures[k] < lowest[k] / 2 && measures[k] > 1e-4 * arithmetic.deepest) {
                    lowest[k] = measures[k];
                    sinceProgress = 0;
                }
            }
            return sinceProgress >= PATIENCE;
        }

        void conclude() {
            reached = usersError(best);
            if (keepsDigits && !delivered) {
                incumbent.offerPrecise(WidePoint.of(best));
            }
            trail.conclude();
        }
    }
}
