package org.chordwise.firstorder.internal.splitting;

import java.util.function.UnaryOperator;
import org.chordwise.Status;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.algorithm.Incumbent;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;

/** Notices when the steps have stopped shrinking, as they do on an infeasible problem, and offers the rays that they give. */
final class RayWatch {
    /** A step that is within this share of the last round's has stopped shrinking. */
    private static final double STEADY = 0.01;

    /** A candidate that misses its equations by less than this share of its gain is put to the incumbent. */
    private static final double CANDIDATE = 1e-7;

    /** A ray that is good enough to report, and no better after so many more looks, ends the run. */
    private static final int LOOKS_AT_A_RAY = 5;

    private final PackedProblem problem;
    private final Incumbent incumbent;
    private double lastLength;
    private int nextLook;
    private int looks;

    RayWatch(PackedProblem problem, Incumbent incumbent) {
        this.problem = problem;
        this.incumbent = incumbent;
    }

    /** Takes the x that comes nearest to A x = c. What it leaves of c is a ray, if it is more than rounding. */
    boolean contradicts(double[] nearest, UnaryOperator<double[]> inverse) {
        double[] miss = problem.a.times(nearest);
        Doubles.addScaled(miss, -1, problem.rhs);
        if (Doubles.norm(miss) <= CANDIDATE * Doubles.norm(problem.rhs)) {
            return false;
        }
        double[] image = new double[nearest.length];
        problem.a.addTransposed(1, miss, image);
        Doubles.addScaled(miss, -1, inverse.apply(problem.a.times(image)));
        incumbent.offerRay(Point.withoutMatrices(problem.sdp, problem.multipliers(miss)), Status.PRIMAL_INFEASIBLE);
        return incumbent.hasRay();
    }

    /** Takes the length of the last step, and the number of steps so far. A look costs two projections, so looks thin out. */
    boolean findsRay(Iteration iteration, double length, int steps) {
        boolean steady = Math.abs(length - lastLength) <= STEADY * length;
        lastLength = length;
        if (!steady || steps < nextLook) {
            return false;
        }
        nextLook = steps + steps / 4;
        Iteration.State ray = iteration.ray();
        Measures measures = ray.measures();
        double constant = problem.sdp.constant;
        if (measures.dualResidual() < CANDIDATE * (constant - measures.dualObjective())) {
            incumbent.offerRay(problem.point(ray.x(), ray.y(), ray.z()), Status.PRIMAL_INFEASIBLE);
        }
        if (measures.primalResidual() < CANDIDATE * (measures.primalObjective() - constant)) {
            incumbent.offerRay(problem.point(ray.x(), ray.y(), ray.z()), Status.DUAL_INFEASIBLE);
        }
        return incumbent.settledBy().isPresent() || (incumbent.hasRay() && ++looks > LOOKS_AT_A_RAY);
    }
}
