package org.chordwise.testproblems;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.chordwise.Constraint;
import org.chordwise.MatrixVariable;
import org.chordwise.Method;
import org.chordwise.Plan;
import org.chordwise.Problem;
import org.chordwise.Progress;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.StartingPoint;
import org.chordwise.Status;
import org.chordwise.VectorVariable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapes that applications have and graphs do not. */
class AppliedShapesTest {
    private static final Solver SOLVER =
            Solver.builder().method(Method.INTERIOR).build();

    private static void assertSolvedAtOnce(double expected, Solution solution) {
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(1, solution.runs().size(), solution.runs().toString());
        assertEquals(expected, solution.primalObjective(), 1e-6 * (1 + Math.abs(expected)));
    }

    /** A positive cost on entries with a_ij ≤ X_ij ≤ 2. With a large diagonal, X_ij = a_ij is optimal. */
    private static Problem entrywiseBounds(int n, double diagonal) {
        Random random = new Random(3);
        Problem.Builder model = Problem.minimize();
        MatrixVariable x = model.semidefinite(n);
        for (int i = 0; i < n; i++) {
            model.equalTo(diagonal).add(1, x, i, i);
            for (int j = 0; j < i; j++) {
                double least = random.nextDouble();
                model.atLeast(least).add(1, x, i, j);
                model.atMost(2).add(1, x, i, j);
                model.objective().add(1 / (0.1 + least), x, i, j);
            }
        }
        return model.build();
    }

    @Test
    void manyInequalitiesAreSolvedInTheDualForm() {
        int n = 40;
        Problem problem = entrywiseBounds(n, n);
        double optimum = new Random(3)
                .doubles(n * (n - 1) / 2)
                .map(least -> least / (0.1 + least))
                .sum();
        List<Progress> history = new ArrayList<>();
        Solution solution = SOLVER.toBuilder().listener(history::add).build().solve(problem);

        assertSolvedAtOnce(optimum, solution);
        assertEquals("cold start, dual form", solution.runs().get(0).detail());
        assertEquals(n * (n - 1) / 2, SOLVER.plan(problem).chosen().schurOrder());
        assertEquals(optimum, history.get(history.size() - 1).primalObjective(), 1e-3);
        assertTrue(solution.boundProved() && solution.bound() <= optimum);

        Solution again = SOLVER.solve(problem, StartingPoint.from(solution));
        assertEquals("warm start, dual form", again.runs().get(0).detail());
        assertEquals(Status.OPTIMAL, again.status());
        assertEquals(
                Status.CUTOFF,
                SOLVER.toBuilder().cutoff(optimum - 20).build().solve(problem).status());
    }

    @Test
    void theDualFormNamesTheSideThatIsInfeasibleAsTheUserDoes() {
        Solution solution = SOLVER.solve(entrywiseBounds(40, 0.5));
        assertEquals("cold start, dual form", solution.runs().get(0).detail());
        assertEquals(Status.PRIMAL_INFEASIBLE, solution.status());
    }

    /** The greatest t with M_b − tI ⪰ 0 for many matrices [a, 1; 1, a], whose least eigenvalue is a − 1. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aVariableInEveryConstraintLeavesTheSystemSparse(boolean isFree) {
        Problem.Builder model = Problem.maximize();
        VectorVariable t = isFree ? model.free(1) : model.nonnegative(1);
        model.objective().add(1, t, 0);
        double least = isFree ? -2 : 3;
        for (int b = 0; b < 1000; b++) {
            MatrixVariable slack = model.semidefinite(3);
            model.equalTo(least + b / 10.0).add(1, slack, 0, 0).add(1, t, 0);
            model.equalTo(least + b / 10.0).add(1, slack, 1, 1).add(1, t, 0);
            model.equalTo(1).add(1, slack, 0, 1);
            model.objective().add(-1, slack, 2, 2);
            model.equalTo(0).add(1, slack, 1, 2);
        }
        Problem problem = model.build();
        Plan.Candidate plan = SOLVER.plan(problem).chosen();
        assertEquals("sparse", plan.schur());
        assertTrue(plan.predictedBytes() < 4L * 2000 * 2000, plan.toString());
        assertSolvedAtOnce(least - 1, SOLVER.solve(problem));
    }

    /** max x⁺ − x⁻ with x⁺ − x⁻ + X = 1. In its last digit, the objective gains without end along x⁺ = x⁻. */
    @Test
    void aDifferenceInTheLastDigitIsNoRay() {
        Problem.Builder model = Problem.maximize();
        VectorVariable x = model.nonnegative(3);
        model.objective().add(1.000000000000001, x, 0).add(-1, x, 1);
        model.equalTo(1).add(1, x, 0).add(-1, x, 1).add(1, x, 2);
        Solution solution = SOLVER.solve(model.build());
        assertSolvedAtOnce(1, solution);
        assertTrue(solution.warnings().get(0).contains("one free variable"));
    }

    /** (x − y)⁴ + (x² − 1)² is a sum of squares with real zeros, so none of its Gram matrices is definite. */
    @Test
    void aProblemWithoutAnObjectiveEndsAsSoonAsItIsFeasible() {
        int[][] basis = {{0, 0}, {1, 0}, {0, 1}, {2, 0}, {1, 1}, {0, 2}};
        double[][] coefficient = {{1, 0, 0, 0, 1}, {0, 0, 0, -4}, {-2, 0, 6}, {0, -4}, {2}};
        Problem.Builder model = Problem.maximize();
        MatrixVariable gram = model.semidefinite(basis.length);
        Constraint[][] rows = new Constraint[coefficient.length][];
        Arrays.setAll(
                rows,
                p -> Arrays.stream(coefficient[p]).mapToObj(model::equalTo).toArray(Constraint[]::new));
        for (int i = 0; i < basis.length; i++) {
            for (int j = 0; j < basis.length; j++) {
                rows[basis[i][0] + basis[j][0]][basis[i][1] + basis[j][1]].add(1, gram, i, j);
            }
        }
        Solution solution = SOLVER.solve(model.build());
        assertSolvedAtOnce(0, solution);
        assertArrayEquals(new double[15], solution.multipliers());
    }

    @Test
    void aHigherMomentRelaxationGivesNoWeakerBound() {
        Solution second = SOLVER.solve(Families.momentRelaxation(4, 2, 1));
        Solution third = SOLVER.solve(Families.momentRelaxation(4, 3, 1));
        assertEquals(Status.OPTIMAL, second.status());
        assertEquals(Status.OPTIMAL, third.status());
        assertTrue(second.dualObjective() <= third.dualObjective() + 1e-6 && third.dualObjective() < 0);
        assertEquals(209, Families.momentRelaxation(4, 3, 1).constraintCount());
    }
}
