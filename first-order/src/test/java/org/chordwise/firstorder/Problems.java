package org.chordwise.firstorder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.chordwise.MatrixVariable;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.Solver;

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
