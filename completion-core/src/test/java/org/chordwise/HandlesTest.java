package org.chordwise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.chordwise.linalg.symmetric.Lookup;
import org.junit.jupiter.api.Test;

/** A handle of a constraint or an objective does what was meant, or throws. The problem is to maximise v0 + v1 with v0 ≤ 1 and v1 ≤ 2. */
class HandlesTest {
    private static final Solver SOLVER = Solver.builder().build();

    private final Problem.Builder model = Problem.maximize();
    private final VectorVariable v = model.nonnegative(2);
    private final LinearForm objective = model.objective().add(1, v, 0).add(1, v, 1);
    private final Constraint first = model.atMost(1).add(1, v, 0);
    private final Constraint second = model.atMost(2).add(1, v, 1);
    private final Problem problem = model.build();

    private static double optimum(Problem.Builder builder) {
        return SOLVER.solve(builder.build()).bound();
    }

    @Test
    void aTermThroughAnOldConstraintIsNotLostInSilence() {
        Problem.Builder copy = problem.toBuilder();
        Problem.Builder copyOfCopy = copy.build().toBuilder();
        second.add(1, v, 1);
        for (Problem.Builder builder : new Problem.Builder[] {copy, copyOfCopy, problem.toBuilder()}) {
            String message =
                    assertThrows(InvalidInputException.class, builder::build).getMessage();
            assertTrue(message.startsWith("Constraint 1 got a term"), message);
        }
    }

    @Test
    void norIsOneThroughAnOldObjective() {
        Problem.Builder copy = problem.toBuilder();
        objective.add(1, v, 1);
        assertThrows(InvalidInputException.class, copy::build);
    }

    @Test
    void theEarlierBuilderMayGoOn() {
        Problem.Builder copy = problem.toBuilder();
        model.objective().add(1, v, 0);
        model.atMost(5).add(1, v, 0);
        assertEquals(3, optimum(copy), 1e-6);
        second.add(1, v, 1);
        assertEquals(3, optimum(model), 1e-6);
        assertEquals(3, optimum(copy), 1e-6);
    }

    @Test
    void aCopyTakesTermsForAConstraintThatItInherited() {
        Problem.Builder copy = problem.toBuilder();
        Constraint here = copy.constraint(second).add(3, v, 1);
        Solution solution = SOLVER.solve(copy.build());
        assertEquals(1.5, solution.bound(), 1e-6);
        assertEquals(0.25, solution.multiplier(second), 1e-6);
        assertEquals(0.25, solution.multiplier(here), 1e-6);
        assertEquals(3, optimum(model), 1e-6);
    }

    @Test
    void aConstraintOfASiblingIsRefused() {
        Problem.Builder left = problem.toBuilder();
        Problem.Builder right = problem.toBuilder();
        Constraint ofLeft = left.atMost(0.5).add(1, v, 0);
        Constraint ofRight = right.atMost(7).add(1, v, 0);
        Constraint ofParent = model.atMost(9).add(1, v, 0);
        Solution solution = SOLVER.solve(left.build().toBuilder().build());
        assertEquals(1, solution.multiplier(ofLeft), 1e-6);
        assertEquals(0.5, solution.slack(first), 1e-6);
        for (Constraint foreign : new Constraint[] {ofRight, ofParent}) {
            assertThrows(InvalidInputException.class, () -> solution.multiplier(foreign));
            assertThrows(InvalidInputException.class, () -> solution.slack(foreign));
            assertThrows(InvalidInputException.class, () -> left.constraint(foreign));
        }
        assertThrows(InvalidInputException.class, () -> SOLVER.solve(problem).multiplier(ofParent));
    }

    @Test
    void aSlackFollowsItsConstraintIntoAWarmStart() {
        model.atMost(10).add(1, v, 0);
        Solution earlier = SOLVER.solve(model.build());
        Problem.Builder later = Problem.maximize();
        VectorVariable w = later.nonnegative(2);
        later.atMost(10).add(1, w, 0);
        later.atMost(2).add(1, w, 1);
        later.atMost(4).add(1, w, 1);
        Lookup slacks = StartingPoint.from(earlier, new int[] {0, 1}, new int[] {2, 1})
                .forProblem(later.build())
                .guess()
                .x
                .get(1);
        assertArrayEquals(
                new double[] {9, 0, 0}, new double[] {slacks.get(0, 0), slacks.get(1, 1), slacks.get(2, 2)}, 1e-6);
    }

    @Test
    void aMatrixIsReadInFullOrAsAFactor() {
        Problem.Builder builder = Problem.maximize();
        MatrixVariable x = builder.semidefinite(2);
        builder.objective().add(1, x, 0, 1);
        builder.equalTo(1).add(1, x, 0, 0);
        builder.equalTo(4).add(1, x, 1, 1);
        SolutionMatrix value = SOLVER.solve(builder.build()).value(x);
        assertArrayEquals(new double[] {2, 4}, value.toArray()[1], 1e-6);
        double[][] factor = value.factor(1e-6);
        assertEquals(1, factor[0].length);
        assertEquals(2, factor[0][0] * factor[1][0], 1e-6);
        assertThrows(InvalidInputException.class, () -> value.factor(Double.NaN));
    }
}
