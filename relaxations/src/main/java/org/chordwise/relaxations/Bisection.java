package org.chordwise.relaxations;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chordwise.InvalidInputException;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.Solution;
import org.chordwise.SolutionMatrix;
import org.chordwise.Solver;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.Omission;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.relaxations.internal.graph.SimpleGraph;
import org.chordwise.relaxations.internal.search.Balance;
import org.chordwise.relaxations.internal.search.Budget;
import org.chordwise.relaxations.internal.search.CutForm;
import org.chordwise.relaxations.internal.search.CutSearch;
import org.chordwise.spi.model.Limits;
import org.jspecify.annotations.Nullable;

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

    /** The basis has no method that is quick to a first bound, so it needs time for a plan and some iterations. */
    private static final double SECONDS_PER_ENTRY_OF_BASIS = 8 * SdpStage.SECONDS_PER_ENTRY;

    /** An SDP, and the way from its samples to the vertices. */
    private record Posed(Problem problem, UnaryOperator<double[]> expand) {}

    private final int vertices;
    private final Omission isolated;

    // These are without the isolated vertices that are left out.
    private final SimpleGraph graph;
    private final double[] preferences;
    private final Balance balance;
    private final CutForm form;

    /**
     * Takes how many more vertices part 1 has than part 0, or nothing for the nearest to even. An odd order then gets a
     * vertex without edges, which may join either part. The hub is in part 1.
     */
    Bisection(SimpleGraph whole, double[] given, OptionalInt wholeSurplus) {
        vertices = whole.vertices();
        int asked = wholeSurplus.orElse(0);
        isolated = Omission.ofFillers(vertices, whole.needed(given), (vertices - asked) / 2, (vertices + asked) / 2);
        graph = whole.without(isolated);
        preferences = isolated.gather(given);
        int n = graph.vertices();
        int surplus = asked - isolated.count(1) + isolated.count(0);
        boolean prefers = Doubles.largestMagnitude(preferences) > 0;
        balance = new Balance(wholeSurplus.isPresent() ? n : n + n % 2, prefers || surplus != 0, surplus);
        form = formOf(graph, preferences, balance);
    }

    /** The negative of the cost of a graph's cuts, where preferences are edges to the hub. */
    static CutForm formOf(SimpleGraph graph, double[] preferences, Balance balance) {
        if (Doubles.largestMagnitude(preferences) == 0) {
            return CutForm.of(graph, -1, balance.vertices());
        }
        // In the order of their ends, the terms need no sorting.
        CutForm.Terms terms = new CutForm.Terms(balance.vertices());
        for (int v = 0, e = 0; v < graph.vertices(); v++) {
            for (; e < graph.edges() && graph.from(e) == v; e++) {
                terms.add(v, graph.to(e), -graph.weight(e));
            }
            if (preferences[v] != 0) {
                terms.add(v, balance.counted(), -preferences[v]).constant(preferences[v] / 2);
            }
        }
        return terms.exact();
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
        return new BalancedBasis(graph, balance).problem(form, entries -> {});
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

    private Problem plainProblem(CutForm cut) {
        CutModel.Begun begun = new CutModel(-1).begin(cut, 1);
        double[] weights = new double[balance.vertices()];
        Arrays.setAll(weights, v -> v < balance.counted() ? 1 : -balance.surplus());
        begun.model().equalTo(0).addRankOne(1, begun.x(), weights);
        return begun.model().build();
    }

    @Override
    public Result solve(Solver solver, double effort) {
        return run(new Budget(solver, effort));
    }

    /** Throws {@link ProblemTooLargeException} if the solve does not fit in memory. */
    SdpStage stage(Budget budget) {
        int n = balance.vertices();
        return suitsLowRank(budget.solver.method())
                ? new SdpStage(budget, graph.size(), (double) n * n / 2, SdpStage.SECONDS_PER_ENTRY)
                : new SdpStage(budget, graph.size(), BalancedBasis.leastEntries(n), SECONDS_PER_ENTRY_OF_BASIS);
    }

    private Posed posed(CutForm cut, SdpStage stage, Method method) {
        if (suitsLowRank(method)) {
            return new Posed(plainProblem(cut), sample -> sample);
        }
        BalancedBasis basis = new BalancedBasis(graph, balance);
        return new Posed(basis.problem(cut, stage::requireRoom), basis::expand);
    }

    double trivialBound() {
        return 0.0 - form.trivialBound();
    }

    @Override
    Result run(Budget budget) {
        SdpStage stage = stage(budget);
        CutSearch search = CutSearch.balanced(form, balance, graph.vertices(), budget);
        Posed posed = stage.pose(() -> posed(search.form(), stage, budget.solver.method()));
        Solution solution = posed == null
                ? stage.unposed()
                : stage.solved(() -> forBound(stage.solver()).solve(posed.problem));
        int[] labels = labels(search.finish(posed == null ? null : samples(posed, solution, budget)));
        Result.Bound bound = posed == null
                ? Result.Bound.trivial(trivialBound())
                : Result.Bound.of(solution).orTrivial(-1, trivialBound(), solution.status());
        return new Result(solution, bound, cost(graph, preferences, labels), isolated.expand(labels), budget.seconds())
                .withMatrix(posed == null ? null : matrix(posed, solution), isolated);
    }

    /** X = V R Vᵀ, where V is what expands a sample. */
    private @Nullable Supplier<Lookup> matrix(Posed posed, Solution solution) {
        SolutionMatrix r = SdpStage.point(posed.problem, solution);
        return r == null
                ? null
                : () -> {
                    double[][] half =
                            Arrays.stream(r.toArray()).map(posed.expand).toArray(double[][]::new);
                    double[][] x = new double[graph.vertices()][];
                    Arrays.setAll(
                            x,
                            v -> posed.expand.apply(Arrays.stream(half)
                                    .mapToDouble(row -> row[v])
                                    .toArray()));
                    return (u, v) -> x[u][v];
                };
    }

    /** The labels alone. They can do without the relaxation, so one that does not fit in memory is left out. */
    int[] halves(Budget budget) {
        try {
            return run(budget).labels();
        } catch (ProblemTooLargeException e) {
            return isolated.expand(labels(
                    CutSearch.balanced(form, balance, graph.vertices(), budget).finish(null)));
        }
    }

    private @Nullable Supplier<double[]> samples(Posed posed, Solution solution, Budget budget) {
        SolutionMatrix r = SdpStage.point(posed.problem, solution);
        if (r == null) {
            return null;
        }
        // The hub's column of X is the mean of the samples that lean its way, and so the first to try.
        boolean[] hubIsDue = {balance.hasHub()};
        return () -> {
            double[] sample = hubIsDue[0]
                    ? IntStream.range(0, r.order())
                            .mapToDouble(k -> r.get(k, r.order() - 1))
                            .toArray()
                    : r.sample(budget.random);
            hubIsDue[0] = false;
            return posed.expand.apply(sample);
        };
    }

    private int[] labels(byte[] sides) {
        int[] labels = new int[graph.vertices()];
        Arrays.setAll(labels, v -> sides[v] == (balance.hasHub() ? 1 : -sides[0]) ? 1 : 0);
        return labels;
    }

    @Override
    public String toString() {
        return "Bisection[" + vertices + " vertices, " + graph.edges() + " edges]";
    }
}
