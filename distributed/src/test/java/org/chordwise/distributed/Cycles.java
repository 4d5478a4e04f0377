package org.chordwise.distributed;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.chordwise.Constraint;
import org.chordwise.MatrixVariable;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.Status;

/** Problems on an odd cycle, whose optima are known in closed form. */
final class Cycles {
    private Cycles() {}

    /** Max-cut, with the sum of the diagonal in place of its first entry, which makes one heavy row. */
    static Problem cut(int n) {
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(n);
        Constraint trace = model.equalTo(n);
        for (int v = 0; v < n; v++) {
            trace.add(1, x, v, v);
            if (v > 0) {
                model.atMost(1).add(1, x, v, v);
            }
            model.objective().add(0.5, x, v, v).add(-0.5, x, v, (v + 1) % n);
        }
        model.atMost(1).add(1, x, 0, 0);
        return model.build();
    }

    static void assertSolved(int n, Solution solution) {
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(n * (1 + Math.cos(Math.PI / n)) / 2, solution.dualObjective(), 1e-6 * n);
    }
}
