package org.chordwise.firstorder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.chordwise.Constraint;
import org.chordwise.MatrixVariable;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.Run;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.Status;
import org.chordwise.VectorVariable;

/** Problems for the first-order methods, and the check against the interior-point method. */
final class Problems {
    static final Solver INTERIOR = Solver.builder().method(Method.INTERIOR).build();

    private Problems() {}

    static Solver.Builder by(Method method) {
        return Solver.builder().method(method);
    }

    /** Max-cut with weights of either sign whose magnitudes span so many decades. Few edges leave it disconnected. */
    static Problem cut(long seed, int n, int edges, double decades) {
        Random random = new Random(seed);
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(n);
        for (int v = 0; v < n; v++) {
            model.equalTo(1).add(1, x, v, v);
        }
        for (int e = 0; e < edges; e++) {
            int u = random.nextInt(n);
            int v = random.nextInt(n);
            double weight = (random.nextInt(4) > 0 ? 1 : -1) * Math.pow(10, decades * (random.nextDouble() - 0.5));
            model.objective().add(weight / 2, x, u, u).add(-weight / 2, x, u, v);
        }
        return model.build();
    }

    /** Kinds of constraints that the general methods treat differently. */
    enum Kind {
        THETA,
        ENTRYWISE_BOUNDS,
        MANY_INEQUALITIES,
        FRAMES,
        BALANCE,
        FREE_VARIABLES,
        SEVERAL_BLOCKS,
        DEPENDENT_ROWS
    }

    /** A maximum over a bounded trace, with a random objective. */
    static Problem of(Kind kind, int n, long seed) {
        Random random = new Random(seed);
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(n);
        Constraint trace = kind == Kind.THETA || kind == Kind.SEVERAL_BLOCKS ? model.equalTo(1) : null;
        for (int v = 0; v < n; v++) {
            (trace != null ? trace : model.equalTo(kind == Kind.FRAMES ? 1 + v % 2 : 1)).add(1, x, v, v);
            for (int u = 0; u < v; u++) {
                model.objective().add(random.nextGaussian(), x, u, v);
                constrainPair(kind, model, x, u, v, random);
            }
        }
        if (kind == Kind.BALANCE) {
            model.equalTo(0).addRankOne(2, x, random.doubles(n, 1, 2).toArray());
        } else if (kind == Kind.FREE_VARIABLES) {
            VectorVariable t = model.free(2);
            model.equalTo(0).add(1, x, 0, 1).add(-1, t, 0);
            model.equalTo(0).add(1, x, 1, 2).add(-1, t, 0);
            model.equalTo(3).add(1, x, 0, 2).add(2, t, 1);
            model.objective().add(1, t, 0).add(-1, t, 1);
        } else if (trace != null && kind == Kind.SEVERAL_BLOCKS) {
            MatrixVariable other = model.semidefinite(2);
            trace.add(100, other, 0, 0).add(100, other, 1, 1);
            model.equalTo(0).add(1, x, 0, 0).add(-50, other, 0, 1);
            model.objective().add(300, other, 0, 1);
        }
        return model.build();
    }

    private static void constrainPair(Kind kind, Problem.Builder model, MatrixVariable x, int u, int v, Random random) {
        if ((kind == Kind.THETA && random.nextInt(4) == 0) || (kind == Kind.FRAMES && u / 3 == v / 3)) {
            model.equalTo(0).add(1, x, u, v);
        } else if (kind == Kind.ENTRYWISE_BOUNDS) {
            model.atLeast(-0.4).add(1, x, u, v);
        } else if (kind == Kind.MANY_INEQUALITIES && u > 0) {
            model.atLeast(-1).add(1, x, u, v).add(1, x, 0, u).add(1, x, 0, v);
            model.atLeast(-1).add(1, x, u, v).add(-1, x, 0, u).add(-1, x, 0, v);
        } else if (kind == Kind.DEPENDENT_ROWS && u + 1 == v) {
            model.equalTo(3).add(1, x, u, u).add(2, x, v, v);
        }
    }

    /** The solution is optimal, by the given method alone, with the interior-point method's value. */
    static void assertSolvedBy(String method, Problem problem, Solution solution) {
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(List.of(method), solution.runs().stream().map(Run::method).toList());
        double reference = INTERIOR.solve(problem).primalObjective();
        assertEquals(reference, solution.primalObjective(), 1e-6 * (1 + Math.abs(reference)));
    }

    static MatrixVariable matrix(Problem problem) {
        return (MatrixVariable) problem.variables().get(0);
    }

    /** For a maximum: the bound is proved, is no less than a feasible value, and is within the accuracy of the optimum. */
    static void assertBounds(Problem problem, Solution solution, double accuracy) {
        Solution reference = INTERIOR.solve(problem);
        double scale = 1 + Math.abs(reference.primalObjective());
        assertTrue(solution.boundProved());
        assertTrue(solution.bound() >= reference.primalObjective() - 1e-7 * scale);
        assertEquals(reference.primalObjective(), solution.bound(), accuracy * scale);
    }
}
