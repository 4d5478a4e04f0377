package org.chordwise.firstorder;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chordwise.MatrixVariable;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.SolutionMatrix;
import org.chordwise.Solver;
import org.chordwise.StartingPoint;
import org.chordwise.Status;
import org.chordwise.VectorVariable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LowRankTest {
    private static final Solver LOW_RANK = Problems.by(Method.LOW_RANK).build();

    @TempDir
    Path folder;

    private static void assertOptimal(Problem problem, Solution solution) {
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals("low-rank", solution.method());
        Problems.assertBounds(problem, solution, 5e-7);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "2, 3, 0", "7, 20, 1", "60, 40, 1", "60, 900, 0", "200, 900, 2", "40, 60, 12", "80, 400, 12"
    })
    void itAgreesWithTheInteriorPointMethod(int order, int edges, double decades) {
        for (long seed = 0; seed < 8; seed++) {
            Problem problem = Problems.cut(seed, order, edges, decades);
            assertOptimal(problem, LOW_RANK.solve(problem));
        }
    }

    /** Two blocks, with entries that are fixed, bounded above, or bounded on both sides, in scaled rows and slacks with costs. */
    @Property(tries = 40)
    void itTakesBoundsHoweverTheyAreWritten(@ForAll long seed) {
        Random random = new Random(seed);
        Problem.Builder model = Problem.maximize();
        for (int n : new int[] {12, 5}) {
            MatrixVariable x = model.semidefinite(n);
            for (int v = n - 1; v >= 0; v--) {
                double scale = Math.pow(10, random.nextInt(7) - 3);
                double most = 0.5 + 3 * random.nextDouble();
                switch (random.nextInt(5)) {
                    case 0 -> model.equalTo(-scale * most).add(-scale, x, v, v);
                    case 1 -> model.atMost(scale * most).add(scale, x, v, v);
                    case 2 -> model.atLeast(-scale * most).add(-scale, x, v, v);
                    case 3 -> {
                        model.atLeast(most / 3).add(1, x, v, v);
                        model.atMost(most).add(1, x, v, v);
                    }
                    default -> {
                        VectorVariable slack = model.nonnegative(1);
                        model.equalTo(most).add(2, slack, 0).add(1, x, v, v);
                        model.objective().add(random.nextGaussian(), slack, 0);
                    }
                }
                model.objective()
                        .add(3 * random.nextGaussian() - 2, x, v, v)
                        .add(random.nextGaussian(), x, v, random.nextInt(n))
                        .add(1, x, v, v / 2);
            }
        }
        assertOptimal(model.build(), LOW_RANK.solve(model.build()));
    }

    @Test
    void anotherConstraintIsTakenOnRequest() {
        Problem cut = Problems.cut(1, 9, 20, 0);
        Problem.Builder changed = cut.toBuilder();
        changed.equalTo(0).add(1, Problems.matrix(cut), 0, 1);
        assertOptimal(changed.build(), LOW_RANK.solve(changed.build()));
        assertEquals("dense", Solver.builder().build().solve(changed.build()).method());

        Problem.Builder contradicted = cut.toBuilder();
        contradicted.equalTo(2).add(1, Problems.matrix(cut), 0, 0);
        assertFalse(LOW_RANK.solve(contradicted.build()).status().isAnswer());
        assertEquals(
                Status.PRIMAL_INFEASIBLE,
                Solver.builder().build().solve(contradicted.build()).status());
    }

    /** With every entry of X equal to 1, each row is a stationary point, of rank one. The optimum has a rank near 10. */
    @Test
    void itLeavesASaddleOfTooLowARank() throws IOException {
        int n = 150;
        Problem problem = Problems.cut(3, n, 4000, 0);
        StringBuilder start = new StringBuilder("0 ".repeat(n) + "\n");
        for (int k = 0; k < n * n; k++) {
            start.append(k / n <= k % n ? "2 1 " + (k / n + 1) + " " + (k % n + 1) + " 1\n" : "");
        }
        Path file = Files.writeString(folder.resolve("saddle"), start);
        assertOptimal(problem, LOW_RANK.solve(problem, StartingPoint.read(problem, file)));
    }

    @Test
    void aSeedGivesTheSameBitsOnAnyNumberOfThreads() {
        Problem problem = Problems.cut(4, 6000, 15_000, 0);
        Solver.Builder builder = Problems.by(Method.LOW_RANK).iterationLimit(3);
        SolutionMatrix one = builder.threads(1).build().solve(problem).value(Problems.matrix(problem));
        SolutionMatrix three = builder.threads(3).build().solve(problem).value(Problems.matrix(problem));
        SolutionMatrix other = builder.seed(2).build().solve(problem).value(Problems.matrix(problem));
        assertArrayEquals(one.sample(new Random(1)), three.sample(new Random(1)));
        assertNotEquals(one.get(5, 6), other.get(5, 6));
    }

    @Test
    void limitsAndCutoffsEndWithAProvedBound() {
        Problem problem = Problems.cut(5, 200, 1000, 0);
        Solution full = LOW_RANK.solve(problem);
        Solution stopped =
                Problems.by(Method.LOW_RANK).iterationLimit(1).build().solve(problem);
        assertEquals(Status.ITERATION_LIMIT, stopped.status());
        Problems.assertBounds(problem, stopped, 0.1);

        Solution cut =
                Problems.by(Method.LOW_RANK).cutoff(1.01 * full.bound()).build().solve(problem);
        assertEquals(Status.CUTOFF, cut.status());
        assertTrue(cut.iterations() < full.iterations());
        Problems.assertBounds(problem, cut, 0.01);

        Solution cancelled = Solver.builder()
                .listener(progress -> Thread.currentThread().interrupt())
                .build()
                .solve(problem);
        assertTrue(Thread.interrupted());
        assertEquals(Status.CANCELLED, cancelled.status());
        Problems.assertBounds(problem, cancelled, 0.1);
    }

    @Test
    void itGoesOnFromASolutionItsFilesAndACheckpoint() throws IOException {
        Problem problem = Problems.cut(6, 120, 500, 0);
        Solution cold = LOW_RANK.solve(problem);
        cold.write(folder.resolve("full"));
        cold.writePartial(folder.resolve("partial"));
        Problems.by(Method.LOW_RANK)
                .iterationLimit(2)
                .checkpoint(folder.resolve("saved"), Duration.ofHours(1))
                .build()
                .solve(problem);
        for (StartingPoint start :
                List.of(StartingPoint.from(cold), StartingPoint.read(problem, folder.resolve("full")))) {
            Solution warm = LOW_RANK.solve(problem, start);
            assertOptimal(problem, warm);
            assertTrue(warm.iterations() < cold.iterations());
        }
        assertOptimal(problem, LOW_RANK.solve(problem, StartingPoint.read(problem, folder.resolve("partial"))));
        assertOptimal(problem, LOW_RANK.solve(problem, StartingPoint.fromCheckpoint(problem, folder.resolve("saved"))));
    }

    @Test
    void withoutRoomForTheFactorTheBoundIsAnEstimate() {
        Problem problem = Problems.cut(7, 3000, 12_000, 0);
        Solution estimated = Solver.builder().memoryLimit(5_000_000).build().solve(problem);
        assertEquals(Status.BOUND_CONVERGED, estimated.status());
        assertFalse(estimated.boundProved());
        assertEquals(LOW_RANK.solve(problem).bound(), estimated.bound(), 1e-6 * estimated.bound());
    }

    /** On a long band with weights of many magnitudes, sweeps crawl, and the interior-point method does not care. */
    @Test
    void autoHandsOverWhereSweepsAreSlow() {
        int n = 2000;
        Random random = new Random(1);
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(n);
        for (int v = 0; v < n; v++) {
            model.equalTo(1).add(1, x, v, v);
            for (int step = 1; step <= 3; step++) {
                model.objective()
                        .add(random.nextGaussian() * Math.pow(10, -5 * random.nextDouble()), x, v, (v + step) % n);
            }
        }
        Solution solution = Solver.builder().tolerance(1e-8).build().solve(model.build());
        assertEquals(Status.OPTIMAL, solution.status());
        assertTrue(solution.phases().containsKey("sweeps"));
        assertNotEquals("low-rank", solution.method());
        assertEquals(
                "low-rank",
                Solver.builder().build().solve(Problems.cut(8, 300, 2000, 0)).method());
    }
}
