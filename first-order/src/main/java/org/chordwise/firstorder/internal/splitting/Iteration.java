package org.chordwise.firstorder.internal.splitting;

import java.util.function.UnaryOperator;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.model.Measures;

/**
 * The steps. One vector v holds both sides: x is its projection on K, and σy = x − v is in K* and orthogonal to x. With the
 * penalty σ and the relaxation α,
 *
 * <pre>A Aᵀw = A (x + σy + σf) − c        g = σy + σf − Aᵀw        v ← v + α g</pre>
 *
 * The part of g in the range of Aᵀ is the primal residual, and the rest is σ times the dual one.
 */
final class Iteration {
    private final double RELAXATION = 1.6;

    /** A projection may miss by this share of g. */
    private static final double ACCURACY = 0.1;

    /** A point with the distance of each side from its equations. All are packed and scaled. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record State(double[] x, double[] y, double[] z, Measures measures, double primalDistance, double dualDistance) {}

    private final PackedProblem problem;
    private final UnaryOperator<double[]> inverse;
    private final Cones cones;
    private final Anderson anderson;
    private final Worker worker;
    private final Vector v;
    private final Vector x;
    private final Vector g;
    private final Vector cost;
    private final double[] staged;
    private final double affineSeconds;
    private double penalty = 1;
    private double length;

    /** The predicted seconds of all its work so far. */
    double seconds;

    /** Takes the inverse of A Aᵀ, and the seconds of a solve with it. */
    Iteration(PackedProblem problem, UnaryOperator<double[]> inverse, double solveSeconds, Arena arena, Worker worker) {
        this.problem = problem;
        this.inverse = inverse;
        this.worker = worker;
        int size = problem.packing.length();
        cones = new Cones(problem, arena, worker);
        anderson = new Anderson(size, arena);
        v = arena.zeros(size);
        x = arena.zeros(size);
        g = arena.zeros(size);
        cost = arena.vector(size);
        cost.copyFrom(problem.cost, 0);
        staged = new double[size];
        affineSeconds = solveSeconds + vectorSeconds(size, problem.a.value.length);
    }

    /** A step's passes over the vectors and over A. */
    static double vectorSeconds(double length, double entries) {
        return KernelCosts.ELEMENT * (length * (6 + Anderson.MEMORY / 2.0) + 4 * entries);
    }

    double penalty() {
        return penalty;
    }

    /** Goes to a point, under a new penalty. */
    void restart(double[] primal, double[] dual, double newPenalty) {
        penalty = newPenalty;
        double[] joined = primal.clone();
        Doubles.addScaled(joined, -penalty, dual);
        v.copyFrom(joined, 0);
        anderson.forget();
        project(0);
    }

    private void project(double accuracy) {
        seconds += cones.project(v, x, accuracy);
    }

    /** Returns the length of g. */
    double step(boolean exactly) {
        g.copyFrom(x);
        g.addScaled(1, x);
        g.addScaled(-1, v);
        g.addScaled(penalty, cost);
        g.copyTo(staged, 0);
        double[] miss = problem.a.times(staged);
        Doubles.addScaled(miss, -1, problem.rhs);
        problem.a.addTransposed(-1, inverse.apply(miss), staged);
        g.copyFrom(staged, 0);
        g.addScaled(-1, x);
        length = Math.sqrt(g.dot(g));
        g.scale(RELAXATION);
        anderson.advance(v, g, length, worker);
        seconds += affineSeconds;
        project(exactly ? 0 : ACCURACY * length);
        return length;
    }

    /** The present point. Its x and y are in their cones only if the last projection was exact. */
    State state() {
        return stateOf(x.toArray(), v.toArray(), 1 / penalty, 1);
    }

    /** The point with x and y in their cones. */
    State exactState() {
        project(0);
        return state();
    }

    /** Where the problem is infeasible, g tends to a constant, whose two parts are the rays. */
    State ray() {
        long mark = worker.scratch().mark();
        Vector positive = worker.scratch().vector(g.length());
        seconds += cones.project(g, positive, 0);
        State ray = stateOf(positive.toArray(), g.toArray(), 1, 0);
        worker.scratch().release(mark);
        project(0);
        return ray;
    }

    /** z is about the one that leaves the least dual residual. Takes 1/σ, and the weight of c and f. */
    private State stateOf(double[] primal, double[] joined, double dualScale, double weight) {
        double[] dual = joined;
        for (int k = 0; k < dual.length; k++) {
            dual[k] = dualScale * (primal[k] - joined[k]);
        }
        double[] dualResidual = dual.clone();
        Doubles.addScaled(dualResidual, weight, problem.cost);
        double[] z = inverse.apply(problem.a.times(dualResidual));
        problem.respectSlacks(z, weight);
        problem.a.addTransposed(-1, z, dualResidual);
        double[] primalResidual = problem.a.times(primal);
        Doubles.addScaled(primalResidual, -weight, problem.rhs);
        double distance = Math.sqrt(Math.abs(Doubles.dot(primalResidual, inverse.apply(primalResidual))));
        seconds += 3 * affineSeconds;
        return new State(
                primal,
                dual,
                z,
                problem.measures(primal, dual, z, primalResidual, dualResidual),
                distance,
                Doubles.norm(dualResidual));
    }
}
