package org.example.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.chordwise.Constraint;
import org.chordwise.LinearForm;
import org.chordwise.MatrixVariable;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.Solver;

/** The same problems in the form that an expert would give {@link Problem.Builder}. */
public final class ByHand {
    private ByHand() {}

    /** The dual: the greatest A0 • X with trace 1 and Ak • X = 0. */
    public static Problem eigenvalue(double[][][] a) {
        Problem.Builder builder = Problem.maximize();
        MatrixVariable x = builder.semidefinite(a[0].length);
        addInner(builder.objective(), 1, a[0], x);
        for (int k = 1; k < a.length; k++) {
            addInner(builder.equalTo(0), 1, a[k], x);
        }
        Constraint trace = builder.equalTo(1);
        IntStream.range(0, x.size()).forEach(i -> trace.add(1, x, i, i));
        return builder.build();
    }

    /** The dual: the greatest CᵀC • X₁₁ with tr X₂₂ = 1, and [A B] X [I 0]ᵀ plus its transpose equal to 0. */
    public static Problem hInfinity(Data.Plant plant) {
        int n = plant.a().length;
        int inputs = plant.b()[0].length;
        Problem.Builder builder = Problem.maximize();
        MatrixVariable x = builder.semidefinite(n + inputs);
        for (double[] row : plant.c()) {
            builder.objective().addRankOne(1, x, Arrays.copyOf(row, n + inputs));
        }
        Constraint trace = builder.equalTo(1);
        IntStream.range(n, n + inputs).forEach(i -> trace.add(1, x, i, i));
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                Constraint entry = builder.equalTo(0);
                for (int k = 0; k < n + inputs; k++) {
                    entry.add(k < n ? plant.a()[i][k] : plant.b()[i][k - n], x, k, j);
                    entry.add(k < n ? plant.a()[j][k] : plant.b()[j][k - n], x, k, i);
                }
            }
        }
        return builder.build();
    }

    public static Problem kMeans(double[][] squaredDistances, int k) {
        int n = squaredDistances.length;
        Problem.Builder builder = Problem.minimize();
        MatrixVariable x = builder.semidefinite(n);
        addInner(builder.objective(), 0.5, squaredDistances, x);
        Constraint trace = builder.equalTo(k);
        for (int i = 0; i < n; i++) {
            trace.add(1, x, i, i);
            Constraint row = builder.equalTo(1);
            for (int j = 0; j < n; j++) {
                row.add(1, x, i, j);
            }
        }
        boundEntries(builder, x, 0);
        return builder.build();
    }

    /** Frieze and Jerrum's form, with X_ij ≥ −1/2. */
    public static Problem maxThreeCut(double[][] weights) {
        Problem.Builder builder = Problem.maximize();
        boundEntries(builder, cut(builder, weights, 3), -0.5);
        return builder.build();
    }

    /** The rounds of {@link WorkedModels#triangleCuts}, each built and solved afresh. */
    public static Solution triangleCuts(double[][] weights) {
        List<Triangles.Triangle> cuts = new ArrayList<>();
        for (int round = 0; ; round++) {
            Problem.Builder builder = Problem.maximize();
            MatrixVariable x = cut(builder, weights, 4);
            IdentityHashMap<Triangles.Triangle, Constraint> rows = new IdentityHashMap<>();
            for (Triangles.Triangle t : cuts) {
                Constraint row = builder.atLeast(-1).add(t.ij() * t.ik(), x, t.j(), t.k());
                rows.put(t, row.add(t.ij(), x, t.i(), t.j()).add(t.ik(), x, t.i(), t.k()));
            }
            Solution solution = Solver.builder().build().solve(builder.build());
            if (round == 6) {
                return solution;
            }
            cuts.removeIf(t -> solution.slack(Objects.requireNonNull(rows.get(t))) > 1e-3);
            cuts.addAll(Triangles.mostViolated(solution.value(x).toArray(), 300));
        }
    }

    /** Declares X with a unit diagonal, and maximises the weights times (X_ii + X_jj − 2 X_ij) / divisor. */
    private static MatrixVariable cut(Problem.Builder builder, double[][] weights, int divisor) {
        MatrixVariable x = builder.semidefinite(weights.length);
        addInner(builder.objective(), -1.0 / divisor, weights, x);
        for (int i = 0; i < x.size(); i++) {
            builder.objective().add(Arrays.stream(weights[i]).sum() / divisor, x, i, i);
            builder.equalTo(1).add(1, x, i, i);
        }
        return x;
    }

    private static void boundEntries(Problem.Builder builder, MatrixVariable x, double least) {
        for (int i = 0; i < x.size(); i++) {
            for (int j = 0; j < i; j++) {
                builder.atLeast(least).add(1, x, i, j);
            }
        }
    }

    private static void addInner(LinearForm form, double factor, double[][] symmetric, MatrixVariable x) {
        for (int j = 0; j < x.size(); j++) {
            for (int i = j; i < x.size(); i++) {
                form.add((i == j ? factor : 2 * factor) * symmetric[i][j], x, i, j);
            }
        }
    }
}
