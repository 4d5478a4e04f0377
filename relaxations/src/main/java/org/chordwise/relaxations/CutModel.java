package org.chordwise.relaxations;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.chordwise.LinearForm;
import org.chordwise.MatrixVariable;
import org.chordwise.Problem;
import org.chordwise.relaxations.internal.graph.SimpleGraph;
import org.chordwise.relaxations.internal.search.CutForm;

/** The part that all relaxations of cuts share: the objective, and a constant diagonal. */
final class CutModel {
    /** A problem under construction, and its X. */
    record Begun(Problem.Builder model, MatrixVariable x) {}

    private final int sign;

    /** For each order, a problem that has only X. All that are made from it share that variable, so each one's solution can read it. */
    private final Map<Integer, Problem> declared = new ConcurrentHashMap<>();

    /** Takes 1 for a maximum, and −1 for a minimum. */
    CutModel(int sign) {
        this.sign = sign;
    }

    private Problem withMatrix(int order) {
        Problem.Builder model = sign > 0 ? Problem.maximize() : Problem.minimize();
        var unused = model.semidefinite(order);
        return model.build();
    }

    /** Sign times the form is the objective, where an edge is cut by (X_uu + X_vv − 2 X_uv) / 4. */
    Begun begin(CutForm cut, double squaredLength) {
        SimpleGraph graph = cut.graph();
        Problem start = declared.computeIfAbsent(graph.vertices(), this::withMatrix);
        Problem.Builder model = start.toBuilder();
        MatrixVariable x = (MatrixVariable) start.variables().get(0);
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
        return new Begun(model, x);
    }
}
