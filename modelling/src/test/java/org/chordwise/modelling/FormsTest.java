package org.chordwise.modelling;

import static org.chordwise.modelling.Checks.assertMatrix;
import static org.chordwise.modelling.Checks.assertOptimum;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.chordwise.Progress;
import org.chordwise.Solver;
import org.chordwise.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Each kind of condition gives the same known optimum, values and multipliers in both forms. */
@ParameterizedClass
@EnumSource(
        value = Form.class,
        names = {"PRIMAL", "DUAL"})
class FormsTest {
    /** Its eigenvalues are 3 and 1. */
    private static final MatrixExpr A = MatrixExpr.of(new double[][] {{2, 1}, {1, 2}});

    /** Its eigenvalues are 5 and −5. */
    private static final ComplexExpr H =
            ComplexExpr.of(new double[][] {{0, 3}, {3, 0}}, new double[][] {{0, -4}, {4, 0}});

    private static final MatrixExpr I = MatrixExpr.identity(2);

    @Parameter
    Form form;

    private final Model model = new Model();

    private ModelSolution solve() {
        model.form(form);
        ModelSolution solution = model.solve();
        assertEquals(form, solution.form());
        return solution;
    }

    /** The objective is minimised, or its negative maximised, and a rate has that sense's sign. */
    private void inBothSenses(ScalarExpr objective, double least, BiConsumer<ModelSolution, Integer> check) {
        model.minimize(objective);
        check.accept(assertOptimum(least, solve()), 1);
        model.maximize(objective.negate());
        check.accept(assertOptimum(-least, solve()), -1);
    }

    @Test
    void linearConditions() {
        VectorExpr x = model.vector("x", 3);
        Condition<double[]> range = model.between(-1, x, 2);
        Condition<Double> total = model.equal(x.sum(), 1.5);
        Condition<Double> loose = model.atMost(x.get(1), x.get(0).plus(4));
        inBothSenses(x.dot(VectorExpr.of(1, 2, 4)).plus(10), 9, (s, sense) -> {
            assertArrayEquals(new double[] {2, 0.5, -1}, s.value(x), 1e-5);
            assertArrayEquals(new double[] {0, 1.5, 0}, s.slack(range), 1e-5);
            assertArrayEquals(new double[] {-sense, 0, 2 * sense}, s.multiplier(range), 1e-5);
            assertEquals(2 * sense, s.multiplier(total), 1e-5);
            assertEquals(5.5, s.slack(loose), 1e-5);
            assertEquals(List.of(loose), s.inactive(1e-3));
        });
    }

    @Test
    void aMatrixInequality() {
        ScalarExpr t = model.scalar("t");
        Condition<double[][]> above = model.precedes(A, I.times(t));
        inBothSenses(t, 3, (s, sense) -> {
            assertMatrix(new double[][] {{1, -1}, {-1, 1}}, s.slack(above));
            double half = -0.5 * sense;
            assertMatrix(new double[][] {{half, half}, {half, half}}, s.multiplier(above));
        });
    }

    @Test
    void aSymmetricVariableUnderEntrywiseAndMatrixConditions() {
        MatrixExpr x = model.symmetric("X", 2);
        Condition<double[][]> cone = model.positiveSemidefinite(x);
        Condition<double[][]> signs = model.atLeast(x, MatrixExpr.of(new double[][] {{0, 0.3}, {0.3, 0}}));
        model.equal(x.trace(), 1);
        model.equal(x, x.transpose());
        inBothSenses(x.dot(A), 2.6, (s, sense) -> {
            assertMatrix(new double[][] {{0, sense}, {sense, 0}}, s.multiplier(signs));
            assertMatrix(new double[2][2], s.multiplier(cone));
        });
        model.remove(signs);
        inBothSenses(x.dot(A), 1, (s, sense) -> {
            assertMatrix(new double[][] {{sense, sense}, {sense, sense}}, s.multiplier(cone));
            double[][] factor = s.factor(x, 1e-5);
            assertEquals(1, factor[0].length);
            assertEquals(-0.5, factor[0][0] * factor[1][0], 1e-5);
        });
    }

    @Test
    void aVariableBetweenTwoMatrices() {
        MatrixExpr x = model.symmetric("X", 2);
        Condition<double[][]> below = model.precedes(A, x.times(3));
        Condition<double[][]> above = model.precedes(x, I.times(1e3));
        Condition<Double> corner = model.atLeast(x.get(1, 1), 1);
        // 3X − A = diag(0, 1)
        inBothSenses(x.trace(), 5.0 / 3, (s, sense) -> {
            assertMatrix(new double[][] {{2.0 / 3, 1.0 / 3}, {1.0 / 3, 1}}, s.value(x));
            assertMatrix(new double[][] {{-sense / 3.0, 0}, {0, 0}}, s.multiplier(below));
            assertMatrix(new double[2][2], s.multiplier(above));
            assertEquals(sense, s.multiplier(corner), 1e-5);
        });
    }

    @Test
    void aHermitianVariableAboveAConstantIsSolvedAgainAndUnbounded() {
        model.form(form);
        ComplexExpr x = model.freeHermitian("X", 2);
        ComplexExpr floor = H.plus(ComplexExpr.of(I).times(6));
        model.precedes(floor, x.times(2));
        model.minimize(x.real().trace());
        Session session = model.session(Solver.builder().build());
        assertEquals(2, assertOptimum(6, session.solve()).value(x).imaginary()[1][0], 1e-5);
        model.fix(x.imaginary().get(0, 1), -3);
        assertOptimum(8, session.solve());
        model.maximize(x.real().trace());
        assertEquals(1, session.solve().direction(x.real().trace()), 1e-6);
    }

    @Test
    void norms() {
        VectorExpr x = model.vector("x", 2);
        Condition<Double> line = model.equal(x.dot(VectorExpr.of(3, 4)), 10);
        inBothSenses(x.norm(), 2, (s, sense) -> assertEquals(0.2 * sense, s.multiplier(line), 1e-5));
        inBothSenses(x.squaredNorm().minus(1), 3, (s, sense) -> assertEquals(1.2, s.value(x)[0], 1e-3));
        inBothSenses(x.norm1(), 2.5, (s, sense) -> assertEquals(2.5, s.value(x)[1], 1e-5));
        inBothSenses(x.normInfinity().times(7), 10, (s, sense) -> assertEquals(10.0 / 7, s.value(x)[0], 1e-5));
        // The least xᵀAx on aᵀx = b is b² / aᵀA⁻¹a.
        inBothSenses(
                x.quadraticForm(A),
                300.0 / 26,
                (s, sense) -> assertEquals(sense * 60.0 / 26, s.multiplier(line), 1e-3));
        model.remove(line);
        Condition<Double> ball = model.atMost(x.norm(), 2);
        Condition<Double> wide = model.atMost(x.norm1(), 10);
        inBothSenses(x.dot(VectorExpr.of(3, 4)), -10, (s, sense) -> {
            assertEquals(-5 * sense, s.multiplier(ball), 1e-5);
            assertEquals(7.2, s.slack(wide), 1e-3);
        });
    }

    @Test
    void functionsOfMatrices() {
        ScalarExpr t = model.scalar("t");
        MatrixExpr shifted = A.minus(I.times(t));
        inBothSenses(shifted.norm1(), 2, (s, sense) -> assertEquals(2, s.value(t), 1e-5));
        inBothSenses(shifted.squaredNorm(), 2, (s, sense) -> assertEquals(2, s.value(t), 1e-3));
        inBothSenses(shifted.spectralNorm(), 1, (s, sense) -> assertEquals(2, s.value(t), 1e-5));
        model.atMost(t, 7);
        inBothSenses(shifted.largestEigenvalue(), -4, (s, sense) -> assertEquals(7, s.value(t), 1e-5));
    }

    @Test
    void aHermitianVariable() {
        ComplexExpr x = model.semidefiniteHermitian("X", 2);
        model.equal(x.real().trace(), 1);
        inBothSenses(x.dot(H), -5, (s, sense) -> {
            assertMatrix(new double[][] {{0.5, -0.3}, {-0.3, 0.5}}, s.value(x).real());
            assertMatrix(new double[][] {{0, 0.4}, {-0.4, 0}}, s.value(x).imaginary());
        });
    }

    @Test
    void hermitianConditions() {
        ScalarExpr t = model.scalar("t");
        ComplexExpr x = model.freeHermitian("X", 2);
        Condition<ComplexValue> same = model.equal(x, H);
        Condition<ComplexValue> above = model.precedes(x, ComplexExpr.of(I).times(t));
        // The largest eigenvalue grows with H by q qᴴ, for its eigenvector q.
        inBothSenses(t, 5, (s, sense) -> {
            assertEquals(0.3 * sense, s.multiplier(same).real()[1][0], 1e-4);
            assertEquals(0.4 * sense, s.multiplier(same).imaginary()[1][0], 1e-4);
            assertEquals(-0.4 * sense, s.multiplier(above).imaginary()[1][0], 1e-4);
            assertEquals(-4, s.slack(above).imaginary()[1][0], 1e-4);
        });
    }

    @Test
    void aSumOfSquares() {
        Polynomial u = Polynomial.indeterminate("u");
        Polynomial p = u.minus(2).pow(2).times(u.pow(2).plus(1)).plus(7);
        ScalarExpr low = model.scalar("low");
        Condition<Polynomial> certificate = model.sumOfSquares(p.minus(low));
        inBothSenses(low.negate(), -7, (s, sense) -> {
            assertEquals(2 * sense, s.value(s.multiplier(certificate).coefficient(u)), 1e-3);
            Polynomial sum = s.squares(certificate, 0).stream()
                    .map(q -> q.pow(2))
                    .reduce(Polynomial::plus)
                    .orElseThrow();
            assertEquals(10, s.value(sum.at(new Polynomial[] {u}, 3)), 1e-4);
        });
    }

    @Test
    void aPolynomialOnAnInterval() {
        Polynomial u = Polynomial.indeterminate("u");
        Polynomial weight = model.polynomial("s", 2, u);
        ScalarExpr low = model.scalar("low");
        model.sumOfSquares(weight);
        model.sumOfSquares(
                u.pow(3).minus(low).minus(weight.times(Polynomial.of(4).minus(u.pow(2)))));
        model.maximize(low);
        assertOptimum(-8, solve());
    }

    @Test
    void motzkinsPolynomialIsNoSumOfSquares() {
        Polynomial[] x = Polynomial.indeterminates("x", 2);
        Polynomial both = x[0].times(x[1]).pow(2);
        model.sumOfSquares(both.times(x[0].pow(2).plus(x[1].pow(2)).minus(3)).plus(1));
        assertEquals(Status.PRIMAL_INFEASIBLE, solve().status());
    }

    @Test
    void anInfeasibleModelNamesItsConflict() {
        MatrixExpr x = model.semidefinite("X", 2);
        Condition<Double> small = model.atMost(x.trace(), 1).named("small");
        model.atLeast(model.scalar("apart"), 0);
        Condition<Double> large = model.atLeast(x.get(0, 1), 2);
        ModelSolution solution = solve();
        assertEquals("ModelSolution[PRIMAL_INFEASIBLE, by small, X[1,0] ≥ 2]", solution.toString());
        assertEquals(1, solution.multiplier(small) + 2 * solution.multiplier(large), 1e-6);
        assertThrows(IllegalStateException.class, () -> solution.value(x));
    }

    @Test
    void anUnboundedModelGivesItsDirection() {
        VectorExpr x = model.nonnegative("x", 2);
        model.equal(x.get(0), x.get(1).times(3).plus(5));
        model.maximize(x.sum().plus(100));
        ModelSolution solution = solve();
        assertEquals(Status.DUAL_INFEASIBLE, solution.status());
        assertArrayEquals(new double[] {0.75, 0.25}, solution.direction(x), 1e-6);
    }

    @Test
    void modelsWithNothingToSolve() {
        assertOptimum(0, solve());
        ScalarExpr unused = model.scalar("unused");
        model.atLeast(ScalarExpr.of(1), 0);
        model.atMost(unused, Double.POSITIVE_INFINITY);
        model.maximize(ScalarExpr.of(4));
        assertEquals(0, assertOptimum(4, solve()).value(unused));
        model.maximize(unused);
        assertEquals(Status.DUAL_INFEASIBLE, solve().status());
        model.maximize(ScalarExpr.of(4));
        model.atLeast(ScalarExpr.of(1), 2);
        assertEquals(Status.PRIMAL_INFEASIBLE, solve().status());
    }

    @Test
    void theListenerTheCutoffAndTheFileAreInTheModelsTerms() {
        model.form(form);
        MatrixExpr x = model.semidefinite("X", 2);
        model.equal(x.trace(), 1);
        model.minimize(x.dot(A).plus(100));
        List<Progress> history = new ArrayList<>();
        ModelSolution solution =
                model.solve(Solver.builder().listener(history::add).build());
        Progress last = history.get(history.size() - 1);
        assertEquals(solution.objective(), last.primalObjective(), 1e-9);
        assertEquals(101, last.dualObjective(), 1e-5);
        assertEquals(
                Status.CUTOFF,
                model.solve(Solver.builder().cutoff(100.5).build()).status());
        assertEquals(
                Status.OPTIMAL,
                model.solve(Solver.builder().cutoff(101.5).build()).status());
        assertEquals(101, Solver.builder().build().solve(model.toProblem()).bound(), 1e-4);
    }

    @Test
    void aSessionFollowsEveryKindOfChange() {
        model.form(form);
        MatrixExpr x = model.semidefinite("X", 3);
        model.equal(x.diagonal(), 1);
        model.minimize(x.sum());
        Session session = model.session(Solver.builder().build());
        assertOptimum(0, session.solve());
        Condition<Double> first = model.atLeast(x.get(0, 1), -0.9);
        Condition<Double> triangle = model.atLeast(x.sum(), 1);
        ModelSolution withBoth = assertOptimum(1, session.solve());
        model.remove(first);
        assertEquals(1, assertOptimum(1, session.solve()).multiplier(triangle), 1e-5);
        assertEquals(0, withBoth.multiplier(first), 1e-5);
        Condition<Double> impossible = model.fix(x.get(0, 1), 3);
        assertEquals(
                List.of(impossible),
                session.solve().conflict().stream().filter(impossible::equals).toList());
        Condition<Double> fixing = model.fix(x.get(1, 0), 0.5);
        ScalarExpr late = model.scalar("late");
        model.maximize(x.get(0, 1).minus(late.minus(2).norm()));
        assertEquals(2, assertOptimum(0.5, session.solve()).value(late), 1e-5);
        model.remove(fixing);
        assertOptimum(1, session.solve());
    }

    @Test
    void aWarmStartSavesIterationsEvenAfterTheOtherForm() {
        int n = 8;
        Random random = new Random(1);
        MatrixExpr c = VectorExpr.of(random.doubles(64, -1, 1).toArray()).reshape(n, n);
        ComplexExpr x = model.semidefiniteHermitian("X", n);
        Condition<double[]> removed = model.atMost(x.real().row(0), 2);
        model.equal(x.real().diagonal(), 1);
        model.atMost(x.imaginary().norm(), 3);
        model.maximize(x.dot(ComplexExpr.of(c, c.transpose())));
        model.form(form == Form.DUAL ? Form.PRIMAL : Form.DUAL);
        Session session = model.session(Solver.builder().build());
        assertEquals(Status.OPTIMAL, session.solve().status());
        model.remove(removed);
        ModelSolution cold = solve();
        ModelSolution warm = session.solve();
        assertEquals(cold.objective(), warm.objective(), 1e-5);
        assertTrue(warm.ofStandardForm().iterations() < cold.ofStandardForm().iterations());
    }
}
