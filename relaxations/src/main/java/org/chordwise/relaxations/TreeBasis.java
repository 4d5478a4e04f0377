package org.chordwise.relaxations;

import java.util.Arrays;
import org.chordwise.LinearForm;
import org.chordwise.MatrixVariable;
import org.chordwise.Problem;
import org.chordwise.internal.util.Sorting;
import org.chordwise.relaxations.internal.search.Balance;
import org.chordwise.relaxations.internal.search.CutForm;
import org.chordwise.relaxations.internal.search.Incidence;

/**
 * Balanced vectors as x = V r. The columns of V are the differences e_v − e_parent along a spanning tree, and last the
 * hub's unit vector with the surplus at the root. So X = V R Vᵀ is balanced for every R, and R has an interior.
 */
final class TreeBasis {
    private final Balance balance;

    /** The children of each vertex, and last the root. */
    private final Sorting.Buckets children;

    /**
     * Breadth first from vertex 0, which keeps the tree shallow and V well conditioned. Siblings hang on each other, so
     * that no vertex has many children: a vertex's constraint is a clique on them.
     */
    TreeBasis(WeightedGraph graph, Balance balance) {
        this.balance = balance;
        Incidence incidence = new Incidence(graph);
        int n = balance.counted();
        int[] parent = new int[n];
        Arrays.fill(parent, -1);
        int[] queue = new int[n];
        for (int root = 0, head = 0, end = 0, lastRoot = n; root < n; root++) {
            if (parent[root] >= 0) {
                continue;
            }
            parent[root] = lastRoot;
            lastRoot = root;
            for (queue[end++] = root; head < end; head++) {
                int above = queue[head];
                for (int v : above < graph.vertices() ? incidence.neighbours(above) : new int[0]) {
                    if (parent[v] < 0) {
                        parent[v] = above;
                        queue[end++] = v;
                        above = v;
                    }
                }
            }
        }
        children = new Sorting.Buckets(parent, n + 1);
    }

    /** Vertex v has the column v − 1, and so has the hub. */
    private void forEachInRow(int vertex, Term term) {
        if (vertex > 0) {
            term.accept(vertex - 1, 1);
        } else if (balance.surplus() != 0) {
            term.accept(balance.counted() - 1, balance.surplus());
        }
        for (int at = children.start[vertex]; vertex < balance.counted() && at < children.start[vertex + 1]; at++) {
            term.accept(children.items[at] - 1, -1);
        }
    }

    @FunctionalInterface
    private interface Term {
        void accept(int column, double coefficient);
    }

    /** The least of the negative of the form. */
    Problem problem(CutForm form) {
        WeightedGraph graph = form.graph();
        Problem.Builder model = Problem.minimize();
        MatrixVariable r = model.semidefinite(balance.vertices() - 1);
        for (int v = 0; v < balance.vertices(); v++) {
            addProduct(model.equalTo(1), 1, r, v, v);
        }
        double[] diagonal = new double[balance.vertices()];
        diagonal[diagonal.length - 1] = form.offset();
        for (int e = 0; e < graph.edges(); e++) {
            diagonal[graph.from(e)] += graph.weight(e) / 4;
            diagonal[graph.to(e)] += graph.weight(e) / 4;
            addProduct(model.objective(), graph.weight(e) / 2, r, graph.from(e), graph.to(e));
        }
        for (int v = 0; v < diagonal.length; v++) {
            addProduct(model.objective(), -diagonal[v], r, v, v);
        }
        return model.build();
    }

    /** Adds the term scale · X_uv. */
    private void addProduct(LinearForm form, double scale, MatrixVariable r, int u, int v) {
        forEachInRow(u, (i, a) -> forEachInRow(v, (j, b) -> form.add(scale * a * b, r, i, j)));
    }

    /** V r. */
    double[] expand(double[] r) {
        double[] x = new double[balance.vertices()];
        for (int v = 0; v < x.length; v++) {
            int vertex = v;
            forEachInRow(v, (column, coefficient) -> x[vertex] += coefficient * r[column]);
        }
        return x;
    }
}
