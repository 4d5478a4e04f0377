package org.chordwise.internal.ipm;

import org.chordwise.internal.blas.Vector;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.model.Measures;
import org.chordwise.internal.parallel.Worker;
import org.chordwise.internal.schur.SchurSystem;
import org.chordwise.internal.util.Doubles;

/**
 * The HKM direction. With D = Aᵀz − C − Y and a target T, which is 0 for the predictor and σμZ − K for the corrector,
 *
 * <pre>B dz = A(T − X D Z) − b        dY = D + Aᵀdz        dX = T − X − sym(X dY Z)</pre>
 */
final class Direction {
    /** A dual residual this far below the tolerance, and below the gap, is rounding. It is not worth a product. */
    private static final double NEGLIGIBLE = 1e-3;

    /** The share of the residual, or of the tolerance, that a direction may miss the primal equations by. */
    private static final double ALLOWED_MISS = 0.02;

    private final Iterate iterate;
    private final SchurSystem schur;
    private final Iterate.Assessment state;
    private final Goal goal;
    private final boolean dualFeasible;

    /** −A(X D Z) − b. */
    private final double[] predictorRhs;

    double[] dz = {};

    Direction(Iterate iterate, SchurSystem schur, Iterate.Assessment state, Goal goal) {
        this.iterate = iterate;
        this.schur = schur;
        this.state = state;
        this.goal = goal;
        dualFeasible = state.measures().dualResidual()
                        <= NEGLIGIBLE * goal.tolerance() * goal.scales().dual()
                && Math.abs(state.dualResidualGap())
                        <= NEGLIGIBLE * state.measures().complementarity()
                && state.measures().dualResidual() <= NEGLIGIBLE * goal.tolerance() * iterate.sdp.largestCost();
        predictorRhs = Doubles.scaled(-1, iterate.rhs);
        if (!dualFeasible) {
            Doubles.addScaled(predictorRhs, -1, iterate.apply((block, worker) -> {
                block.multiply(iterate.dualResidual(block, block.dy), worker);
                return block.dy;
            }));
        }
    }

    void predict() {
        iterate.forEach((block, worker) -> block.target.clear());
        solve(predictorRhs);
    }

    /** Takes σμ, and a step along the predictor's dX that stays in the cone. */
    void correct(double centre, double primalStep) {
        double[] rhs = iterate.apply((block, worker) -> {
            block.secondOrder(primalStep, block.target, worker);
            block.target.scale(-1);
            block.target.addScaled(centre, block.inverse);
            return block.target;
        });
        Doubles.addScaled(rhs, 1, predictorRhs);
        solve(rhs);
    }

    private void solve(double[] rhs) {
        dz = schur.solve(rhs, iterate.worker);
        double[] miss = iterate.apply((block, worker) -> {
            if (dualFeasible) {
                block.dy.clear();
            } else {
                iterate.dualResidual(block, block.dy);
            }
            block.table.addCombination(dz, 0, block.dy);
            block.dx.copyFrom(block.dy);
            block.multiply(block.dx, worker);
            block.dx.scale(-1);
            block.dx.addScaled(1, block.target);
            block.dx.addScaled(-1, block.x);
            return block.dx;
        });
        Doubles.addScaled(miss, -1, state.primalResidual());
        refine(miss);
    }

    /** Solves B δ = A(dX) − (b − A(X)), and moves dz, dY and the dX that was computed, rounding and all, by δ. */
    private void refine(double[] miss) {
        double[] delta = Refinement.solve(
                miss, this::timesSchur, residual -> schur.solve(residual, iterate.worker), this::allowed);
        if (delta != null) {
            Doubles.addScaled(dz, 1, delta);
            iterate.forEach((block, worker) -> {
                block.table.addCombination(delta, 0, block.dy);
                block.dx.addScaled(-1, product(block, delta, worker));
            });
        }
    }

    /** A miss adds itself to the primal residual, and its product with z to the gap. */
    private boolean allowed(double[] miss) {
        Measures now = state.measures();
        return Doubles.norm(miss)
                        <= ALLOWED_MISS
                                * Math.max(
                                        now.primalResidual(),
                                        goal.tolerance() * goal.scales().primal())
                && Math.abs(Doubles.dot(miss, iterate.z))
                        <= ALLOWED_MISS * Math.max(now.complementarity(), goal.tolerance() * now.gapScale());
    }

    private double[] timesSchur(double[] v) {
        return iterate.apply((block, worker) -> product(block, v, worker));
    }

    /** sym(X (Aᵀv) Z), in scratch memory. */
    private static Vector product(Block block, double[] v, Worker worker) {
        Vector s = worker.scratch().zeros(block.layout.size());
        block.table.addCombination(v, 0, s);
        block.multiply(s, worker);
        return s;
    }
}
