package org.chordwise.extended.internal.ipm;

import java.util.Arrays;
import org.chordwise.Status;
import org.chordwise.extended.internal.wide.WideMatrix;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.model.Measures;

/**
 * A point of the homogeneous self-dual embedding, divided by its τ:
 *
 * <pre>r = c − F(X)        D = Fᵀz − F0 − Y        g = κ − (F0 • X − cᵀz)</pre>
 *
 * All three fall with the mean gap μ. Where the problem has a solution, κ falls too. Otherwise the point grows along a ray.
 */
final class WideIterate {
    final WideProblem problem;
    final Root x;
    final Root y;
    final WideMatrix z;
    final double kappa;
    final WideMatrix primalResidual;
    final WideMatrix dualResidual;

    /** F0 • X − cᵀz. */
    final double excess;

    /** In the equilibrated units. */
    final Measures measures;

    WideIterate(WideProblem problem, Root x, Root y, WideMatrix z, double kappa) {
        this.problem = problem;
        this.x = x;
        this.y = y;
        this.z = z;
        this.kappa = kappa;
        primalResidual = problem.rhs.copy();
        primalResidual.addScaled(-1, problem.apply(x.point));
        dualResidual = problem.combine(z);
        dualResidual.addScaled(-1, problem.objective);
        dualResidual.addScaled(-1, y.point);
        excess = problem.excess(x.point, z);
        measures = new Measures(
                problem.objective.dot(x.point).get(0, 0),
                problem.rhs.dot(z).get(0, 0),
                Doubles.norm(primalResidual.rounded()),
                Doubles.norm(dualResidual.rounded()),
                x.point.dot(y.point).get(0, 0));
    }

    double meanGap() {
        return (measures.complementarity() + kappa) / (problem.degree + 1);
    }

    /** The largest error in the equilibrated units, where the data are near 1. */
    double error() {
        return largest(measures, 1, new Measures.Scales(1, 1));
    }

    /** The largest DIMACS error of the user's problem. */
    double usersError(Measures.Scales scales) {
        return largest(usersMeasures(), problem.objectiveScale(), scales);
    }

    /** The gap is taken from the wide difference, since that of the rounded objectives has no digits left. */
    private double largest(Measures own, double objectiveScale, Measures.Scales scales) {
        return Math.max(
                own.withDualObjective(own.primalObjective()).errors(scales).largest(),
                Math.abs(excess) / objectiveScale / own.gapScale());
    }

    Measures usersMeasures() {
        double unit = 1 / problem.objectiveScale();
        double[] primal = primalResidual.rounded();
        Arrays.setAll(primal, k -> primal[k] / problem.rows[k]);
        double[] dual = dualResidual.rounded();
        Arrays.setAll(dual, at -> unit * dual[at] / problem.entryScales[at]);
        return new Measures(
                unit * measures.primalObjective(),
                unit * measures.dualObjective(),
                Doubles.norm(primal),
                Doubles.norm(dual),
                unit * measures.complementarity());
    }

    /** What the point misses a ray's equations by, over the objective that it gains, or ∞ if it gains none. */
    double rayDefect(Status side) {
        boolean ofMultipliers = side == Status.PRIMAL_INFEASIBLE;
        double gain = ofMultipliers ? -measures.dualObjective() : measures.primalObjective();
        if (!(gain > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        WideMatrix miss = (ofMultipliers ? dualResidual : primalResidual).copy();
        miss.addScaled(ofMultipliers ? 1 : -1, ofMultipliers ? problem.objective : problem.rhs);
        return Doubles.norm(miss.rounded()) / gain;
    }
}
