package org.chordwise.internal.ipm;

import org.chordwise.internal.newton.NewtonSystem;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.spi.model.Measures;
import org.jspecify.annotations.Nullable;

/**
 * Finds strictly feasible points beside the iterates, for the proofs. While B is factored, the residuals can be removed for little:
 *
 * <pre>ΔX = sym(X (Fᵀδ) Z) with B δ = r        ΔY = D + FᵀΔz with B Δz = −F(X D Z)</pre>
 *
 * Near the central path, δᵀr / μ and ΔY • (X ΔY Z) / μ are the squared lengths of these changes relative to X and Y. Below 1 they
 * stay inside the cones, which never happens on a side that has no interior.
 */
final class InteriorPoints {
    /** The gap at which a first point is taken. It is far enough inside to be proved where the last one is not. */
    private static final double EARLY_GAP = 5e-5;

    /** The lengths add over all eigenvalues, so a change may stay inside although they exceed 1. This many are worth a proof. */
    private static final double LONGEST = 0.9;

    private static final int MOST_ROUNDS = 3;

    /** What a round of refinement tries to leave of the residual. */
    private static final double GAIN = 1e-4;

    /** A residual of this share of c is rounding. */
    private static final double ROUNDING = 1e-15;

    private final Iterate iterate;
    private final Monitor monitor;
    private boolean hasEarly;

    InteriorPoints(Iterate iterate, Monitor monitor) {
        this.iterate = iterate;
        this.monitor = monitor;
    }

    /** Takes an ended direction, and the steps that are about to be taken. It leaves the direction as it is. */
    void consider(Direction direction, Steps steps) {
        Measures now = direction.now;
        if (now.errors(direction.goal.scales()).largest() > (hasEarly ? 1e3 * direction.goal.tolerance() : EARLY_GAP)) {
            return;
        }
        boolean last = hasEarly
                && steps.complementarity(iterate, now.complementarity()) <= direction.goal.tolerance() * now.gapScale();
        if (!hasEarly || last) {
            hasEarly = true;
            take(direction, now.complementarity() / (double) iterate.sdp.degree());
        }
    }

    private void take(Direction direction, double mu) {
        double[] dz = direction.dualFeasible ? null : dualChange(direction, mu);
        double[] residual = direction.state.primalResidual().clone();
        double[] delta = direction.newton.solve(residual, iterate.worker);

        boolean primal = Doubles.dot(delta, residual) <= LONGEST * mu;
        if (primal || dz != null) {
            Snapshot point = new Snapshot(iterate).take();
            if (primal) {
                removePrimalResidual(direction.newton, residual, delta, point);
            }
            double[] change = dz == null ? new double[residual.length] : dz;
            monitor.offerInterior(() -> point.toDualFeasiblePoint(change));
        }
    }

    private void removePrimalResidual(NewtonSystem newton, double[] residual, double[] first, Snapshot point) {
        double rounding = ROUNDING * Doubles.norm(iterate.rhs);
        for (int round = 0; round < MOST_ROUNDS && Doubles.norm(residual) > rounding; round++) {
            double before = Doubles.norm(residual);
            double[] delta = round == 0
                    ? first
                    : newton.refine(
                            residual,
                            v -> iterate.apply((block, worker) -> block.productOf(v, block.correction(), worker)),
                            left -> Doubles.norm(left) <= Math.max(rounding, GAIN * before),
                            iterate.worker);
            if (delta == null) {
                return;
            }
            Doubles.addScaled(
                    residual,
                    -1,
                    iterate.apply(
                            (block, worker) -> newton.productOfSolution(block, delta, block.correction(), worker)));
            if (!(Doubles.norm(residual) < before)) {
                return;
            }
            point.addCorrections();
        }
    }

    /** Δz, or null if it would leave the cone. */
    private double @Nullable [] dualChange(Direction direction, double mu) {
        double[] dz = Doubles.scaled(-1, direction.newton.solve(direction.dualResidualImage, iterate.worker));
        double[] z = iterate.z.clone();
        Doubles.addScaled(z, 1, dz);
        double length = iterate.sum((block, worker) -> {
            Vector change = worker.scratch().zeros(block.layout.size());
            block.table.addCombination(z, 1, change);
            change.addScaled(-1, block.y);
            block.correction().copyFrom(change);
            block.multiply(block.correction(), worker);
            return block.layout.dot(change, block.correction());
        });

        return length <= LONGEST * mu ? dz : null;
    }
}
