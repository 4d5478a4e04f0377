package org.chordwise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.chordwise.chordal.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Bounds, cutoffs, warm starts and changed problems, by the interior-point method. */
class BranchAndBoundTest {
    private static final int ORDER = 61;
    private static final double OPTIMUM = ORDER * (1 + Math.cos(Math.PI / ORDER)) / 2;

    private final Problem.Builder model = Problem.maximize();
    private final MatrixVariable x = model.semidefinite(ORDER);
    private final Problem cycle = cycle(model, x, 1);
    private final Solver solver = Solver.builder().build();

    private static Problem cycle(Problem.Builder model, MatrixVariable x, double sign) {
        for (int v = 0; v < x.size(); v++) {
            model.equalTo(1).add(1, x, v, v);
            model.objective().add(sign / 2, x, v, v).add(-sign / 2, x, v, (v + 1) % x.size());
        }
        return model.build();
    }

    @ParameterizedTest
    @EnumSource(names = {"DENSE", "COMPLETION", "CONVERSION"})
    void everyStopGivesAProvedBound(Method method) {
        for (int limit : new int[] {0, 1, 2, 4, 7, 100}) {
            Solution solution = Solver.builder()
                    .method(method)
                    .iterationLimit(limit)
                    .build()
                    .solve(cycle);
            assertTrue(solution.boundProved() && solution.bound() >= OPTIMUM, limit + ": " + solution.bound());
            assertEquals(solution.bound(), solution.dualObjective());
            assertTrue(limit < 100 || solution.bound() < OPTIMUM + 2e-5);
        }
        Solution unstarted =
                Solver.builder().method(method).timeLimit(Duration.ZERO).build().solve(cycle);
        assertTrue(unstarted.boundProved() && unstarted.bound() >= OPTIMUM && unstarted.bound() < 1.01 * ORDER);
    }

    /** min X00 with X01 = 1 has the infimum 0, and no dual point but 0. */
    @Test
    void aBoundThatCannotBeVerifiedIsNotCalledProved() {
        Problem.Builder open = Problem.minimize();
        MatrixVariable w = open.semidefinite(2);
        open.objective().add(1, w, 0, 0);
        open.equalTo(1).add(1, w, 0, 1);
        assertTrue(solver.provedBound(open.build(), new double[] {1e-9}).isEmpty());
        assertEquals(0, solver.provedBound(open.build(), new double[] {0}).orElseThrow(), 0);
    }

    @Test
    void aCutoffStopsTheSolveOnlyWhenItIsPassed() {
        Solution full = solver.solve(cycle);
        Solution cut = solver.toBuilder().cutoff(OPTIMUM + 1).build().solve(cycle);
        assertEquals(Status.CUTOFF, cut.status());
        assertTrue(cut.boundProved() && cut.bound() >= OPTIMUM && cut.bound() < OPTIMUM + 1);
        assertTrue(cut.iterations() < full.iterations() - 2);
        assertEquals(
                Status.OPTIMAL,
                solver.toBuilder().cutoff(OPTIMUM - 1e-3).build().solve(cycle).status());

        Problem.Builder least = Problem.minimize();
        Solution mirrored =
                solver.toBuilder().cutoff(-OPTIMUM - 1).build().solve(cycle(least, least.semidefinite(ORDER), -1));
        assertEquals(Status.CUTOFF, mirrored.status());
        assertEquals(-cut.bound(), mirrored.bound());
    }

    @Test
    void aChangedProblemStartsFromTheEarlierSolutionAndItsAnalysis() {
        Solver completion = Solver.builder().method(Method.COMPLETION).build();
        Solution root = completion.solve(cycle);
        Problem.Builder fixed = cycle.toBuilder();
        fixed.equalTo(-0.9).add(1, x, 0, 1);
        Problem.Builder bounded = cycle.toBuilder();
        bounded.atLeast(-0.5).add(1, x, 3, 4);
        Problem.Builder reweighted = cycle.toBuilder();
        LinearForm objective = reweighted.newObjective();
        IntStream.range(0, ORDER).forEach(v -> objective.add(v == 7 ? -0.4 : -0.5, x, v, (v + 1) % ORDER));
        for (Problem.Builder changed : List.of(fixed, bounded, reweighted)) {
            Solution cold = completion.solve(changed.build());
            Solution warm = completion.solve(changed.build(), StartingPoint.from(root));
            assertEquals(Status.OPTIMAL, warm.status());
            assertEquals(cold.bound(), warm.bound(), 1e-4);
            assertTrue(warm.bound() < OPTIMUM - 1e-3);
            assertTrue(warm.iterations() < cold.iterations(), warm.iterations() + " and " + cold.iterations());
            Graph pattern = warm.problem.model.sdp.blocks.get(0).pattern();
            assertSame(
                    root.outcome.analyses().thorough(pattern),
                    warm.outcome.analyses().thorough(pattern));
        }
        assertEquals(ORDER, cycle.constraintCount());
    }

    @Test
    void aStartOfAnotherShapeIsRefused() {
        Solution root = solver.solve(cycle);
        Problem.Builder small = Problem.maximize();
        Problem other = cycle(small, small.semidefinite(5), 1);
        assertThrows(IllegalArgumentException.class, () -> solver.solve(other, StartingPoint.from(root)));
        assertThrows(IllegalArgumentException.class, () -> StartingPoint.from(root, new int[] {ORDER}, new int[0]));
        int[] kept = {0, 1, 2, 3, 4};
        assertEquals(
                4.522542,
                solver.solve(other, StartingPoint.from(root, kept, kept)).bound(),
                1e-5);
    }

    @Test
    void aFirstOrderMethodNamesItsModule() {
        Solver bundle = Solver.builder().method(Method.BUNDLE).build();
        assertTrue(assertThrows(IllegalArgumentException.class, () -> bundle.solve(cycle))
                .getMessage()
                .contains("first-order"));
    }
}
