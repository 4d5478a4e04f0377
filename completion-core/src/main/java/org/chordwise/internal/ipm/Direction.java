package org.chordwise.internal.ipm;

import java.util.Arrays;
import org.chordwise.internal.newton.NewtonSystem;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.algorithm.Goal;
import org.chordwise.spi.model.Measures;

/**
 * The HKM direction. With D = Fᵀz − F0 − Y, a target T, and the part e of c − F(X) that the step is to leave,
 *
 * <pre>B dz = F(T − X D Z) − c + e        dY = D + Fᵀdz        dX = T − X − sym(X dY Z)</pre>
 *
 * Z is Y⁻¹, and B the Schur complement. The predictor has T = 0 and e = 0. The corrector has T = σμZ − K, where
 * μ = X • Y / ν is the mean gap, σ the share of it to keep, and K the second-order term of the predictor.
 */
final class Direction {
    /** A dual residual this far below the tolerance, and below the gap, is rounding. It is not worth a product. */
    private static final double NEGLIGIBLE = 1e-3;

    /** The share of the residual, or of the tolerance, that a direction may miss the primal equations by. */
    private static final double ALLOWED_MISS = 0.02;

    /** The least gap that a direction aims at, as a share of the tolerance. */
    private static final double LEAST_GAP = 0.6;

    /** A direction that would end within this many tolerances aims to finish, and spares the worst-conditioned iteration. */
    private static final double WITHIN_REACH = 4;

    /** The product of a large δ is noisy, so what it leaves is refined in turn, while that gains a factor of 2. */
    private static final int MOST_REFINEMENTS = 3;

    /** The largest relative primal residual that a direction leaves on purpose. */
    private static final double MOST_KEPT = 1e-2;

    private final Iterate iterate;
    private final NewtonSystem newton;
    private final Iterate.Assessment state;
    private final Measures now;
    private final Goal goal;
    private final boolean dualFeasible;

    /** −F(X D Z) − c. */
    private final double[] predictorRhs;

    double[] dz = {};

    Direction(Iterate iterate, NewtonSystem newton, Iterate.Assessment state, Goal goal) {
        this.iterate = iterate;
        this.newton = newton;
        this.state = state;
        this.goal = goal;
        now = state.measures();
        dualFeasible = now.dualResidual()
                        <= NEGLIGIBLE
                                * goal.tolerance()
                                * Math.min(goal.scales().dual(), iterate.largestCost)
                && Math.abs(state.dualResidualGap()) <= NEGLIGIBLE * now.complementarity();
        predictorRhs = Doubles.scaled(-1, iterate.rhs);
        if (!dualFeasible) {
            Doubles.addScaled(
                    predictorRhs, -1, iterate.apply((block, worker) -> block.dualResidualProduct(iterate.z, worker)));
        }
    }

    void predict() {
        iterate.forEach((block, worker) -> block.clearTarget());
        solve(predictorRhs, 0);
    }

    /** Takes σ, a step along the predictor's dX that stays in the cone, and the strategy's share of the residual. */
    void correct(double centring, double primalStep, double residualShare) {
        // Below the tolerance the gap has nothing to gain, and each further digit of it costs the residual one.
        double allowedGap = goal.tolerance() * now.gapScale();
        double gap = centring * now.complementarity();
        gap = Math.min(gap < WITHIN_REACH * allowedGap ? LEAST_GAP * allowedGap : gap, now.complementarity());
        double centre = gap / (double) iterate.sdp.degree();
        double[] rhs = iterate.apply((block, worker) -> block.correctorRhs(centre, primalStep, worker));
        Doubles.addScaled(rhs, 1, predictorRhs);
        double kept = keptResidual(residualShare * gap);
        Doubles.addScaled(rhs, kept, state.primalResidual());
        solve(rhs, kept);
    }

    /**
     * The share of the primal residual that does less harm than the given gap. Where the primal has no interior, z
     * grows like μ over the residual, and takes the accuracy with it. So the residual falls no faster than it must.
     */
    private double keptResidual(double gap) {
        double harm = Math.max(
                now.primalResidual() / goal.scales().primal(),
                Math.abs(Doubles.dot(state.primalResidual(), iterate.z)) / now.gapScale());
        double room = Math.min(MOST_KEPT, gap / now.gapScale());
        return harm <= room ? 1 : room / harm;
    }

    private void solve(double[] rhs, double kept) {
        dz = newton.solve(rhs, iterate.worker);
        iterate.forEach((block, worker) -> block.beginDirection(iterate.z, dualFeasible));
        newton.direct(iterate, dz, iterate.worker);
        double[] miss = iterate.apply((block, worker) -> block.endDirection());
        Doubles.addScaled(miss, kept - 1, state.primalResidual());
        for (int round = 0; round < MOST_REFINEMENTS; round++) {
            double before = Doubles.norm(miss);
            refine(miss);
            if (!(Doubles.norm(miss) < before / 2)) {
                break;
            }
        }
    }

    /** Solves B δ = miss. If that helps, it moves dz, dY and the dX that was computed, rounding and all, by δ. */
    private void refine(double[] miss) {
        double[] delta = newton.refine(
                miss,
                v -> iterate.apply((block, worker) -> block.productOf(v, block.correction(), worker)),
                this::allowed,
                iterate.worker);
        if (delta == null) {
            return;
        }
        double[] left =
                iterate.apply((block, worker) -> newton.productOfSolution(block, delta, block.correction(), worker));
        Doubles.addScaled(left, -1, miss);
        if (Doubles.norm(left) < Doubles.norm(miss)) {
            Arrays.setAll(miss, k -> -left[k]);
            Doubles.addScaled(dz, 1, delta);
            iterate.forEach((block, worker) -> block.applyCorrection(delta));
        }
    }

    /** A miss adds itself to the primal residual, and its product with z to the gap. */
    private boolean allowed(double[] miss) {
        return Doubles.norm(miss)
                        <= ALLOWED_MISS
                                * Math.max(
                                        now.primalResidual(),
                                        goal.tolerance() * goal.scales().primal())
                && Math.abs(Doubles.dot(miss, iterate.z))
                        <= ALLOWED_MISS * Math.max(now.complementarity(), goal.tolerance() * now.gapScale());
    }
}
