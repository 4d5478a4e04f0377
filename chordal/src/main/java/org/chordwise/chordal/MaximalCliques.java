package org.chordwise.chordal;

import java.util.Arrays;

/** Finds the maximal cliques of a chordal extension from its elimination tree (Pothen and Sun). */
final class MaximalCliques {
    private MaximalCliques() {}

    static Grouping of(EliminationTree tree) {
        int n = tree.order.length;
        // A column that is a child's column less that child starts no clique: it joins the child's supernode.
        int[] group = new int[n];
        Arrays.fill(group, -1);
        int[] last = new int[n];
        int groups = 0;
        for (int v = 0; v < n; v++) {
            if (group[v] < 0) {
                group[v] = groups++;
            }
            last[group[v]] = v;
            int above = tree.parent[v];
            if (above >= 0 && tree.count[v] == tree.count[above] + 1) {
                group[above] = group[v];
            }
        }
        int[] parent = new int[groups];
        int[][] separators = new int[groups][];
        for (int g = 0; g < groups; g++) {
            int above = tree.parent[last[g]];
            parent[g] = above < 0 ? -1 : group[above];
            separators[g] = new int[tree.count[last[g]] - 1];
        }
        fillSeparators(tree, group, parent, separators);
        return new Grouping(tree.order, group, parent, separators);
    }

    /** A vertex is in the separator of every clique on the way from an earlier neighbour's up to its own. */
    private static void fillSeparators(EliminationTree tree, int[] group, int[] parent, int[][] separators) {
        Graph graph = tree.graph;
        int[] filled = new int[parent.length];
        for (int v = 0; v < group.length; v++) {
            for (int e = graph.start[tree.order[v]]; e < graph.start[tree.order[v] + 1]; e++) {
                int u = tree.place[graph.neighbours[e]];
                int g = u < v ? group[u] : group[v];
                while (g != group[v] && (filled[g] == 0 || separators[g][filled[g] - 1] != v)) {
                    separators[g][filled[g]++] = v;
                    g = parent[g];
                }
            }
        }
    }
}
