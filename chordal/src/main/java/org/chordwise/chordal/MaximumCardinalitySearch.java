package org.chordwise.chordal;

import java.util.Arrays;

/** Numbers vertices from the last, always taking one with the most numbered neighbours (Tarjan and Yannakakis). */
final class MaximumCardinalitySearch {
    private MaximumCardinalitySearch() {}

    static int[] order(Graph graph) {
        int n = graph.vertices();
        // order[0 .. left) holds the unnumbered vertices by ascending weight; a weight's run ends at end[weight].
        int[] order = Permutations.identity(n);
        int[] place = Permutations.identity(n);
        int[] weight = new int[n];
        int[] end = new int[n + 1];
        Arrays.fill(end, n);
        for (int left = n - 1; left > 0; left--) {
            int v = order[left];
            for (int e = graph.start[v]; e < graph.start[v + 1]; e++) {
                int u = graph.neighbours[e];
                if (place[u] < left) {
                    int last = Math.min(end[weight[u]], left) - 1;
                    end[weight[u]++] = last;
                    order[place[u]] = order[last];
                    place[order[last]] = place[u];
                    order[last] = u;
                    place[u] = last;
                }
            }
        }
        return order;
    }
}
