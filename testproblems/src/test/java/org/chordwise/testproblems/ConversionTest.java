package org.chordwise.testproblems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chordwise.Constraint;
import org.chordwise.MatrixVariable;
import org.chordwise.Method;
import org.chordwise.Plan;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.SolutionMatrix;
import org.chordwise.Solver;
import org.chordwise.StartingPoint;
import org.chordwise.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConversionTest {
    private static final List<Method> METHODS = List.of(Method.DENSE, Method.COMPLETION, Method.CONVERSION);

    private static Solver solver(Method method) {
        return Solver.builder().method(method).build();
    }

    @Property(seed = "51", tries = 24)
    void theThreeMethodsAgree(@ForAll long seed, @ForAll RandomSdp.Shape shape) {
        Problem problem = RandomSdp.of(seed, shape, Status.OPTIMAL);
        assertTrue(
                solver(Method.CONVERSION).plan(problem).chosen().schurOrder() > problem.constraintCount(),
                "some cliques overlap");
        List<Solution> solutions =
                METHODS.stream().map(method -> solver(method).solve(problem)).toList();
        double optimum = solutions.get(0).dualObjective();
        for (Solution solution : solutions) {
            assertEquals(Status.OPTIMAL, solution.status(), solution.method());
            assertEquals(optimum, solution.primalObjective(), 1e-6 * optimum);
        }
    }

    @Property(seed = "52", tries = 16)
    void theyAgreeOnInfeasibleProblemsToo(@ForAll long seed, @ForAll RandomSdp.Shape shape, @ForAll boolean primal) {
        Status expected = primal ? Status.PRIMAL_INFEASIBLE : Status.DUAL_INFEASIBLE;
        Problem problem = RandomSdp.of(seed, shape, expected);
        METHODS.forEach(
                method -> assertEquals(expected, solver(method).solve(problem).status(), method.name()));
    }

    @Test
    void aNarrowProblemIsConvertedOntoASparseSystemAndCanBeReadAnywhere() {
        Problem problem = Families.narrowCut(5, 3000, 1);
        Plan plan = solver(Method.AUTO).plan(problem);
        assertEquals("conversion", plan.chosen().method());
        assertEquals("sparse", plan.chosen().schur());
        assertTrue(plan.candidates().stream()
                .anyMatch(way -> way.method().equals("completion")
                        && way.predictedSeconds() > plan.chosen().predictedSeconds()));

        Solution solution = solver(Method.AUTO).solve(problem);
        SolutionMatrix x = solution.value((MatrixVariable) problem.variables().get(0));
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(3000, solution.multipliers().length);
        assertTrue(IntStream.range(0, 3000).allMatch(v -> Math.abs(x.get(v, 7)) <= 1 + 1e-5));
        assertEquals(3000, x.sample(new Random(1)).length);
    }

    @Test
    void theMaxCliqueProblemKeepsItsDigitsInABasisOfDifferences() {
        Solution solution = solver(Method.CONVERSION).solve(Families.latticeClique(5, 301));
        assertEquals("conversion", solution.method());
        assertTrue(solution.errors().largest() < 1e-6, solution.errors().toString());
        assertEquals(753, solution.dualObjective(), 1e-3);
    }

    /** Each 2 × 2 block has a unit corner that passes to the next, and gains 2 from its other entry. */
    @Test
    void aChainOfSmallBlocksGetsASparseSystemAsItStands() {
        int blocks = 3000;
        Problem.Builder model = Problem.maximize();
        Constraint link = model.equalTo(-1);
        for (int b = 0; b < blocks; b++) {
            MatrixVariable x = model.semidefinite(2);
            link.add(-1, x, 0, 0);
            model.equalTo(1).add(1, x, 1, 1);
            model.objective().add(2, x, 0, 1);
            link = b + 1 < blocks ? model.equalTo(0).add(1, x, 0, 0) : link;
        }
        Problem problem = model.build();
        assertEquals("sparse", solver(Method.AUTO).plan(problem).chosen().schur());
        assertEquals(2 * blocks, solver(Method.AUTO).solve(problem).dualObjective(), 1e-2);
    }

    @Test
    void aConvertedSolveResumesFromItsCheckpoint(@TempDir Path folder) throws IOException {
        Problem problem = Families.latticeCut(5, 400, 1);
        Path file = folder.resolve("checkpoint");
        Solver.builder()
                .method(Method.CONVERSION)
                .iterationLimit(7)
                .checkpoint(file, Duration.ofDays(1))
                .build()
                .solve(problem);
        Solution whole = solver(Method.CONVERSION).solve(problem);
        Solution resumed = solver(Method.CONVERSION).solve(problem, StartingPoint.fromCheckpoint(problem, file));

        assertEquals(Status.OPTIMAL, resumed.status());
        assertEquals(whole.iterations(), resumed.iterations());
        assertEquals(whole.dualObjective(), resumed.dualObjective(), 1e-4);
    }
}
