package org.chordwise.firstorder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.chordwise.MatrixVariable;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.Run;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.Status;
import org.junit.jupiter.api.Test;

class SplittingTest {
    private static final Solver SPLITTING = Problems.by(Method.SPLITTING).build();

    private static void assertFinds(Status status, Problem problem) {
        Solution solution = SPLITTING.solve(problem);
        assertEquals(status, solution.status());
        assertEquals(
                List.of("splitting"), solution.runs().stream().map(Run::method).toList());
    }

    @Test
    void itFindsARayOnEitherSide() {
        Problem feasible = Problems.of(Problems.Kind.ENTRYWISE_BOUNDS, 12, 1);
        Problem.Builder outside = feasible.toBuilder();
        outside.atLeast(3).add(1, Problems.matrix(feasible), 2, 5).add(1, Problems.matrix(feasible), 3, 5);
        assertFinds(Status.PRIMAL_INFEASIBLE, outside.build());

        Problem.Builder contradicted = feasible.toBuilder();
        contradicted.equalTo(2).add(1, Problems.matrix(feasible), 0, 0);
        assertFinds(Status.PRIMAL_INFEASIBLE, contradicted.build());

        Problem.Builder unbounded = Problem.maximize();
        MatrixVariable x = unbounded.semidefinite(3);
        unbounded.equalTo(1).add(1, x, 0, 0).add(-1, x, 1, 1);
        unbounded.equalTo(1).add(1, x, 2, 2);
        unbounded.objective().add(3, x, 0, 1).add(-1, x, 0, 0);
        assertFinds(Status.DUAL_INFEASIBLE, unbounded.build());
    }

    @Test
    void theInteriorPointMethodGoesOnFromItsPoint() {
        Problem problem = Problems.of(Problems.Kind.THETA, 40, 1);
        Solver.Builder builder = Problems.by(Method.SPLITTING).tolerance(1e-10).iterationLimit(9);
        Solution solution = builder.build().solve(problem);
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(
                List.of("", "warm start"),
                solution.runs().stream().map(Run::detail).toList());
        assertEquals(
                Status.ITERATION_LIMIT,
                builder.method(Method.INTERIOR).build().solve(problem).status());
    }

    /** No single constraint bounds the trace here, but their sum does. */
    @Test
    void itFindsARepairWhereTheProverCannot() {
        Random random = new Random(4);
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(20);
        for (int v = 0; v < 20; v++) {
            model.equalTo(1).add(2, x, v, v).add(-1, x, (v + 1) % 20, (v + 1) % 20);
            model.objective()
                    .add(random.nextGaussian(), x, v, random.nextInt(20))
                    .add(1, x, v, v / 2);
        }
        Solution solution = SPLITTING.solve(model.build());
        Problems.assertSolvedBy("splitting", model.build(), solution);
        Problems.assertBounds(model.build(), solution, 1e-5);
    }

    @Test
    void autoTriesItOnlyWhereTheInteriorPointMethodIsSlow() {
        Solver auto = Solver.builder().build();
        assertEquals(
                "dense",
                auto.plan(Problems.of(Problems.Kind.THETA, 30, 1))
                        .schedule()
                        .get(0)
                        .way()
                        .method());
        Solution large = auto.solve(Problems.of(Problems.Kind.THETA, 170, 1));
        assertEquals(Status.OPTIMAL, large.status());
        assertEquals("splitting", large.method());
    }

    @Test
    void aPointIsKeptWhereNoOtherMethodFits() {
        Problem problem = Problems.of(Problems.Kind.ENTRYWISE_BOUNDS, 70, 1);
        Solution solution = Problems.by(Method.SPLITTING)
                .memoryLimit(6_000_000)
                .iterationLimit(2)
                .build()
                .solve(problem);
        assertEquals(Status.ITERATION_LIMIT, solution.status());
        assertEquals("splitting", solution.method());
        assertTrue(solution.boundProved());
    }
}
