package org.chordwise.extended;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.chordwise.MatrixVariable;
import org.chordwise.Precision;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems on which small errors in double precision mislead. The default solver must not be. */
class EscalationTest {
    private static final Solver SOLVER = Solver.builder().build();
    private static final Solver IN_DOUBLE =
            Solver.builder().precision(Precision.DOUBLE).build();

    /** The optima here are integers, so comparing doubles is exact. */
    private static void assertFinds(double optimum, double accuracy, Solution solution) {
        assertEquals(optimum, solution.dualObjective(), accuracy);
        assertTrue(
                solution.enclosure().low() <= optimum
                        && optimum <= solution.enclosure().high(),
                solution.enclosure().toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 1000, 2400})
    void theFarEndOfAWideIntervalIsFound(int end) {
        Problem problem = Polynomials.lowerBound(
                Polynomials.product(new double[] {-end / 4.0, 1}, new double[] {end / 4.0, -1}),
                4,
                new double[] {0, end, -1});
        double optimum = -9.0 * end * end / 16;
        Solution solution = SOLVER.solve(problem);
        assertFinds(optimum, -1e-6 * optimum, solution);
        assertTrue(solution.enclosure().isBounded());
        Solution plain = IN_DOUBLE.solve(problem);
        assertTrue(
                plain.status() != Status.OPTIMAL || Math.abs(plain.dualObjective() / optimum - 1) < 1e-5,
                plain.toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 100, 150})
    void aZeroFarFromTheOriginIsFound(int root) {
        Solution solution = SOLVER.solve(Polynomials.lowerBound(Polynomials.farSquare(root, 0), 6));
        assertFinds(0, 1e-4, solution);
        assertTrue(solution.method().endsWith("-double"), solution.method());
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 150})
    void aPolynomialThatIsNegativeOnlyFarAwayIsProvedToBeNoSumOfSquares(int root) {
        Problem problem = Polynomials.isSumOfSquares(Polynomials.farSquare(root, -root * root / 2.0));
        Solution solution = SOLVER.solve(problem);
        assertEquals(Status.PRIMAL_INFEASIBLE, solution.status());
        assertTrue(solution.rayProved());
        Solution plain = IN_DOUBLE.solve(problem);
        assertTrue(
                plain.status() != Status.OPTIMAL || plain.warnings().toString().contains("rests on the errors alone"));
    }

    @Test
    void aWeaklyInfeasibleProblemEndsEarlyAndSaysWhatIsNotProved() {
        for (Solver solver : List.of(IN_DOUBLE, SOLVER)) {
            Solution solution = solver.solve(Polynomials.motzkin());
            assertTrue(
                    solution.status() == Status.PRIMAL_INFEASIBLE || solution.status() == Status.NUMERICAL_FAILURE,
                    solution.toString());
            assertTrue(solution.warnings().toString().matches(".*(ill-posed|rests on its errors alone).*"));
            assertTrue(solution.runs().stream().allMatch(run -> run.iterations() < 350));
        }
        assertTrue(IN_DOUBLE.solve(Polynomials.motzkin()).iterations() < 150);
    }

    /** x is at least 1 where x ≥ 0 and x² ≥ 1, but squares show only x ≥ 0. Within any tolerance they seem to show 1. */
    @Test
    void anIllPosedProblemIsNotCalledOptimal() {
        Solution solution = SOLVER.solve(
                Polynomials.lowerBound(new double[] {0, 1}, 10, new double[] {0, 1}, new double[] {-1, 0, 1}));
        assertNotEquals(Status.OPTIMAL, solution.status());
        assertTrue(
                solution.warnings().toString().contains("ill-posed"),
                solution.warnings().toString());
    }

    /** As rounded, f fᵀ may be definite, which would leave only X = 0. The problem that was meant has the optimum 1 − f_0². */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.4, 0.7})
    void noAnswerRestsOnTheLastDigitsOfTheData(double first) {
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(2);
        model.atMost(1).add(1, x, 0, 0).add(1, x, 1, 1);
        model.equalTo(0).addRankOne(1, x, new double[] {first, Math.sqrt(1 - first * first)});
        model.objective().add(1, x, 0, 0);
        assertEquals(1 - first * first, SOLVER.solve(model.build()).dualObjective(), 1e-3);
    }

    @Test
    void aWellPosedProblemStaysInDoubleThoughItsPlanShowsWhatCouldFollow() {
        Problem problem = Polynomials.lowerBound(new double[] {3, 0, -2, 0, 1}, 4);
        Solution solution = SOLVER.solve(problem);
        assertFinds(2, 1e-6, solution);
        assertEquals(1, solution.runs().size());
        assertEquals(List.of(), solution.warnings());
        assertEquals(
                List.of("dense", "double-double", "quad-double"),
                SOLVER.plan(problem).schedule().stream()
                        .map(stage -> stage.way().method())
                        .toList());
        assertEquals(1, IN_DOUBLE.plan(problem).schedule().size());
    }
}
