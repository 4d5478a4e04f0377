package org.chordwise.relaxations;

import org.chordwise.InvalidInputException;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.SolutionMatrix;
import org.chordwise.Solver;
import org.chordwise.linalg.arrays.Omission;
import org.chordwise.relaxations.internal.graph.SimpleGraph;
import org.chordwise.relaxations.internal.search.Budget;
import org.chordwise.relaxations.internal.search.CutForm;
import org.chordwise.relaxations.internal.search.LabelSearch;

/**
 * Max-k-cut: labels from 0 to k − 1, so that the edges between different labels weigh most. The relaxation is Frieze and
 * Jerrum's, with its inequalities on the edges alone, which keeps it as sparse as the graph. A result's
 * {@link Result#solution} has k/2 times its objectives.
 */
public final class MaxKCut extends Relaxation {
    private static final int MOST_PARTS = 1024;

    private final WeightedGraph graph;
    private final int parts;
    private final Omission isolated;
    private final CutForm form;
    private final CutModel models = new CutModel(1);

    private MaxKCut(WeightedGraph graph, int parts) {
        this.graph = graph;
        this.parts = parts;
        isolated = Omission.ofAll(graph.vertices(), graph.simple.needed(), 0);
        form = CutForm.of(graph.simple.without(isolated), 1, graph.vertices() - isolated.count());
    }

    /**
     * Returns the problem with at most so many parts. Weights may have either sign.
     *
     * @throws InvalidInputException if the parts are not from 2 to 1,024
     */
    public static MaxKCut of(WeightedGraph graph, int parts) {
        if (parts < 2 || parts > MOST_PARTS) {
            throw new InvalidInputException("The parts must number from 2 to " + MOST_PARTS + ", not " + parts);
        }
        return new MaxKCut(graph, parts);
    }

    /**
     * Returns it with integer constraints: X_vv = k − 1, and X_uv ≥ −1 on the edges. The labels are the corners of a simplex, which
     * meet both exactly, and a cut edge adds k/2 times its weight to the objective.
     */
    @Override
    public Problem problem() {
        return problemOf(form);
    }

    private Problem problemOf(CutForm cut) {
        CutModel.Begun begun = models.begin(cut, parts - 1);
        SimpleGraph edges = cut.graph();
        for (int e = 0; parts > 2 && e < edges.edges(); e++) {
            begun.model().atLeast(-1).add(1, begun.x(), edges.from(e), edges.to(e));
        }
        return begun.model().build();
    }

    @Override
    public Result solve(Solver solver, double effort) {
        return run(new Budget(solver, effort));
    }

    @Override
    Result run(Budget budget) {
        SdpStage stage = SdpStage.ofCuts(budget, form.graph(), parts > 2 ? 3 : 1);
        LabelSearch search = new LabelSearch(form, parts, budget);
        Problem problem = stage.pose(() -> problemOf(search.form()));
        Solver.Builder builder = stage.solver().toBuilder();
        budget.solver.cutoff().ifPresent(cutoff -> builder.cutoff(Math.nextDown(Math.nextDown(cutoff) * parts / 2)));
        Solution solution = problem == null
                ? stage.unposed()
                : stage.solved(() -> forBound(builder.build()).solve(problem));
        SolutionMatrix x = SdpStage.point(problem, solution);
        int[] labels = isolated.expand(search.finish(x == null ? null : () -> x.sample(budget.random)));
        Result.Bound bound = problem == null
                ? Result.Bound.trivial(form.trivialBound())
                : new Result.Bound(
                                2 * solution.primalObjective() / parts,
                                Math.nextUp(2 * solution.bound() / parts),
                                solution.boundProved())
                        .orTrivial(1, form.trivialBound(), solution.status());
        return new Result(solution, bound, graph.cut(labels), labels, budget.seconds())
                .withMatrix(x == null ? null : () -> (u, v) -> x.get(u, v) / (parts - 1), isolated);
    }

    @Override
    public String toString() {
        return "MaxKCut[" + parts + " parts, " + graph.vertices() + " vertices, " + graph.edges() + " edges]";
    }
}
