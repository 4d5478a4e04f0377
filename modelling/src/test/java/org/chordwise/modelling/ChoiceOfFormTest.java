package org.chordwise.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.chordwise.Status;
import org.junit.jupiter.api.Test;

/** The form with fewer equations is solved, and a condition that a variable can hold by itself costs none. */
class ChoiceOfFormTest {
    private final Model model = new Model();

    private void assertPosed(Form form, int equations) {
        ModelSolution solution = model.solve();
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(form, solution.form());
        assertEquals(equations, solution.ofStandardForm().problem().constraintCount());
    }

    @Test
    void aMatrixInequalityInFewUnknowns() {
        VectorExpr y = model.vector("y", 30);
        model.precedes(MatrixExpr.filled(30, 30, 1), y.asDiagonal());
        model.minimize(y.sum());
        assertPosed(Form.DUAL, 30);
    }

    @Test
    void aLongNormInFewUnknowns() {
        VectorExpr ramp = VectorExpr.of(IntStream.range(0, 200).asDoubleStream().toArray());
        model.minimize(VectorExpr.filled(200, 1)
                .times(model.scalar("mean"))
                .minus(ramp)
                .norm());
        assertPosed(Form.DUAL, 2);
    }

    @Test
    void aVariableThatIsMadeSemidefiniteLater() {
        MatrixExpr x = model.symmetric("X", 30);
        model.equal(x.diagonal(), 1);
        model.positiveSemidefinite(x);
        model.minimize(x.get(0, 1));
        assertPosed(Form.PRIMAL, 30);
    }

    @Test
    void aVariableAboveAConstantMatrix() {
        MatrixExpr x = model.symmetric("X", 30);
        model.equal(x.diagonal(), 1);
        model.precedes(MatrixExpr.identity(30).times(0.01), x);
        model.minimize(x.get(0, 1));
        assertPosed(Form.PRIMAL, 30);
        assertEquals(-0.99, model.solve().bound(), 1e-6);
    }

    @Test
    void entrywiseBoundsCountEachPairOnce() {
        MatrixExpr x = model.semidefinite("X", 10);
        model.atLeast(x, 0);
        model.equal(x.trace(), 1);
        model.minimize(x.sum());
        assertPosed(Form.PRIMAL, 46);
    }

    @Test
    void signsOfAVectorCostNoEquation() {
        VectorExpr x = model.vector("x", 20);
        model.atLeast(x, 0);
        model.equal(x.sum(), 1);
        model.maximize(x.get(3));
        assertPosed(Form.PRIMAL, 1);
    }
}
