package org.chordwise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelTest {
    @Test
    void aMinimumWithInequalitiesAndAFreeVariableIsReportedInTheUsersSign() {
        // min X11 + 2s with X00 ≤ 2, X01 = t and t ≤ −3 + s. Then X11 = t²/2, and the best t is −2.
        Problem.Builder model = Problem.minimize();
        MatrixVariable x = model.semidefinite(2);
        VectorVariable t = model.free(1);
        VectorVariable s = model.nonnegative(1);
        model.objective().add(1, x, 1, 1).add(2, s, 0);
        Constraint corner = model.atMost(2).add(1, x, 0, 0);
        model.equalTo(0).add(1, x, 1, 0).add(-1, t, 0);
        Constraint reach = model.atLeast(3).add(-1, t, 0).add(1, s, 0);
        Solution solution = Texts.solve(model.build());

        Texts.assertOptimal(4, solution);
        assertArrayEquals(new double[] {-2}, solution.value(t), 1e-3);
        assertArrayEquals(new double[] {1}, solution.value(s), 1e-3);
        assertEquals(-2, solution.value(x).get(0, 1), 1e-3);
        assertEquals(-1, solution.multiplier(corner), 1e-3);
        assertEquals(2, solution.multiplier(reach), 1e-6);
        assertEquals(1, solution.dualSlack(x, 1, 1), 1e-6);
    }

    @Test
    void aRankOneObjectiveOverTheUnitTraceGivesTheSquaredNorm() {
        double[] f = {1, -2, 0, 3, 4, 5, 6, 7};
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(f.length);
        model.objective().addRankOne(0.5, x, f);
        Constraint trace = model.equalTo(1);
        IntStream.range(0, f.length).forEach(v -> trace.add(1, x, v, v));
        Texts.assertOptimal(70, Texts.solve(model.build()));
    }

    @Test
    void aBuiltProblemDoesNotChangeWithItsBuilder() {
        Problem.Builder model = Problem.maximize();
        VectorVariable v = model.nonnegative(1);
        model.objective().add(1, v, 0);
        model.atMost(5).add(1, v, 0);
        Problem first = model.build();
        Constraint later = model.atMost(2).add(1, v, 0);

        Texts.assertOptimal(2, Texts.solve(model.build()));
        Texts.assertOptimal(5, Texts.solve(first));
        assertThrows(IllegalArgumentException.class, () -> Texts.solve(first).multiplier(later));
    }

    @Test
    void badArgumentsAreRefusedWhereTheyAreGiven() {
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(2);
        MatrixVariable foreign = Problem.maximize().semidefinite(2);
        assertThrows(IndexOutOfBoundsException.class, () -> model.objective().add(1, x, 0, 2));
        assertThrows(IllegalArgumentException.class, () -> model.objective().add(Double.NaN, x, 0, 0));
        assertThrows(IllegalArgumentException.class, () -> model.objective().add(1, foreign, 0, 0));
        assertThrows(
                IllegalArgumentException.class, () -> model.objective().addRankOne(1, x, new double[] {1, Double.NaN}));
        assertThrows(IllegalArgumentException.class, () -> model.equalTo(Double.POSITIVE_INFINITY));
        assertThrows(IllegalArgumentException.class, () -> model.semidefinite(0));
        assertThrows(IllegalArgumentException.class, () -> Solver.builder().tolerance(0));
        assertThrows(IllegalArgumentException.class, () -> Solver.builder().threads(0));
        Texts.assertOptimal(0, Texts.solve(model.build()));
    }

    /** The least ‖p‖² − reward · t with p₁ + p₂ ≥ 1 + t, where ‖p‖² is the least trace of P with [1, pᵀ; p, P] ⪰ 0. */
    @ParameterizedTest
    @EnumSource(names = {"DENSE", "COMPLETION", "CONVERSION"})
    void aFreeVariableTakesEitherSignAndHasNoDualSlack(Method method) {
        for (double reward : new double[] {0.5, 2}) {
            Problem.Builder model = Problem.minimize();
            MatrixVariable p = model.semidefinite(3);
            VectorVariable t = model.free(1);
            model.equalTo(1).add(1, p, 0, 0);
            model.atLeast(1).add(1, p, 0, 1).add(1, p, 0, 2).add(-1, t, 0);
            model.objective().add(1, p, 1, 1).add(1, p, 2, 2).add(-reward, t, 0);
            Solution solution = Solver.builder().method(method).build().solve(model.build());

            // (1 + t)² / 2 − reward · t is least at t = reward − 1.
            Texts.assertOptimal(reward - reward * reward / 2, solution);
            assertEquals(reward - 1, solution.value(t)[0], 1e-3);
            assertEquals(0, solution.dualSlack(t, 0));
        }
    }
}
