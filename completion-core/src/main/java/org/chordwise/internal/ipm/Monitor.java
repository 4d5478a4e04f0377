package org.chordwise.internal.ipm;

import java.util.Optional;
import java.util.function.Supplier;
import org.chordwise.DimacsErrors;
import org.chordwise.Run;
import org.chordwise.Status;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.algorithm.Goal;
import org.chordwise.spi.algorithm.Incumbent;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.jspecify.annotations.Nullable;

/** Watches one run: keeps its best iterate, puts candidates for an answer to the referee, and notices a stall. */
public final class Monitor {
    /** Who knows the user's problem, and so has the last word. */
    public interface Referee {
        Goal goal();

        /** Hears of each iterate and the steps that led to it. Returns false when no more iterations are allowed. */
        boolean observe(Measures measures, double primalStep, double dualStep, Supplier<Point> best);

        /** Judges a point on the user's problem, and returns the least error that is known there. */
        double judge(Supplier<Point> point);

        /** Whether the point is a ray that settles the matter. A weaker ray is kept, in case nothing better comes. */
        boolean acceptsRay(Point point, Status side);

        /** Hears of a point that is thought to be strictly feasible on one side, or both. It can be made after the run. */
        void offerInterior(Supplier<Point> point);

        /** Whether the current iterate proves a bound past the cutoff. */
        boolean cutsOff(Measures measures, Supplier<Point> current);
    }

    /** A measure has improved when it falls below this share of its lowest value. */
    private static final double IMPROVEMENT = 0.9;

    /** How far an objective must have outgrown the start before the iterate is examined as a ray. */
    private static final double RAY_CANDIDATE = 1e-7;

    /** Iterations without improvement that make a stall: fewer where there is less than a digit left to gain. */
    private static final int PATIENCE = 8;

    private static final int PATIENCE_WHEN_NEAR = 5;

    /** So many better iterates in a row that are no better for the user show that the way back limits the accuracy. */
    private static final int MOST_IN_VAIN = 2;

    /** A goal is tightened by at most this at a time. */
    private static final double DEEPEST_CUT = 0.02;

    // The objectives have drifted if they have grown by the last factor, with residuals and gaps within the first two.
    private static final double NEARLY_FEASIBLE = 1e-5;
    private static final double AGREEING = 0.1;
    private static final double RUNAWAY = 1e3;

    private final Iterate iterate;
    private final Referee referee;

    private final Snapshot best;
    private final ZeroSide zeroSide;

    private final double rhsNorm;
    private final double[] lowest = Doubles.filled(6, Double.POSITIVE_INFINITY);
    private double bestError = Double.POSITIVE_INFINITY;
    private Goal goal;
    private int sinceImprovement;
    private double lastJudged = Double.POSITIVE_INFINITY;
    private int inVain;
    private double firstAgreed = Double.NaN;
    private double lastAgreed = Double.NaN;

    public Monitor(Iterate iterate, Referee referee) {
        this.iterate = iterate;
        this.referee = referee;
        goal = referee.goal();

        best = new Snapshot(iterate);
        zeroSide = ZeroSide.of(iterate.sdp);

        rhsNorm = Doubles.norm(iterate.rhs);
    }

    Goal goal() {
        return goal;
    }

    void offerInterior(Supplier<Point> point) {
        referee.offerInterior(point);
    }

    /** The iterate with the smallest errors, if there was one. */
    public @Nullable Point best() {
        return bestError < Double.POSITIVE_INFINITY ? bestPoint() : null;
    }

    private Point bestPoint() {
        return zeroSide.point(iterate.sdp, best.toPoint());
    }

    /** Looks at an iterate and the steps that led to it, and returns why the run should end there, if it should. */
    Optional<Run.Reason> reasonToEnd(Iterate.Assessment state, Steps taken) {
        Measures now = state.measures();
        DimacsErrors errors = now.errors(goal().scales());
        double error = zeroSide.measures(now).errors(goal().scales()).largest();
        if (!Double.isFinite(errors.largest())) {
            return Optional.of(Run.Reason.DIVERGED);
        }
        boolean improved = error < bestError;
        if (improved) {
            bestError = error;
            best.take();
        }
        noteObjectives(now, errors);
        boolean allowed = referee.observe(now, Math.min(1, taken.primal()), Math.min(1, taken.dual()), this::bestPoint);
        if (improved && error <= goal.tolerance()) {
            double judged = referee.judge(this::bestPoint);
            if (judged <= referee.goal().tolerance()) {
                return Optional.of(Run.Reason.OPTIMAL);
            }
            // The errors are larger on the user's problem, or relative to their terms, so this one has to be solved
            // more exactly.
            goal = new Goal(error * Math.max(DEEPEST_CUT, referee.goal().tolerance() / judged) / 2, goal.scales());
            inVain = judged < IMPROVEMENT * lastJudged ? 0 : inVain + 1;
            lastJudged = judged;
            if (inVain == MOST_IN_VAIN) {
                return Optional.of(Run.Reason.STALLED);
            }
        }
        if (referee.cutsOff(now, () -> new Snapshot(iterate).take().toPoint())) {
            return Optional.of(Run.Reason.CUTOFF);
        }
        // How far from a ray each side is: what stands in the way of one, over the objective that runs away.
        double primalRay = ratio(iterate.largestCost + now.dualResidual(), iterate.sdp.constant - now.dualObjective());
        double dualRay = ratio(rhsNorm + now.primalResidual(), now.primalObjective() - iterate.sdp.constant);
        if (isRay(primalRay, Status.PRIMAL_INFEASIBLE) || isRay(dualRay, Status.DUAL_INFEASIBLE)) {
            return Optional.of(Run.Reason.INFEASIBLE);
        }
        double gap = errors.complementarity() > 0.01 * error ? now.complementarity() : Double.POSITIVE_INFINITY;
        noteProgress(
                error,
                open(errors.primalResidual(), error),
                open(errors.dualResidual(), error),
                gap,
                rayProgress(primalRay),
                rayProgress(dualRay));

        if (!allowed) {
            return Optional.of(Run.Reason.ITERATION_LIMIT);
        }

        int patience = bestError <= 10 * goal().tolerance() ? PATIENCE_WHEN_NEAR : PATIENCE;
        return sinceImprovement < patience ? Optional.empty() : Optional.of(Run.Reason.STALLED);
    }

    /** Where both sides are nearly feasible, two objectives that agree should be near the optimum, and stay there. */
    private void noteObjectives(Measures now, DimacsErrors errors) {
        if (Math.max(errors.primalResidual(), errors.dualResidual()) <= NEARLY_FEASIBLE
                && Math.abs(errors.gap()) <= AGREEING) {
            firstAgreed = Double.isNaN(firstAgreed) ? now.primalObjective() : firstAgreed;
            lastAgreed = now.primalObjective();
        }
    }

    /** Where the objectives have run to together, or NaN if they have not. No restart mends that. */
    public double drift() {
        return Math.abs(lastAgreed) > RUNAWAY * (1 + Math.abs(firstAgreed)) && bestError > Incumbent.NEAR_OPTIMAL
                ? lastAgreed
                : Double.NaN;
    }

    private static double ratio(double obstacle, double objective) {
        return objective > 0 ? obstacle / objective : Double.POSITIVE_INFINITY;
    }

    private boolean isRay(double distance, Status side) {
        return distance <= RAY_CANDIDATE
                && referee.acceptsRay(new Snapshot(iterate).take().toPoint(), side);
    }

    /** A true ray soon runs away by whole factors, so a candidate has to shrink threefold to count. */
    private static double rayProgress(double distance) {
        return distance > RAY_CANDIDATE ? distance : RAY_CANDIDATE * Math.pow(distance / RAY_CANDIDATE, 0.1);
    }

    /** An error counts as progress only while it matters. */
    private double open(double part, double error) {
        return part > goal().tolerance() && (error > 1e-2 || part > 0.01 * error) ? part : Double.POSITIVE_INFINITY;
    }

    private void noteProgress(double... measures) {
        sinceImprovement++;
        for (int k = 0; k < measures.length; k++) {
            if (measures[k] < IMPROVEMENT * lowest[k]) {
                lowest[k] = measures[k];
                sinceImprovement = 0;
            }
        }
    }
}
