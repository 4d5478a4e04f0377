package org.chordwise.chordal;

import java.util.Arrays;

/** A band ordering: breadth first from a far end of each component, low degrees first, then reversed. */
final class ReverseCuthillMcKee {
    /** The search for a far end nearly always settles in two sweeps; the cap keeps it linear. */
    private static final int MOST_SWEEPS = 5;

    private final Graph graph;
    private final int[] queue;
    private final int[] level;
    private final long[] byDegree;

    ReverseCuthillMcKee(Graph graph) {
        this.graph = graph;
        queue = new int[graph.vertices()];
        level = new int[graph.vertices()];
        byDegree = new long[graph.vertices()];
    }

    int[] order() {
        int n = graph.vertices();
        int done = 0;
        for (int v = 0; v < n; v++) {
            if (level[v] == 0) {
                done = orderComponent(v, done);
            }
        }
        int[] reversed = new int[n];
        for (int k = 0; k < n; k++) {
            reversed[k] = queue[n - 1 - k];
        }
        return reversed;
    }

    private int orderComponent(int seed, int from) {
        int end = search(seed, from);
        for (int sweep = 1; sweep < MOST_SWEEPS; sweep++) {
            int depth = level[queue[end - 1]];
            int farthest = queue[end - 1];
            for (int k = from; k < end; k++) {
                if (level[queue[k]] == depth && graph.degree(queue[k]) < graph.degree(farthest)) {
                    farthest = queue[k];
                }
                level[queue[k]] = 0;
            }
            search(farthest, from);
            if (level[queue[end - 1]] <= depth) {
                break;
            }
        }
        return end;
    }

    /** Fills the queue from the given place with the root's component, and returns where it ends. */
    private int search(int root, int from) {
        int end = from;
        queue[end++] = root;
        level[root] = 1;
        for (int head = from; head < end; head++) {
            int v = queue[head];
            int found = 0;
            for (int e = graph.start[v]; e < graph.start[v + 1]; e++) {
                int u = graph.neighbours[e];
                if (level[u] == 0) {
                    level[u] = level[v] + 1;
                    byDegree[found++] = (long) graph.degree(u) << 32 | u;
                }
            }
            Arrays.sort(byDegree, 0, found);
            for (int k = 0; k < found; k++) {
                queue[end++] = (int) byDegree[k];
            }
        }
        return end;
    }
}
