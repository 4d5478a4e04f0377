package org.chordwise.relaxations;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.chordwise.InvalidInputException;
import org.chordwise.MatrixVariable;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.SolutionMatrix;
import org.chordwise.Solver;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.relaxations.internal.graph.SimpleGraph;
import org.chordwise.relaxations.internal.search.Balance;
import org.chordwise.relaxations.internal.search.Budget;
import org.chordwise.relaxations.internal.search.CutForm;
import org.chordwise.relaxations.internal.search.CutSearch;
import org.chordwise.spi.model.Limits;

/**
 * Minimum bisection: two parts whose sizes differ by at most 1, with the least weight between them. With preferences d,
 * the cost is that weight less ½ Σ d_v x_v, where x_v is +1 in part 1 and −1 in part 0.
 */
public final class Bisection extends Relaxation {
    private final SimpleGraph graph;
    private final double[] preferences;
    private final Balance balance;
    private final CutForm form;
    private final BalancedBasis basis;

    /**
     * Takes how many more vertices part 1 has than part 0, or nothing for the nearest to even. An odd order then gets a
     * vertex without edges, which may join either part. Preferences are edges to a hub that is in part 1.
     */
    Bisection(SimpleGraph graph, double[] preferences, OptionalInt surplus) {
        this.graph = graph;
        this.preferences = preferences;
        int n = graph.vertices();
        boolean hub = surplus.orElse(0) != 0 || Doubles.largestMagnitude(preferences) > 0;
        balance = new Balance(surplus.isPresent() ? n : n + n % 2, hub, surplus.orElse(0));
        CutForm.Terms terms = new CutForm.Terms(balance.vertices()).add(graph, -1);
        for (int v = 0; v < n; v++) {
            if (preferences[v] != 0) {
                terms.add(v, balance.counted(), -preferences[v]).constant(preferences[v] / 2);
            }
        }
        form = terms.exact();
        basis = new BalancedBasis(graph, balance);
    }

    /** Returns the bisection of least weight. */
    public static Bisection of(WeightedGraph graph) {
        return of(graph, new double[graph.vertices()]);
    }

    /**
     * Returns the bisection of least cost. A vertex's preference is what it saves in part 1, compared with part 0.
     *
     * @throws InvalidInputException if there is not one finite preference for each vertex
     */
    public static Bisection of(WeightedGraph graph, double[] preferences) {
        return new Bisection(graph.simple, checked(graph, preferences), OptionalInt.empty());
    }

    static double[] checked(WeightedGraph graph, double[] preferences) {
        if (preferences.length != graph.vertices()) {
            throw new InvalidInputException(
                    "There are " + preferences.length + " preferences for " + graph.vertices() + " vertices");
        }
        Limits.checked("A preference", Doubles.largestMagnitude(preferences));
        return preferences.clone();
    }

    /** The weight between parts, less the preferences that the lowest bits of the labels meet. */
    static double cost(SimpleGraph graph, double[] preferences, int[] labels) {
        double cost = graph.cut(labels);
        for (int v = 0; v < preferences.length; v++) {
            cost -= preferences[v] * (labels[v] % 2 - 0.5);
        }
        return cost;
    }

    /** Returns it posed in a basis of balanced vectors, which holds the balance without eeᵀ in the pattern. */
    @Override
    public Problem problem() {
        return basis.problem(form);
    }

    @Override
    public Result solve(Solver solver, double effort) {
        Budget budget = new Budget(solver, effort);
        Problem problem = problem();
        Solution solution = solver.solve(problem);
        SolutionMatrix r = solution.value((MatrixVariable) problem.variables().get(0));
        // The hub's column of X is the mean of the samples that lean its way, and so the first to try.
        Deque<double[]> first = new ArrayDeque<>();
        if (balance.hasHub()) {
            first.add(IntStream.range(0, r.order())
                    .mapToDouble(k -> r.get(k, r.order() - 1))
                    .toArray());
        }
        byte[] sides = CutSearch.balanced(
                form.graph(),
                balance,
                () -> basis.expand(first.isEmpty() ? r.sample(budget.random) : first.remove()),
                budget);
        int[] labels = new int[graph.vertices()];
        Arrays.setAll(labels, v -> sides[v] == (balance.hasHub() ? 1 : -sides[0]) ? 1 : 0);
        return new Result(solution, Result.Bound.of(solution), cost(graph, preferences, labels), labels);
    }

    @Override
    public String toString() {
        return "Bisection[" + graph.vertices() + " vertices, " + graph.edges() + " edges]";
    }
}
