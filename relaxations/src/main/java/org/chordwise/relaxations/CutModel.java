package org.chordwise.relaxations;

import org.chordwise.LinearForm;
import org.chordwise.MatrixVariable;
import org.chordwise.Problem;
import org.chordwise.relaxations.internal.graph.SimpleGraph;
import org.chordwise.relaxations.internal.search.CutForm;

/** The part that all relaxations of cuts share: the objective, and a constant diagonal. */
final class CutModel {
    private CutModel() {}

    /** Adds X, and sign times the form as the objective, where an edge is cut by (X_uu + X_vv − 2 X_uv) / 4. */
    static MatrixVariable add(Problem.Builder model, CutForm cut, int sign, double squaredLength) {
        SimpleGraph graph = cut.graph();
        MatrixVariable x = model.semidefinite(graph.vertices());
        LinearForm objective = model.objective();
        double[] diagonal = new double[graph.vertices()];
        diagonal[0] = cut.offset();
        for (int e = 0; e < graph.edges(); e++) {
            diagonal[graph.from(e)] += graph.weight(e) / 4;
            diagonal[graph.to(e)] += graph.weight(e) / 4;
        }
        for (int v = 0, e = 0; v < diagonal.length; v++) {
            objective.add(sign * diagonal[v], x, v, v);
            for (; e < graph.edges() && graph.from(e) == v; e++) {
                objective.add(-sign * graph.weight(e) / 2, x, v, graph.to(e));
            }
        }
        for (int v = 0; v < diagonal.length; v++) {
            model.equalTo(squaredLength).add(1, x, v, v);
        }
        return x;
    }
}
