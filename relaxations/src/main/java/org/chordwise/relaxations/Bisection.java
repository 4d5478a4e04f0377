package org.chordwise.relaxations;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chordwise.InvalidInputException;
import org.chordwise.MatrixVariable;
import org.chordwise.Method;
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
    /** Below this order the interior-point method takes less time than the low-rank one's code does to load. */
    private static final int SMALLEST_PLAIN = 500;

    private static final int LARGEST_PLAIN = 4000;

    /** The bytes of heap to have for each entry: twice what the problem and the verdict's copies take. */
    private static final double HEAP_PER_ENTRY = 300;

    private final SimpleGraph graph;
    private final double[] preferences;
    private final Balance balance;
    private final CutForm form;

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
        return new BalancedBasis(graph, balance).problem(form);
    }

    /**
     * Whether to solve the same relaxation with the balance as a constraint. The low-rank method is far faster on that, but it
     * has n²/2 entries. So it serves where the basis, which spreads an edge over log₂² n entries, is not much sparser.
     */
    private boolean suitsLowRank(Method method) {
        double n = balance.vertices();
        double spread = graph.edges() * Math.pow(Math.log(n) / Math.log(2), 2);
        boolean fits = n <= LARGEST_PLAIN
                && HEAP_PER_ENTRY * n * n / 2 < (double) Runtime.getRuntime().maxMemory();
        return fits
                && (method == Method.LOW_RANK
                        || method == Method.SPLITTING
                        || (method == Method.AUTO && n >= SMALLEST_PLAIN && spread > n * n / 16));
    }

    private Problem plainProblem() {
        Problem.Builder model = Problem.minimize();
        MatrixVariable x = CutModel.add(model, form, -1, 1);
        double[] weights = new double[balance.vertices()];
        Arrays.setAll(weights, v -> v < balance.counted() ? 1 : -balance.surplus());
        model.equalTo(0).addRankOne(1, x, weights);
        return model.build();
    }

    @Override
    public Result solve(Solver solver, double effort) {
        Budget budget = new Budget(solver, effort);
        BalancedBasis basis = suitsLowRank(solver.method()) ? null : new BalancedBasis(graph, balance);
        UnaryOperator<double[]> expand = basis == null ? sample -> sample : basis::expand;
        Problem problem = basis == null ? plainProblem() : basis.problem(form);
        Solution solution = forBound(solver).solve(problem);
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
                () -> expand.apply(first.isEmpty() ? r.sample(budget.random) : first.remove()),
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
