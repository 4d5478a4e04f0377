package org.chordwise.modelling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import org.chordwise.ProblemTooLargeException;
import org.junit.jupiter.api.Test;

/** Each operation against plain loops, on a variable whose entries are fixed. */
class ExpressionsTest {
    private static final double[][] X = {{1, 2, 3}, {4, 5, 7}};
    private static final double[][] C = {{2, 0, -1}, {0, 3, 1}};

    private final Model model = new Model();
    private final MatrixExpr x = model.matrix("X", 2, 3);
    private final MatrixExpr c = MatrixExpr.of(C);
    private final Condition<double[][]> fixed = model.equal(x, MatrixExpr.of(X));
    private final ModelSolution solution = model.solve();

    private void is(MatrixExpr expression, double[]... rows) {
        Checks.assertMatrix(rows, solution.value(expression));
    }

    private void is(VectorExpr expression, double... entries) {
        assertArrayEquals(entries, solution.value(expression), 1e-6);
    }

    private void is(ScalarExpr expression, double value) {
        assertEquals(value, solution.value(expression), 1e-6);
    }

    private static double[] row(double... entries) {
        return entries;
    }

    @Test
    void sumsAndProducts() {
        is(x.minus(c.times(2)).dividedBy(2), row(-1.5, 1, 2.5), row(2, -0.5, 2.5));
        is(x.times(c.transpose()), row(-1, 9), row(1, 22));
        is(c.times(x.transpose()), row(-1, 1), row(9, 22));
        is(x.negate().times(c.transpose()), row(1, -9), row(-1, -22));
        is(x.times(VectorExpr.of(1, 0, -1)), -2, -3);
        is(x.hadamard(c), row(2, 0, -3), row(0, 15, 7));
        is(x.dot(c).plus(1), 22);
        is(c.times(x.get(0, 1)), row(4, 0, -2), row(0, 6, 2));
        is(x.slice(0, 1, 1, 3).kronecker(c), row(4, 0, -2, 6, 0, -3), row(0, 6, 2, 0, 9, 3));
        is(MatrixExpr.of(new double[][] {{1}, {-1}}).kronecker(x.row(1).asRow()), row(4, 5, 7), row(-4, -5, -7));
        Checks.assertMatrix(new double[2][3], solution.slack(fixed));
    }

    @Test
    void slicesAndStacks() {
        is(x.transpose(), row(1, 4), row(2, 5), row(3, 7));
        is(x.column(2), 3, 7);
        is(x.slice(0, 2, 1, 3).diagonal(), 2, 7);
        is(x.slice(0, 2, 1, 3).trace(), 9);
        is(x.rowSums(), 6, 16);
        is(x.columnSums(), 5, 7, 10);
        is(x.select(new int[] {1, 1}, new int[] {2, 0}), row(7, 4), row(7, 4));
        is(x.flatten().select(5, 0), 7, 1);
        is(x.flatten().slice(1, 5).reshape(2, 2), row(2, 3), row(4, 5));
        is(x.column(0).asDiagonal(), row(1, 0), row(0, 4));
        is(MatrixExpr.horizontal(x.column(1).asColumn(), c), row(2, 2, 0, -1), row(5, 0, 3, 1));
        is(MatrixExpr.vertical(c.slice(1, 2, 0, 3), x), C[1], X[0], X[1]);
        is(VectorExpr.stack(VectorExpr.of(x.sum(), ScalarExpr.of(0)), x.column(0)), 22, 0, 1, 4);
        is(MatrixExpr.sparse(2, 2, new int[] {1, 0, 1}, new int[] {0, 1, 0}, row(1, 2, 3)), row(0, 2), row(4, 0));
    }

    @Test
    void convexFunctions() {
        is(x.squaredNorm(), 104);
        is(x.norm(), Math.sqrt(104));
        is(x.minus(c.times(3)).norm1(), 25);
        is(x.negate().normInfinity(), 7);
        is(x.spectralNorm(), Math.sqrt(52 + Math.hypot(38, 35)));
        is(x.times(MatrixExpr.of(X).transpose()).get(0, 1).asMatrix().largestEigenvalue(), 35);
        is(x.column(0).quadraticForm(MatrixExpr.of(new double[][] {{1, -1}, {-1, 1}})), 9);
        is(c.norm1(), 7);
    }

    @Test
    void likeTermsAreNotRoundedBeforeTheyCancel() {
        ScalarExpr t = x.get(0, 0);
        assertEquals(
                "0.1 X[0,0]",
                t.times(1e12).plus(t.times(0.1)).minus(t.times(1e12)).toString());
        assertEquals("0", t.times(3).dividedBy(3).minus(t).toString());
        double third = 1e7 / 3;
        double exact = new BigDecimal(third)
                .pow(2)
                .subtract(new BigDecimal(third * third))
                .doubleValue();
        assertEquals(
                ScalarExpr.of(exact).toString(),
                ScalarExpr.of(third).times(third).minus(third * third).toString());
    }

    @Test
    void aSumOfFullMatricesJoinsItsLikeTermsInAnyOrder() {
        MatrixExpr late = c.times(x.get(1, 2));
        MatrixExpr sum = late.plus(x).plus(c.times(x.get(0, 0))).minus(c).plus(late.times(-0.5));
        is(sum, row(8, 2, -0.5), row(4, 15.5, 10.5));
        assertEquals("-2 + 3 X[0,0] + X[1,2]", sum.get(0, 0).toString());
        assertEquals("X[0,1]", sum.get(0, 1).toString());
        MatrixExpr holes = x.hadamard(c).plus(x).minus(x.times(3));
        is(holes, row(0, -4, -9), row(-8, 5, -7));
        assertEquals("0", holes.get(0, 0).toString());
        is(late, row(14, 0, -7), row(0, 21, 7));
        is(c, C);
    }

    @Test
    void longAndSharedSumsAreWorkedOut() {
        ScalarExpr sum = ScalarExpr.of(0);
        for (int k = 0; k < 100_000; k++) {
            sum = sum.plus(x.get(0, k % 2));
        }
        assertEquals("50000 X[0,0] + 50000 X[0,1]", sum.toString());
        ScalarExpr doubled = x.get(1, 2);
        for (int k = 0; k < 200; k++) {
            doubled = doubled.plus(doubled);
        }
        assertEquals("X[1,2]", doubled.times(0x1p-200).toString());
    }

    @Test
    void aHugeVariableCostsOnlyTheEntriesThatAreRead() {
        MatrixExpr huge = model.semidefinite("H", 1_000_000);
        MatrixExpr corner = MatrixExpr.sparse(1_000_000, 1_000_000, new int[] {3}, new int[] {999_999}, row(2));
        assertEquals("2 H[999999,3]", huge.transpose().dot(corner).toString());
        assertThrows(ProblemTooLargeException.class, huge::sum);
    }

    @Test
    void complexProducts() {
        ComplexExpr z = ComplexExpr.of(x.slice(0, 1, 0, 2), x.slice(1, 2, 0, 2));
        ComplexExpr w = ComplexExpr.of(new double[][] {{0, 1}}, new double[][] {{1, 2}});
        // (1 + 4i)(−i) + (2 + 5i)(1 − 2i) = 16
        ComplexValue product = solution.value(z.times(w.adjoint()));
        assertEquals(16, product.real()[0][0], 1e-6);
        assertEquals(0, product.imaginary()[0][0], 1e-6);
        is(z.dot(w), 16);
        is(ComplexExpr.horizontal(z.kronecker(w).slice(0, 1, 3, 4), w).imaginary(), row(9, 1, 2));
    }

    @Test
    void polynomials() {
        Polynomial u = Polynomial.indeterminate("u");
        Polynomial v = Polynomial.indeterminate("v");
        Polynomial p = u.minus(v).pow(2).plus(u.times(x.get(0, 2)));
        assertEquals("(X[0,2]) u + u^2 - 2 u v + v^2", p.toString());
        is(p.derivative(u).at(new Polynomial[] {u, v}, 5, 1), 11);
        is(solution.value(p).coefficient(u), 3);
    }
}
