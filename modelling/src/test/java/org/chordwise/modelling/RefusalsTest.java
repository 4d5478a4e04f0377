package org.chordwise.modelling;

import static org.chordwise.modelling.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What cannot be what the user meant is refused at the call, in the user's names. */
class RefusalsTest {
    private final Model model = new Model();
    private final MatrixExpr p = model.symmetric("P", 3);
    private final VectorExpr x = model.vector("x", 2);
    private final MatrixExpr a = MatrixExpr.filled(2, 3, 1);

    @Test
    void aMismatchNamesBothShapes() {
        String both = "P (3 × 3) and a constant 2 × 3 matrix";
        assertRefused(both, () -> p.plus(a));
        assertRefused(both, () -> p.times(a));
        assertRefused(both, () -> p.dot(a));
        assertRefused(both, () -> p.hadamard(a));
        assertRefused(both, () -> MatrixExpr.horizontal(p, a));
        assertRefused(both, () -> ComplexExpr.of(p, a));
        assertRefused(both, () -> model.atMost(p, a));
        assertRefused(both, () -> model.precedes(p, a));
        assertRefused("a 3 × 1 vector in P and x (2 × 1)", () -> model.equal(p.diagonal(), x));
        assertRefused("x (2 × 1) a 3 × 3", () -> x.reshape(3, 3));
        assertRefused("square matrix, and got a 2 × 3 matrix in P", () -> model.positiveSemidefinite(a.times(p)));
        assertRefused("Row 0 has 1 entries", () -> MatrixExpr.of(new double[][] {{1}, {1, 2}}));
        assertThrows(IndexOutOfBoundsException.class, () -> p.get(0, 3));
        assertThrows(IndexOutOfBoundsException.class, () -> x.slice(1, 3));
        assertThrows(IndexOutOfBoundsException.class, () -> x.select(-1));
        assertEquals(List.of(), model.conditions());
    }

    @Test
    void aMatrixInequalityMustBeSymmetric() {
        MatrixExpr shear = MatrixExpr.sparse(3, 3, new int[] {0}, new int[] {1}, new double[] {2});
        assertRefused("entry (0, 1) is 2 P[1,1]", () -> model.positiveSemidefinite(shear.times(p)));
        assertRefused("symmetric", () -> model.positiveSemidefinite(model.matrix("M", 2, 2)));
        assertRefused("Hermitian", () -> model.positiveSemidefinite(ComplexExpr.of(p, MatrixExpr.identity(3))));
        assertRefused(
                "symmetric",
                () -> model.positiveSemidefinite(model.freeHermitian("H", 2).imaginary()));
        model.precedes(MatrixExpr.identity(3).plus(shear.times(1e-15)), p);
        assertEquals(1, model.conditions().size());
    }

    @Test
    void aModelMustBeConvex() {
        assertRefused("Cannot multiply P and P", () -> p.times(p));
        assertRefused("not convex: it keeps norm(x)", () -> model.atLeast(x.norm(), 1));
        assertRefused("not convex", () -> model.between(1, x.norm(), 2));
        assertRefused("must be affine, and has norm(x)", () -> model.equal(x.norm(), 1));
        assertRefused("must be affine", () -> x.norm().minus(1).norm());
        assertRefused(
                "must be affine", () -> model.positiveSemidefinite(x.norm().asMatrix()));
        assertRefused(
                "must be affine", () -> model.sumOfSquares(Polynomial.of(1).plus(x.norm())));
        assertRefused("must be concave", () -> model.maximize(x.squaredNorm()));
        assertRefused("must be convex", () -> model.minimize(x.norm1().negate()));
        assertRefused("not convex", () -> x.quadraticForm(MatrixExpr.of(new double[][] {{1e20, 1e11}, {1e11, 1}})));
    }

    @Test
    void numbersMustBeFinite() {
        assertRefused("NaN", () -> VectorExpr.of(1, Double.NaN));
        assertRefused("NaN", () -> model.atLeast(x, Double.NaN));
        assertRefused("Infinity", () -> model.atLeast(x, Double.POSITIVE_INFINITY));
        assertRefused("divisor", () -> x.dividedBy(0));
        ScalarExpr huge = x.get(0).times(1e100).times(1e100).times(1e100).times(1e100);
        assertRefused("coefficient", () -> model.atMost(huge.plus(x.get(0)), 1));
        assertRefused("coefficient", () -> model.minimize(huge));
        assertRefused("y cannot be 0 × 1", () -> model.vector("y", 0));
    }

    @Test
    void aHandleServesOnlyItsOwnModelAndItsOwnSolves() {
        Model other = new Model();
        VectorExpr twin = other.vector("twin", 2);
        Condition<double[]> foreign = other.atLeast(twin, 0);
        assertRefused("two different models", () -> x.plus(twin));
        assertRefused("twin belongs to another model", () -> model.atLeast(twin, 0));
        assertRefused("another model", () -> model.minimize(twin.norm()));
        assertRefused("another model", () -> model.remove(foreign));
        assertRefused("Use equal", () -> model.fix(x.sum(), 1));

        Condition<double[]> removed = model.atLeast(x, 1).named("floor");
        model.remove(removed);
        assertRefused("floor has been removed already", () -> model.remove(removed));
        ModelSolution solution = model.solve();
        assertRefused("floor was not in the model", () -> solution.multiplier(removed));
        assertRefused("x ≤ 3 was not in the model", () -> solution.slack(model.atMost(x, 3)));
        assertRefused("another model", () -> solution.multiplier(foreign));
        assertRefused("another model", () -> solution.value(twin));
        assertRefused(
                "late was declared after",
                () -> solution.value(model.scalar("late").norm()));
    }
}
