package org.chordwise.internal.ipm;

import org.chordwise.linalg.arrays.Doubles;

/**
 * The central path of the homogeneous self-dual embedding,
 *
 * <pre>F(X) = τ c        Fᵀz − τ F0 = Y        F0 • X − cᵀz = κ        τ, κ ≥ 0</pre>
 *
 * Both residuals and the gap fall at one rate along it, and τ finds the size of the solution, so the start need not.
 *
 * <p>The iterate is held divided by τ. Writing each step as dX + X dτ, and so on, leaves the usual {@link Direction} with
 * γ = 1 + 2 dτ and θ = η + dτ, where η is the share of the residuals to remove. The third equation then gives dτ:
 *
 * <pre>
 * dτ (X • Y + κ + 2 X • D + E + wᵀ q(2, 1)) = (Y + D) • T + t − (1 − η)(X • Y + κ) − X • D − η E − wᵀ (F(T) + q(1, η))
 * </pre>
 *
 * Here q(γ, θ) is the direction's right-hand side without F(T), E = D • (X D Z), B w = F(X D Z) − r, and t is the target of τκ.
 * So the embedding costs one solve for w. κ is set to μ in each iteration, which keeps that pair centred.
 */
final class Embedding implements Path {
    /** A direction aims no lower than this share of the tolerance, since each further digit costs accuracy. */
    private static final double LEAST_ERROR = 0.3;

    /**
     * dτ is held to this. From a start that is too large on one side it would be far more, and shrink the other side too, which
     * then takes many iterations to grow back.
     */
    private static final double MOST_GROWTH = 0.3;

    private final Direction direction;
    private final double gap;
    private final double kappa;

    /** X • D, without the free variables. */
    private final double residualGap;

    private final double[] w;
    private final double slope;

    Embedding(Direction direction) {
        this.direction = direction;
        gap = direction.now.complementarity();
        kappa = gap / (double) direction.iterate.sdp.degree();
        residualGap = direction.dualFeasible ? 0 : direction.state.barrierResidualGap();
        double[] rhs = direction.dualResidualImage.clone();
        Doubles.addScaled(rhs, -1, direction.state.primalResidual());
        w = direction.newton.solve(rhs, direction.iterate.worker);
        slope = gap
                + kappa
                + 2 * residualGap
                + direction.dualResidualEnergy
                + Doubles.dot(w, direction.rhs(new Direction.Aim(2, 1, 1)));
    }

    @Override
    public Move predictor() {
        return move(1, 0, 0);
    }

    /** The predictor would leave the share 1 − α of everything. Mehrotra's rule takes its cube. */
    @Override
    public double centring(Steps predicted) {
        double error = direction.now.errors(direction.goal.scales()).largest();
        return Math.max(
                Math.pow(1 - predicted.shorter(), 3), LEAST_ERROR * Math.min(1, direction.goal.tolerance() / error));
    }

    @Override
    public boolean readsTargets() {
        return true;
    }

    @Override
    public Move corrector(double centring, double[] targetImage, Move last, double weight) {
        Iterate iterate = direction.iterate;
        double ofTargets = iterate.sum(BlockTask.Kind.SLACK_TIMES_TARGET.of()) - Doubles.dot(w, targetImage);
        return move(1 - centring, ofTargets, kappa * (centring - weight * last.tau() * last.kappa()));
    }

    /** Takes η, the terms in T, and t. */
    private Move move(double share, double ofTargets, double target) {
        double rest = (1 - share) * (gap + kappa)
                + residualGap
                + share * direction.dualResidualEnergy
                + Doubles.dot(w, direction.rhs(new Direction.Aim(1, share, share)));
        double tau = Math.min(MOST_GROWTH, (ofTargets + target - rest) / slope);
        return new Move(new Direction.Aim(1 + 2 * tau, share + tau, share + tau), tau, target / kappa - 1 - tau);
    }
}
