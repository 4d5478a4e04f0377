package org.chordwise.modelling;

import java.util.LinkedHashSet;
import java.util.Set;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.modelling.internal.forms.Formulation;
import org.chordwise.spi.framed.FramedSolves;
import org.jspecify.annotations.Nullable;

/**
 * Solves one {@link Model} again and again, as cutting planes or a sweep of a parameter need. Between solves, change the model in any
 * way: add or {@linkplain Model#remove remove} conditions, {@linkplain Model#fix fix} or declare variables, or set another objective.
 * Each variable and condition starts from its own last value and multiplier, and a matrix whose pattern is unchanged keeps its
 * ordering. A session is for one thread.
 */
public final class Session {
    private final Model model;
    private final Solver solver;

    /** The last solution that was no ray. */
    private @Nullable ModelSolution last;

    Session(Model model, Solver solver) {
        this.model = model;
        this.solver = solver;
    }

    /** Solves the model as it stands now. It throws what {@link Solver#solve(Problem)} does. */
    public ModelSolution solve() {
        long began = System.nanoTime();
        Set<Condition<?>> conditions = new LinkedHashSet<>(model.conditions());
        Formulation posed = model.pose();
        Solution solution = FramedSolves.solve(
                solver,
                posed.problem(),
                posed.framing(),
                last == null ? null : last.ofStandardForm(),
                last == null ? null : posed.guess(last.point.assignment));
        ModelSolution result = new ModelSolution(
                model.scope, conditions, posed, solution, solver.cutoff(), (double) (System.nanoTime() - began) * 1e-9);
        last = solution.status().isInfeasible() || solution.iterations() == 0 ? last : result;
        return result;
    }

    @Override
    public String toString() {
        return "Session[" + model + (last == null ? ", cold]" : ", warm]");
    }
}
