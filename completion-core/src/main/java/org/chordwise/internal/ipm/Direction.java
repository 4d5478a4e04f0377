package org.chordwise.internal.ipm;

import java.util.Arrays;
import org.chordwise.internal.newton.NewtonSystem;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.algorithm.Goal;
import org.chordwise.spi.model.Measures;

/**
 * The HKM direction. With Z = Y⁻¹, the Schur complement B, the residuals r = c − F(X) and D = Fᵀz − F0 − Y, a target T, and
 * the {@link Aim}'s γ and shares θ,
 *
 * <pre>B dz = F(T − γX − θ X D Z) − θ r        dY = θ D + Fᵀdz        dX = T − γX − sym(X dY Z)</pre>
 *
 * The predictor has T = 0. The corrector has T = σμZ − K, where μ = X • Y / ν is the mean gap, σ the share of it to keep, and
 * K the second-order term of the predictor. Free variables have no part in T or γX.
 */
final class Direction {
    /** γ, and the share of each residual that a full step removes. */
    record Aim(double gamma, double primalShare, double dualShare) {
        static final Aim PLAIN = new Aim(1, 1, 1);
    }

    /** A dual residual this far below the tolerance, and below the gap, is rounding. It is not worth a product. */
    private static final double NEGLIGIBLE = 1e-3;

    /** The share of the residual, or of the tolerance, that a direction may miss the primal equations by. */
    private static final double ALLOWED_MISS = 0.02;

    /** The product of a large δ is noisy, so what it leaves is refined in turn, while that gains a factor of 2. */
    private static final int MOST_REFINEMENTS = 3;

    final Iterate iterate;
    final NewtonSystem newton;
    final Iterate.Assessment state;
    final Measures now;
    final Goal goal;
    final boolean dualFeasible;

    /** F(X D Z), which is 0 where D is negligible. */
    final double[] dualResidualImage;

    /** D • (X D Z), which only the embedding needs and gets. */
    final double dualResidualEnergy;

    /** F(X) over the free variables alone. */
    private final double[] freeImage;

    double[] dz = {};

    /** What rounding has left of the primal equations, as a DIMACS error. A full step adds it to the residual. */
    double missed;

    Direction(Iterate iterate, NewtonSystem newton, Iterate.Assessment state, Goal goal, boolean embedded) {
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
        dualResidualImage =
                dualFeasible ? new double[iterate.rhs.length] : iterate.apply(BlockTask.Kind.RESIDUAL_PRODUCT.of());
        dualResidualEnergy = dualFeasible || !embedded
                ? 0
                : Doubles.dot(iterate.z, dualResidualImage) - iterate.sum(BlockTask.Kind.RESIDUAL_ENERGY.of());
        freeImage = iterate.freeImage();
    }

    /** The right-hand side without F(T). F(X) is written as c − r, so that the usual aim leaves no rounding of r. */
    double[] rhs(Aim aim) {
        double[] rhs = Doubles.scaled(-aim.gamma(), iterate.rhs);
        Doubles.addScaled(rhs, aim.gamma(), freeImage);
        Doubles.addScaled(rhs, -aim.dualShare(), dualResidualImage);
        Doubles.addScaled(rhs, aim.gamma() - aim.primalShare(), state.primalResidual());
        return rhs;
    }

    /** Takes the cap of the steps that will be sought along it. */
    void predict(Aim aim, double cap) {
        iterate.run(BlockTask.Kind.CLEAR_TARGET.of());
        solve(rhs(aim), aim, cap);
    }

    /** Takes F(T), once each block has its T, and that cap. */
    void correct(double[] targetImage, Aim aim, double cap) {
        double[] rhs = rhs(aim);
        Doubles.addScaled(rhs, 1, targetImage);
        solve(rhs, aim, cap);
    }

    /** The share of D in dY. */
    double shareOfResidual(Aim aim) {
        return dualFeasible ? 0 : aim.dualShare();
    }

    private void solve(double[] rhs, Aim aim, double cap) {
        dz = newton.solve(rhs, iterate.worker);
        iterate.run(BlockTask.Kind.FORESEE_STEPS.along(dz, cap, shareOfResidual(aim)));
        iterate.run(BlockTask.Kind.BEGIN.of(shareOfResidual(aim)));
        newton.direct(iterate, dz, iterate.worker);
        double[] miss = iterate.apply(BlockTask.Kind.END.of(aim.gamma()));
        Doubles.addScaled(miss, -aim.primalShare(), state.primalResidual());
        for (int round = 0; round < MOST_REFINEMENTS; round++) {
            double before = Doubles.norm(miss);
            refine(miss);
            if (!(Doubles.norm(miss) < before / 2)) {
                break;
            }
        }
        missed = Doubles.norm(miss) / goal.scales().primal();
    }

    /** Solves B δ = miss. If that helps, it moves dz, dY and the dX that was computed, rounding and all, by δ. */
    private void refine(double[] miss) {
        double[] delta =
                newton.refine(miss, v -> iterate.apply(BlockTask.Kind.PRODUCT.along(v)), this::allowed, iterate.worker);
        if (delta == null) {
            return;
        }
        double[] left = iterate.isKeptElsewhere()
                ? iterate.apply(BlockTask.Kind.PRODUCT.along(delta))
                : iterate.apply((block, worker) -> newton.productOfSolution(block, delta, block.correction(), worker));
        Doubles.addScaled(left, -1, miss);
        if (Doubles.norm(left) < Doubles.norm(miss)) {
            Arrays.setAll(miss, k -> -left[k]);
            Doubles.addScaled(dz, 1, delta);
            iterate.run(BlockTask.Kind.CORRECT.along(delta));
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
