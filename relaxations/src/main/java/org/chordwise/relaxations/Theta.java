package org.chordwise.relaxations;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.chordwise.Constraint;
import org.chordwise.LinearForm;
import org.chordwise.MatrixVariable;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.Solution;
import org.chordwise.SolutionMatrix;
import org.chordwise.Solver;
import org.chordwise.VectorVariable;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.Omission;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Abandonable;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.relaxations.internal.graph.Incidence;
import org.chordwise.relaxations.internal.graph.SimpleGraph;
import org.chordwise.relaxations.internal.search.Budget;
import org.chordwise.relaxations.internal.search.Greedy;
import org.chordwise.relaxations.internal.search.StableSearch;
import org.jspecify.annotations.Nullable;

/**
 * The Lovász number ϑ, which bounds the size of a stable set. Weights are ignored. A result's {@link Result#solution}
 * is that of whichever formulation was solved, so its objectives are not ϑ itself.
 */
public final class Theta extends Relaxation {
    /** A complement with more edges than this would take gigabytes, before any solve. */
    private static final long MOST_PAIRS = 50_000_000;

    /** The proof of the dual formulation takes about three factorisations, each of n³/3 operations. */
    private static final double PROOF_SECONDS_PER_CUBE = KernelCosts.FLOP;

    private final WeightedGraph given;
    private final boolean ofCliques;
    private final boolean nonnegative;

    /** Isolated vertices are in every largest stable set, and add nothing to a clique. The core is the rest. */
    private final Omission isolated;

    private final SimpleGraph core;

    private Theta(WeightedGraph given, boolean ofCliques, boolean nonnegative) {
        this.given = given;
        this.ofCliques = ofCliques;
        this.nonnegative = nonnegative;
        isolated = Omission.ofAll(given.vertices(), given.simple.needed(), ofCliques ? 0 : 1);
        core = given.simple.without(isolated);
    }

    /** Returns the largest set of vertices without an edge between them. */
    public static Theta stableSet(WeightedGraph graph) {
        return new Theta(graph, false, false);
    }

    /**
     * Returns the largest clique, which is a stable set of the complement.
     *
     * @throws ProblemTooLargeException if the complement has more than 50 million edges
     */
    public static Theta clique(WeightedGraph graph) {
        Theta theta = new Theta(graph, true, false);
        if (theta.edges() > MOST_PAIRS) {
            throw new ProblemTooLargeException(
                    "its complement has " + theta.edges() + " edges", 200.0 * (double) theta.edges());
        }
        return theta;
    }

    /**
     * Returns the same problem with Schrijver's bound ϑ′, which also asks that X has no negative entry. It is never above ϑ, and
     * has a constraint for every pair of vertices.
     *
     * @throws ProblemTooLargeException if there are more than 50 million pairs
     */
    public Theta nonnegative() {
        if (pairs() > MOST_PAIRS) {
            throw new ProblemTooLargeException("it has " + pairs() + " pairs of vertices", 200.0 * (double) pairs());
        }
        return new Theta(given, ofCliques, true);
    }

    private long pairs() {
        return core.vertices() * (core.vertices() - 1L) / 2;
    }

    /** Those of the graph whose stable sets are wanted. */
    private long edges() {
        return ofCliques ? pairs() - core.edges() : core.edges();
    }

    /** The graph whose stable sets are wanted, or its complement. A complement is made only when it is needed. */
    private WeightedGraph graph(boolean complement) {
        WeightedGraph own = new WeightedGraph(core);
        return complement == ofCliques ? own : own.complement();
    }

    /** Returns of the two formulations whose optimum is ϑ, the one with fewer constraints. */
    @Override
    public Problem problem() {
        Problem problem = nonnegative
                ? byAllPairs(graph(false))
                : isDense() ? byMissingEdges(graph(true)) : byEdges(graph(false), false);
        if (isolated.count(1) == 0) {
            return problem;
        }
        Problem.Builder model = problem.toBuilder();
        VectorVariable count = model.nonnegative(1);
        model.equalTo(isolated.count(1)).add(1, count, 0);
        model.objective().add(1, count, 0);
        return model.build();
    }

    /** ϑ′ = max eeᵀ • X with trace 1, and X zero on the edges and nonnegative off them. */
    private static Problem byAllPairs(WeightedGraph graph) {
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(graph.vertices());
        model.objective().addRankOne(1, x, Doubles.filled(graph.vertices(), 1));
        Constraint trace = model.equalTo(1);
        for (int u = 0, e = 0; u < graph.vertices(); u++) {
            Abandonable.checkpoint();
            trace.add(1, x, u, u);
            for (int v = u + 1; v < graph.vertices(); v++) {
                boolean isEdge = e < graph.edges() && graph.from(e) == u && graph.to(e) == v;
                (isEdge ? model.equalTo(0) : model.atLeast(0)).add(1, x, u, v);
                e += isEdge ? 1 : 0;
            }
        }
        return model.build();
    }

    private boolean isDense() {
        return core.vertices() + pairs() - edges() < edges();
    }

    /**
     * ϑ = max eeᵀ • X with trace 1 and X zero on the edges. A last row x with a unit corner keeps eeᵀ out of the
     * pattern, since X ⪰ x xᵀ. Then max eᵀx = √ϑ, with a constant trace, and without that, max 2 eᵀx − tr X = ϑ.
     */
    private static Problem byEdges(WeightedGraph graph, boolean root) {
        int n = graph.vertices();
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(n + 1);
        model.equalTo(1).add(1, x, n, n);
        LinearForm trace = root ? model.equalTo(1) : model.objective();
        for (int v = 0; v < n; v++) {
            model.objective().add(root ? 1 : 2, x, v, n);
            trace.add(root ? 1 : -1, x, v, v);
        }
        for (int e = 0; e < graph.edges(); e++) {
            model.equalTo(0).add(1, x, graph.from(e), graph.to(e));
        }
        return model.build();
    }

    /** The dual: the least t with W ⪰ 0, W_vv = t − 1, and W_uv = −1 off the edges.  */
    private static Problem byMissingEdges(WeightedGraph missing) {
        Problem.Builder model = Problem.minimize();
        MatrixVariable w = model.semidefinite(missing.vertices());
        VectorVariable t = model.nonnegative(1);
        model.objective().add(1, t, 0);
        for (int v = 0; v < missing.vertices(); v++) {
            model.equalTo(1).add(1, t, 0).add(-1, w, v, v);
        }
        for (int e = 0; e < missing.edges(); e++) {
            model.equalTo(-1).add(1, w, missing.from(e), missing.to(e));
        }
        return model.build();
    }

    @Override
    public Result solve(Solver solver, double effort) {
        return run(new Budget(solver, effort));
    }

    /** A solve of the core's relaxation, with its bound and its X. */
    private record Relaxed(
            Solution solution, Result.Bound bound, @Nullable Lookup x) {}

    @Override
    Result run(Budget budget) {
        int n = core.vertices();
        double entries = nonnegative ? 3.0 * (double) pairs() : 2.0 * n + (double) edges();
        SdpStage stage =
                new SdpStage(budget, n + (double) Math.max(edges(), core.edges()), entries, SdpStage.SECONDS_PER_ENTRY);
        Incidence own = new Incidence(core);
        int trivial = ofCliques
                ? Greedy.colours(own)
                : Arrays.stream(Greedy.cliqueCover(own)).max().orElseThrow() + 1;
        WeightedGraph graph = ofCliques ? stage.pose(() -> graph(false)) : graph(false);
        StableSearch search = !ofCliques
                ? new StableSearch(own)
                : graph == null ? null : stage.pose(() -> new StableSearch(new Incidence(graph.simple)));
        Relaxed relaxed = graph == null ? null : relaxed(graph, stage, budget.solver);
        Solution solution = relaxed == null ? stage.unposed() : relaxed.solution;
        Result.Bound bound = relaxed == null
                ? Result.Bound.trivial(trivial)
                : relaxed.bound.orTrivial(1, trivial, solution.status());
        Lookup x = relaxed == null ? null : relaxed.x;
        int[] labels = isolated.expand(
                search == null
                        ? Greedy.clique(own)
                        : search.finish(
                                x == null ? null : v -> x.get(v, v), bound.proved() ? bound.dual() : trivial, budget));
        return new Result(
                        solution,
                        bound.plus(isolated.count(1)),
                        Arrays.stream(labels).sum(),
                        labels,
                        budget.seconds())
                .withMatrix(x == null ? null : () -> x, isolated);
    }

    /** Null if there is no time for it. */
    private @Nullable Relaxed relaxed(WeightedGraph graph, SdpStage stage, Solver solver) {
        if (nonnegative) {
            Problem problem = stage.pose(() -> byAllPairs(graph));
            if (problem == null) {
                return null;
            }
            Solution solution = stage.solved(
                    () -> forBound(withCutoff(stage.solver(), cutoff -> cutoff)).solve(problem));
            return new Relaxed(solution, Result.Bound.of(solution), matrix(problem, solution));
        }
        if (isDense()
                && solver.method() != Method.BUNDLE
                && solver.method() != Method.SUBSPACE
                && solver.cutoff().isEmpty()) {
            try {
                return relaxedByMissingEdges(graph, stage);
            } catch (ProblemTooLargeException e) {
                // The other formulation is larger still, but the bundle method can take it.
                return relaxedByEdges(graph, stage);
            }
        }
        return relaxedByEdges(graph, stage);
    }

    /** Takes the way from a cutoff on the core's ϑ to one on the formulation's objective. */
    private Solver withCutoff(Solver solver, DoubleUnaryOperator ofTheta) {
        Solver.Builder builder = solver.toBuilder();
        solver.cutoff().ifPresent(cutoff -> builder.cutoff(ofTheta.applyAsDouble(cutoff - isolated.count(1))));
        return builder.build();
    }

    private static @Nullable Lookup matrix(Problem problem, Solution solution) {
        SolutionMatrix x = SdpStage.point(problem, solution);
        return x == null ? null : x::get;
    }

    private @Nullable Relaxed relaxedByEdges(WeightedGraph graph, SdpStage stage) {
        Problem problem = stage.pose(() -> byEdges(graph, true));
        if (problem == null) {
            return null;
        }
        Solution solution =
                stage.solved(() -> withCutoff(stage.solver(), cutoff -> Math.sqrt(Math.max(0, cutoff)) * (1 - 1e-15))
                        .solve(problem));
        double root = solution.primalObjective();
        return new Relaxed(
                solution,
                new Result.Bound(root * root, squaredUpward(solution.bound()), solution.boundProved()),
                matrix(problem, solution));
    }

    /** W is a dual point of the formulation by edges, with the multipliers √t/2, √t/2 and (W_uv + 1)/√t. That proves it. */
    private @Nullable Relaxed relaxedByMissingEdges(WeightedGraph graph, SdpStage stage) {
        Problem problem = stage.pose(() -> byMissingEdges(graph(true)));
        if (problem == null) {
            return null;
        }
        double proofSeconds =
                SdpStage.SECONDS_PER_ENTRY * graph.edges() + PROOF_SECONDS_PER_CUBE * Math.pow(graph.vertices(), 3);
        Solver solver = stage.solver(proofSeconds);
        Solution solution = forBound(solver).solve(problem);
        SolutionMatrix w = SdpStage.point(problem, solution);
        double root = Math.sqrt(Math.max(1, solution.primalObjective()));
        OptionalDouble tried = w == null
                ? null
                : stage.finish(() -> {
                    double[] z = new double[graph.edges() + 2];
                    Arrays.setAll(z, k -> k < 2 ? root / 2 : (w.get(graph.from(k - 2), graph.to(k - 2)) + 1) / root);
                    return solver.provedBound(byEdges(graph, true), z);
                });
        OptionalDouble proved = tried == null ? OptionalDouble.empty() : tried;
        MatrixVariable variable = (MatrixVariable) problem.variables().get(0);
        return new Relaxed(
                solution,
                new Result.Bound(solution.dualObjective(), squaredUpward(proved.orElse(root)), proved.isPresent()),
                w == null ? null : (u, v) -> solution.dualSlack(variable, u, v));
    }

    private static double squaredUpward(double root) {
        return Math.nextUp(root * root);
    }

    @Override
    public String toString() {
        return "Theta[" + (ofCliques ? "cliques of " : "stable sets of ") + given
                + (nonnegative ? ", nonnegative]" : "]");
    }
}
