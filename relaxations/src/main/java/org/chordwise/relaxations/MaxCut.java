package org.chordwise.relaxations;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chordwise.InvalidInputException;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.SolutionMatrix;
import org.chordwise.Solver;
import org.chordwise.StartingPoint;
import org.chordwise.relaxations.internal.search.Budget;
import org.chordwise.relaxations.internal.search.CutForm;
import org.chordwise.relaxations.internal.search.CutSearch;
import org.jspecify.annotations.Nullable;

/**
 * Weighted max-cut, and the problems that are the same in other terms: {@link Qubo} and {@link Ising}. The relaxation
 * is Goemans and Williamson's. Vertices can be fixed, as branch and bound needs.
 */
public final class MaxCut extends Relaxation {
    private final CutForm form;
    private final int sign;
    private final int labelled;
    private final ToDoubleFunction<int[]> value;
    private final Fixings fixings;
    private final CutModel models;

    /** Takes the form of sign · value, whose first vertices are the user's. */
    private MaxCut(CutForm form, int sign, int labelled, ToDoubleFunction<int[]> value, Fixings fixings) {
        this.form = form;
        this.sign = sign;
        this.labelled = labelled;
        this.value = value;
        this.fixings = fixings;
        models = new CutModel(sign);
    }

    /**
     * Labels the vertices 0 or 1 so that the edges between the two sides weigh most. Weights may have either sign.
     *
     * @return the problem
     */
    public static MaxCut of(WeightedGraph graph) {
        int n = graph.vertices();
        return new MaxCut(CutForm.of(graph.simple, 1, n), 1, n, graph::cut, new Fixings(n));
    }

    /** A form with one more vertex than the user has variables, which is fixed to the label 0. */
    static MaxCut withReference(CutForm form, int sign, ToDoubleFunction<int[]> value) {
        int n = form.graph().vertices() - 1;
        return new MaxCut(form, sign, n, value, new Fixings(n + 1).with(n, 0));
    }

    /**
     * Returns this problem with one more vertex given its label, 0 or 1. Its relaxation is smaller by that vertex.
     *
     * @throws InvalidInputException if the label is not 0 or 1, or the vertex is fixed to the other
     * @throws IndexOutOfBoundsException if there is no such vertex
     */
    public MaxCut fix(int vertex, int label) {
        return new MaxCut(form, sign, labelled, value, fixings.with(Objects.checkIndex(vertex, labelled), label));
    }

    /** Returns whether a vertex has been given its label. */
    public boolean isFixed(int vertex) {
        return fixings.isFixed(Objects.checkIndex(vertex, labelled));
    }

    @Override
    public Problem problem() {
        return problemOf(fixings.contract(form));
    }

    private Problem problemOf(CutForm cut) {
        return models.begin(cut, 1).model().build();
    }

    @Override
    public Cut solve() {
        return solve(Solver.builder().build());
    }

    @Override
    public Cut solve(Solver solver) {
        return solve(solver, 1);
    }

    @Override
    public Cut solve(Solver solver, double effort) {
        return run(new Budget(solver, effort));
    }

    /**
     * Solves from the result of a problem on the same vertices: the parent node, or one with other weights.
     *
     * @return a bound and a cut
     * @throws InvalidInputException if the earlier result is of a problem of another size
     */
    public Cut solve(Solver solver, double effort, Cut earlier) {
        return run(new Budget(solver, effort), earlier);
    }

    @Override
    Cut run(Budget budget) {
        return run(budget, null);
    }

    private Cut run(Budget budget, @Nullable Cut earlier) {
        Fixings fixed = fixings.withIsolated(form.graph());
        int[] rows = earlier == null ? new int[0] : fixed.rowsIn(earlier.fixings);
        CutForm cut = fixed.contract(form);
        SdpStage stage = SdpStage.ofCuts(budget, cut.graph(), 1);
        CutSearch search = CutSearch.free(cut, budget);
        Problem problem = stage.pose(() -> problemOf(search.form()));
        Solution solution = problem == null
                ? stage.unposed()
                : stage.solved(() -> earlier == null || !earlier.hasPoint()
                        ? forBound(stage.solver()).solve(problem)
                        : forBound(stage.solver()).solve(problem, StartingPoint.from(earlier.solution(), rows, rows)));
        SolutionMatrix x = SdpStage.point(problem, solution);
        byte[] sides = search.finish(x == null ? null : () -> x.sample(budget.random));
        int[] labels = fixed.expand(sides, labelled);
        // The termwise bound may pass the relaxation's optimum, which is what a finished solve reports.
        double termwise = solution.status().isAnswer()
                ? Double.POSITIVE_INFINITY
                : cut.termwiseBound(fixed.row(form.graph().vertices() - 1));
        double trivial = sign * Math.min(cut.trivialBound(), termwise) + 0.0;
        Result.Bound bound = problem == null
                ? Result.Bound.trivial(trivial)
                : Result.Bound.of(solution).orTrivial(sign, trivial, solution.status());
        return new Cut(
                new Result(solution, bound, value.applyAsDouble(labels), labels, budget.seconds()), fixed, x, sides);
    }

    @Override
    public String toString() {
        return "MaxCut[" + (sign > 0 ? "maximise, " : "minimise, ") + labelled + " vertices, "
                + IntStream.range(0, labelled).filter(fixings::isFixed).count() + " fixed]";
    }
}
