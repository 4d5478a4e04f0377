package org.chordwise.testproblems;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chordwise.Constraint;
import org.chordwise.MatrixVariable;
import org.chordwise.Method;
import org.chordwise.Plan;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.SolutionMatrix;
import org.chordwise.Solver;
import org.chordwise.Status;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamiliesTest {
    private static Solution solve(Problem problem, Method method) {
        Solution solution = Solver.builder().method(method).build().solve(problem);
        assertEquals(Status.OPTIMAL, solution.status());
        return solution;
    }

    @ParameterizedTest
    @CsvSource({"3, 5, COMPLETION", "3, 5, DENSE", "5, 31, COMPLETION", "5, 31, DENSE", "4, 60, AUTO", "1, 1, AUTO"})
    void theThetaNumberOfALatticeIsHalfItsVertices(int p, int q, Method method) {
        Problem problem = Families.latticeClique(p, q);
        assertEquals(2 * p * q - p - q + 1, problem.constraintCount());
        assertEquals(Math.ceil(p * q / 2.0), solve(problem, method).dualObjective(), 1e-6 * p * q);
    }

    /** A path has no frustrated cycle, so its bound is its positive weight, and every sample rounds to that cut. */
    @Test
    void theCutOfAPathIsItsPositiveWeight() {
        int n = 300;
        Problem problem = Families.latticeCut(1, n, 7);
        Solution solution = solve(problem, Method.COMPLETION);
        SolutionMatrix x = solution.value((MatrixVariable) problem.variables().get(0));
        double[] sample = x.sample(new Random(1));
        Random weights = new Random(7);
        int positive = 0;
        for (int v = 1; v < n; v++) {
            boolean cut = weights.nextBoolean();
            positive += cut ? 1 : 0;
            assertEquals(cut, sample[v - 1] * sample[v] < 0);
        }
        assertEquals(positive, solution.dualObjective(), 1e-4);
        assertEquals(positive % 2 == 0 ? 1 : -1, x.get(0, n - 1), 1e-3);
    }

    /** For one row the spectral norm is Euclidean, so the optimum is a least-squares residual. */
    @Test
    void theNormOfARowIsALeastSquaresResidual() {
        int q = 200;
        Random random = new Random(3);
        double[][] g = new double[11][];
        Arrays.setAll(
                g,
                k -> DoubleStream.generate(() -> 2 * random.nextDouble() - 1)
                        .limit(q)
                        .toArray());
        for (int k = 10; k > 0; k--) {
            for (int j = 0; j < k; j++) {
                Doubles.addScaled(g[j], -Doubles.dot(g[j], g[k]) / Doubles.dot(g[k], g[k]), g[k]);
            }
        }
        assertEquals(
                Doubles.norm(g[0]),
                solve(Families.normMinimisation(1, q, 3), Method.COMPLETION).dualObjective(),
                1e-5);
    }

    @Test
    void theMethodsAgree() {
        for (Problem problem : List.of(
                Families.latticeCut(8, 20, 1), Families.normMinimisation(5, 100, 1), Families.narrowCut(6, 150, 1))) {
            double dense = solve(problem, Method.DENSE).dualObjective();
            for (Method method : List.of(Method.COMPLETION, Method.AUTO)) {
                assertEquals(dense, solve(problem, method).dualObjective(), 1e-6 * dense);
            }
        }
    }

    @Test
    void theSameThreadCountGivesTheSameBitsEvenWhenSolvesRunAtOnce() {
        Problem problem = Families.latticeCut(25, 30, 2);
        Solver solver = Solver.builder().method(Method.COMPLETION).threads(3).build();
        double[] alone = solver.solve(problem).multipliers();
        List<CompletableFuture<Solution>> together = IntStream.range(0, 3)
                .mapToObj(k ->
                        CompletableFuture.supplyAsync(() -> solver.solve(problem), task -> new Thread(task).start()))
                .toList();
        together.forEach(solution -> assertArrayEquals(alone, solution.join().multipliers()));
    }

    @Test
    void aCompletionBlockFitsWhereItsSquareWouldNot() {
        int order = 8000;
        Solver solver = Solver.builder()
                .method(Method.COMPLETION)
                .threads(2)
                .memoryLimit(2L * order * order)
                .listener(progress -> assertTrue(Arena.bytesHeld() < 2L * order * order))
                .build();
        assertEquals(
                Status.OPTIMAL,
                solver.solve(Families.normMinimisation(2, order - 2, 1)).status());
    }

    @Test
    void thePlanGivesEachBlockItsOwnKind() {
        Problem.Builder model = Problem.maximize();
        MatrixVariable full = model.semidefinite(30);
        MatrixVariable arrow = model.semidefinite(1000);
        model.objective().addRankOne(1, full, Doubles.filled(30, 1));
        Constraint trace = model.atMost(1);
        IntStream.range(0, 30).forEach(v -> trace.add(1, full, v, v));
        IntStream.range(0, 1000).forEach(v -> trace.add(1, arrow, v, v));
        IntStream.range(1, 1000).forEach(v -> model.objective().add(2, arrow, 0, v));
        Problem problem = model.build();

        assertEquals(
                List.of(Plan.Kind.DENSE, Plan.Kind.COMPLETION, Plan.Kind.DIAGONAL),
                Solver.builder().build().plan(problem).blocks().stream()
                        .map(Plan.Block::kind)
                        .toList());
        Solution solution = solve(problem, Method.AUTO);
        assertEquals("mixed", solution.method());
        assertEquals(Math.sqrt(999), solution.dualObjective(), 1e-5);
    }
}
