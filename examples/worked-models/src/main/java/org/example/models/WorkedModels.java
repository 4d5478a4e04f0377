package org.example.models;

import static org.chordwise.modelling.MatrixExpr.horizontal;
import static org.chordwise.modelling.MatrixExpr.identity;
import static org.chordwise.modelling.MatrixExpr.vertical;

import java.io.PrintStream;
import org.chordwise.Solver;
import org.chordwise.modelling.ComplexExpr;
import org.chordwise.modelling.ComplexValue;
import org.chordwise.modelling.Condition;
import org.chordwise.modelling.MatrixExpr;
import org.chordwise.modelling.Model;
import org.chordwise.modelling.ModelSolution;
import org.chordwise.modelling.Polynomial;
import org.chordwise.modelling.ScalarExpr;
import org.chordwise.modelling.Session;
import org.chordwise.modelling.VectorExpr;

/** The guide shows the body of each method, with what it prints. A test keeps the two the same. */
public final class WorkedModels {
    private final PrintStream out;

    public WorkedModels(PrintStream out) {
        this.out = out;
    }

    public ModelSolution lyapunov() {
        MatrixExpr a = MatrixExpr.of(new double[][] {{0, 1}, {-2, -3}});
        Model model = new Model();
        MatrixExpr p = model.semidefinite("P", 2);
        model.precedes(
                a.transpose().times(p).plus(p.times(a)), MatrixExpr.identity(2).negate());
        model.minimize(p.trace());
        ModelSolution s = model.solve();
        out.printf("%s %.4f %b, P[0,1] = %.2f%n", s.status(), s.bound(), s.boundProved(), s.value(p)[0][1]);
        return s;
    }

    public ModelSolution portfolio() {
        MatrixExpr covariance = MatrixExpr.of(new double[][] {{4, 1, 0}, {1, 2, 0}, {0, 0, 1}});
        Model model = new Model();
        VectorExpr w = model.vector("w", 3);
        Condition<double[]> range = model.between(0, w, 0.5).named("range");
        model.equal(w.sum(), 1).named("budget");
        model.maximize(w.dot(VectorExpr.of(3, 2, 2)).minus(w.quadraticForm(covariance)));
        ModelSolution s = model.solve();
        out.printf("w[2] = %.3f, and its cap costs %.3f%n", s.value(w)[2], s.multiplier(range)[2]);
        model.atMost(w.norm(), 0.5).named("spread");
        out.println(model.solve());
        return s;
    }

    public ModelSolution eigenvalue(double[][][] a) {
        Model model = new Model();
        VectorExpr x = model.vector("x", a.length - 1);
        MatrixExpr sum = MatrixExpr.of(a[0]);
        for (int k = 1; k < a.length; k++) {
            sum = sum.plus(MatrixExpr.of(a[k]).times(x.get(k - 1)));
        }
        ScalarExpr t = model.scalar("t");
        model.precedes(sum, identity(sum.rows()).times(t));
        model.minimize(t);
        ModelSolution s = model.solve();
        out.printf("%s in the %s form: at least %.2f, x[0] = %.2f%n", s.status(), s.form(), s.bound(), s.value(x)[0]);
        return s;
    }

    public ModelSolution hInfinity(Data.Plant plant) {
        MatrixExpr a = MatrixExpr.of(plant.a());
        MatrixExpr b = MatrixExpr.of(plant.b());
        MatrixExpr c = MatrixExpr.of(plant.c());
        Model model = new Model();
        MatrixExpr p = model.symmetric("P", a.rows());
        ScalarExpr square = model.scalar("gamma^2");
        MatrixExpr pa = p.times(a);
        MatrixExpr corner = pa.transpose().plus(pa).plus(c.transpose().times(c));
        MatrixExpr gain = identity(b.columns()).times(square.negate());
        MatrixExpr bottom = horizontal(b.transpose().times(p), gain);
        model.negativeSemidefinite(vertical(horizontal(corner, p.times(b)), bottom));
        model.minimize(square);
        ModelSolution s = model.solve();
        out.printf("the norm is at most %.4f%n", Math.sqrt(s.enclosure().high()));
        return s;
    }

    public ModelSolution kMeans(double[][] squaredDistances, int k) {
        Model model = new Model();
        MatrixExpr x = model.semidefinite("X", squaredDistances.length);
        model.atLeast(x, 0);
        model.equal(x.rowSums(), 1);
        model.equal(x.trace(), k);
        model.minimize(x.dot(MatrixExpr.of(squaredDistances)).times(0.5));
        ModelSolution s = model.solve();
        out.printf("%s: no clustering costs less than %.2f%n", s.status(), s.bound());
        return s;
    }

    public ModelSolution maxThreeCut(double[][] weights) {
        int n = weights.length;
        MatrixExpr ones = MatrixExpr.filled(n, n, 1);
        Model model = new Model();
        MatrixExpr x = model.symmetric("X", n);
        model.atLeast(x, 0);
        model.equal(x.diagonal(), 1);
        model.precedes(ones, x.times(3));
        model.maximize(ones.minus(x).dot(MatrixExpr.of(weights)).times(0.5));
        ModelSolution s = model.solve();
        out.printf("%s: no 3-cut weighs more than %.2f%n", s.status(), s.bound());
        return s;
    }

    public ModelSolution nearestCorrelation(double[][] estimate) {
        Model model = new Model();
        MatrixExpr x = model.semidefinite("X", estimate.length);
        model.equal(x.diagonal(), 1);
        model.minimize(x.minus(MatrixExpr.of(estimate)).norm());
        ModelSolution s = model.solve();
        double[][] factor = s.factor(x, 1e-4);
        out.printf("%s: at a distance of %.3f, with rank %d%n", s.status(), s.objective(), factor[0].length);
        return s;
    }

    public ModelSolution triangleCuts(double[][] weights) {
        Model model = new Model();
        MatrixExpr x = model.semidefinite("X", weights.length);
        model.equal(x.diagonal(), 1);
        MatrixExpr w = MatrixExpr.of(weights);
        model.maximize(w.sum().minus(x.dot(w)).times(0.25));
        Session session = model.session(Solver.builder().build());
        ModelSolution s = session.solve();
        for (int round = 1; round <= 6; round++) {
            s.inactive(1e-3).forEach(model::remove);
            Triangles.mostViolated(x, s.value(x), 300).forEach(sum -> model.atLeast(sum, -1));
            s = session.solve();
            out.printf("round %d: %s, at most %.0f%n", round, s.status(), Math.floor(s.bound()));
        }
        return s;
    }

    public ModelSolution phases(double[][] real, double[][] imaginary) {
        Model model = new Model();
        ComplexExpr x = model.semidefiniteHermitian("X", real.length);
        model.equal(x.real().diagonal(), 1);
        model.maximize(x.dot(ComplexExpr.of(real, imaginary)));
        ModelSolution s = model.solve();
        ComplexValue value = s.value(x);
        double angle = Math.atan2(value.imaginary()[1][0], value.real()[1][0]);
        out.printf("%s: at most %.3f, with an angle of %.2f from z[0] to z[1]%n", s.status(), s.bound(), angle);
        return s;
    }

    public ModelSolution quartic() {
        Polynomial[] x = Polynomial.indeterminates("x", 6);
        Polynomial p = Polynomial.of(0);
        for (int i = 0; i < 6; i++) {
            Polynomial coupling = x[i].times(x[(i + 1) % 6]).times(x[(i + 3) % 6].plus(i + 1));
            p = p.plus(x[i].pow(2).minus(1).pow(2)).plus(coupling).plus(x[i].times(0.5));
        }
        Model model = new Model();
        ScalarExpr low = model.scalar("low");
        Condition<Polynomial> certificate = model.sumOfSquares(p.minus(low));
        model.maximize(low);
        ModelSolution s = model.solve();
        double first = -s.value(s.multiplier(certificate).coefficient(x[0]));
        out.printf("%s: the least value is %.3f, where x[0] = %.2f%n", s.status(), s.objective(), first);
        return s;
    }
}
