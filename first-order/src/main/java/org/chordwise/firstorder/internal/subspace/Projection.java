package org.chordwise.firstorder.internal.subspace;

import java.util.ArrayList;
import java.util.List;
import org.chordwise.Constraint;
import org.chordwise.MatrixVariable;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.VectorVariable;
import org.chordwise.firstorder.internal.spectral.Factors;
import org.chordwise.firstorder.internal.spectral.Oracle;
import org.chordwise.firstorder.internal.spectral.Weighted;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.symmetric.Lookup;

/**
 * The problem on X = V X̂ Vᵀ, with the constraints combined by the columns of W and the trace kept:
 *
 * <pre>maximise Vᵀ (F0 − Fᵀcentre) V • X̂ − Δ ‖Wᵀ (F(X) − c)‖₁</pre>
 *
 * Without the penalty it is often infeasible. With it, the multipliers t of y = centre + W t stay within Δ.
 *
 * @param axes those of X
 * @param step W t
 * @param value the optimum, which is the model of f at y, less cᵀcentre
 * @param atBoundary whether some multiplier is at its limit
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Projection(List<Weighted> axes, double[] step, double value, boolean atBoundary) {
    private static final Solver SOLVER = Solver.builder()
            .method(Method.DENSE)
            .threads(1)
            .tolerance(1e-6)
            .iterationLimit(40)
            .build();

    /** The objective is shifted by the level and divided by the scale, so that the tolerance is relative to what matters. */
    static Projection of(
            Oracle oracle, Factors v, List<double[]> w, double[] centre, double radius, Scale scale, Arena scratch) {
        Problem.Builder model = Problem.maximize();
        List<MatrixVariable> blocks =
                v.blocks().stream().map(b -> model.semidefinite(v.of(b).size())).toList();
        List<double[][]> costs = oracle.project(v, centre);
        Lookup gram = oracle.gram(v, w);
        Constraint trace = model.equalTo(1);
        double stretch = radius / scale.size();
        List<Constraint> rows = new ArrayList<>();
        for (double[] column : w) {
            VectorVariable misses = model.nonnegative(2);
            model.objective().add(-1, misses, 0).add(-1, misses, 1);
            rows.add(model.equalTo(stretch * Doubles.dot(column, oracle.problem.sdp.rhs))
                    .add(1, misses, 0)
                    .add(-1, misses, 1));
        }
        int pairs = blocks.stream().mapToInt(x -> x.size() * (x.size() + 1) / 2).sum();
        for (int b = 0, at = 0; b < blocks.size(); b++) {
            MatrixVariable x = blocks.get(b);
            for (int i = 0; i < x.size(); i++) {
                trace.add(1, x, i, i);
                for (int j = 0; j <= i; j++, at++) {
                    model.objective()
                            .add(
                                    (i == j ? costs.get(b)[i][i] - scale.level() : 2 * costs.get(b)[i][j])
                                            / scale.size(),
                                    x,
                                    i,
                                    j);
                    for (int k = 0; k < rows.size(); k++) {
                        rows.get(k).add(stretch * (i == j ? 1 : Math.sqrt(2)) * gram.get(pairs + k, at), x, i, j);
                    }
                }
            }
        }
        Solution solution = SOLVER.solve(model.build());
        double[] t = rows.stream().mapToDouble(solution::multiplier).toArray();
        return new Projection(
                Weighted.axes(v, b -> solution.value(blocks.get(b))::get, scratch),
                w.isEmpty() ? new double[centre.length] : Factors.combination(w, Doubles.scaled(radius, t)),
                scale.level() + scale.size() * solution.dualObjective(),
                Doubles.largestMagnitude(t) > 0.99);
    }

    /** The largest eigenvalue at the centre, and the size of the changes that are expected of it. */
    record Scale(double level, double size) {}
}
