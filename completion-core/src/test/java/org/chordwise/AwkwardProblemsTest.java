package org.chordwise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chordwise.linalg.Plain;
import org.chordwise.linalg.arrays.Doubles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Presolve, scaling, infeasibility and problems with no interior. */
class AwkwardProblemsTest {
    /** The 5-cycle with a sixth constraint. */
    private static String cycleWith(String rhs, String entries) {
        return Texts.CYCLE.replaceFirst("5\n1\n5\n(.*)\n", "6\n1\n5\n$1 " + rhs + "\n") + entries;
    }

    @Test
    void emptyAndDependentConstraintsAreDropped() throws IOException {
        for (String text : List.of(cycleWith("0", ""), cycleWith("-1", "6 1 1 1 2\n6 1 3 3 -3\n"))) {
            Problem problem = Texts.read(text).problem();
            assertEquals(5, Solver.builder().build().plan(problem).chosen().schurOrder());
            Texts.assertOptimal(Texts.CYCLE_OPTIMUM, Texts.solve(problem));
            assertEquals(6, Texts.solve(problem).multipliers().length);
        }
    }

    @Test
    void contradictionsAreProvedByTheirCombination() throws IOException {
        Solution empty = Texts.solve(cycleWith("4", ""));
        assertEquals(Status.PRIMAL_INFEASIBLE, empty.status());
        assertArrayEquals(new double[] {0, 0, 0, 0, 0, -0.25}, empty.multipliers(), 1e-12);

        Solution combined = Texts.solve(cycleWith("3", "6 1 1 1 1\n6 1 2 2 1\n"));
        assertEquals(Status.PRIMAL_INFEASIBLE, combined.status());
        assertArrayEquals(new double[] {1, 1, 0, 0, 0, -1}, combined.multipliers(), 1e-12);
        assertTrue(Double.isNaN(combined.dualObjective()));
    }

    @Test
    void anEntryThatNoSemidefiniteMatrixHasIsProvedByARay() throws IOException {
        Solution solution = Texts.solve(cycleWith("3", "6 1 1 2 1\n"));
        double[] z = solution.multipliers();
        assertEquals(Status.PRIMAL_INFEASIBLE, solution.status());
        assertEquals(-1, z[0] + z[1] + z[2] + z[3] + z[4] + 3 * z[5], 1e-12);
        assertTrue(Plain.positiveDefinite(Plain.of(5, (i, j) -> i == j ? z[i] + 1e-9 : i + j == 1 ? z[5] : 0)));
    }

    @Test
    void anUnboundedObjectiveIsProvedByARay() throws IOException {
        Problem problem =
                Texts.read("1\n1\n2\n1\n0 1 2 2 2\n0 1 1 2 1\n1 1 1 1 1\n").problem();
        Solution solution = Texts.solve(problem);
        SolutionMatrix ray = solution.value((MatrixVariable) problem.variables().get(0));
        assertEquals(Status.DUAL_INFEASIBLE, solution.status());
        assertEquals(0, ray.get(0, 0), 1e-8);
        assertEquals(1, 2 * ray.get(1, 1) + 2 * ray.get(0, 1), 1e-12);
    }

    /** X00 = ε and X01 = 1 force X11 ≥ 1/ε, which looks like a ray in the units given. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-10, 1e-15, 1e-30})
    void aFeasibleProblemWithAHugeSolutionIsNotCalledInfeasible(double epsilon) throws IOException {
        Solution solution = Texts.solve("2\n1\n2\n" + epsilon + " 1\n0 1 2 2 -1\n1 1 1 1 1\n2 1 1 2 0.5\n");
        Texts.assertOptimal(-1 / epsilon, solution);
    }

    @Property(seed = "41", tries = 60)
    void noScalingOfRowsOrVariablesMakesAFeasibleProblemInfeasible(@ForAll long seed) {
        Random random = new Random(seed);
        double[] d = random.doubles(5, -6, 6).map(power -> Math.pow(10, power)).toArray();
        double cost = Math.pow(10, 8 * random.nextDouble());
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(5);
        for (int v = 0; v < 5; v++) {
            double row = Math.pow(10, 16 * random.nextDouble() - 8);
            model.equalTo(row).add(row * d[v] * d[v], x, v, v);
            model.objective()
                    .add(cost * d[v] * d[v] / 2, x, v, v)
                    .add(-cost * d[v] * d[(v + 1) % 5] / 2, x, v, (v + 1) % 5);
        }
        Texts.assertOptimal(cost * Texts.CYCLE_OPTIMUM, Texts.solve(model.build()));
    }

    @Test
    void rowsThatDifferOnlyInATinyColumnAreNotDependent() throws IOException {
        Texts.assertOptimal(1, Texts.solve("2\n1\n-2\n2 1\n0 1 2 2 1e-14\n1 1 1 1 1\n1 1 2 2 1e-14\n2 1 1 1 1\n"));
    }

    @Test
    void idleBlocksAndDiagonalDataLeaveNoMatrixBlock() throws IOException {
        Problem problem = Texts.read("1\n3\n4 3 -2\n6\n0 2 1 1 1\n0 2 3 3 5\n1 2 1 1 1\n1 2 3 3 2\n")
                .problem();
        assertEquals(
                List.of(Plan.Kind.DIAGONAL),
                Solver.builder().build().plan(problem).blocks().stream()
                        .map(Plan.Block::kind)
                        .toList());
        Solution solution = Texts.solve(problem);
        Texts.assertOptimal(15, solution);
        assertEquals(
                3, solution.value((MatrixVariable) problem.variables().get(1)).get(2, 2), 1e-6);
        assertArrayEquals(new double[2], solution.value((VectorVariable)
                problem.variables().get(2)));
    }

    @Test
    void noConstraintsOrNoObjectiveAreProblemsToo() throws IOException {
        Texts.assertOptimal(0, Texts.solve("0\n1\n2\n\n0 1 1 1 -1\n0 1 1 2 0.5\n0 1 2 2 -2\n"));
        assertEquals(
                Status.DUAL_INFEASIBLE,
                Texts.solve("0\n1\n2\n\n0 1 1 1 -1\n0 1 1 2 3\n0 1 2 2 -2\n").status());
        Texts.assertOptimal(0, Texts.solve(Texts.CYCLE.replaceAll("(?m)^0 1 .*\n", "")));
    }

    /** The largest t with diag(d) − tI − (a chain of free multiples that cancel) ⪰ 0 is the least d. */
    @Test
    void chainedFreeVariablesAreEliminatedAndRestored() {
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(2);
        VectorVariable t = model.free(3);
        model.objective().add(1, t, 2);
        model.equalTo(1).add(1, t, 2).add(-1, t, 1);
        model.equalTo(0).add(1, t, 1).add(-2, t, 0);
        model.equalTo(-1).add(1, x, 0, 0).add(1, t, 0);
        model.equalTo(-1).add(1, x, 1, 1).add(1, t, 0);
        model.equalTo(3).add(1, x, 0, 1);
        Problem problem = model.build();
        Solution solution = Texts.solve(problem);

        assertEquals(2, Solver.builder().build().plan(problem).chosen().schurOrder());
        Texts.assertOptimal(-7, solution);
        assertArrayEquals(new double[] {-4, -8, -7}, solution.value(t), 1e-5);
        assertArrayEquals(new double[] {1, 1, 1, 1, -2}, solution.multipliers(), 1e-5);
    }

    @Test
    void aFreeVariableThatOnlyTheObjectiveHasIsUnbounded() {
        Problem.Builder model = Problem.minimize();
        VectorVariable t = model.free(1);
        model.objective().add(2, t, 0);
        Solution solution = Texts.solve(model.build());
        assertEquals(Status.DUAL_INFEASIBLE, solution.status());
        assertArrayEquals(new double[] {-0.5}, solution.value(t), 1e-9);
    }

    /** With X e = 0 there is no interior. The bisection bound of a cycle is n (1 − cos(2π/n)) / 2. */
    @ParameterizedTest
    @ValueSource(ints = {12, 80})
    void aProblemWithNoInteriorIsSolved(int n) {
        Problem.Builder model = Problem.minimize();
        MatrixVariable x = model.semidefinite(n);
        model.equalTo(0).addRankOne(1, x, Doubles.filled(n, 1));
        for (int v = 0; v < n; v++) {
            model.equalTo(1).add(1, x, v, v);
            model.objective().add(0.5, x, v, v).add(-0.5, x, v, (v + 1) % n);
        }
        Texts.assertOptimal(n * (1 - Math.cos(2 * Math.PI / n)) / 2, Texts.solve(model.build()));
    }

    @Test
    void anUnreachableToleranceGivesTheBestIterateAndSaysSo() throws IOException {
        Solution solution = Solver.builder()
                .tolerance(1e-30)
                .build()
                .solve(Texts.read(Texts.CYCLE).problem());
        assertEquals(Status.NEAR_OPTIMAL, solution.status());
        assertEquals(Texts.CYCLE_OPTIMUM, solution.dualObjective(), 1e-10);
    }
}
