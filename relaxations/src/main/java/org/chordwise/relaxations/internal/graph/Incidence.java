package org.chordwise.relaxations.internal.graph;

import java.util.Arrays;
import org.chordwise.linalg.arrays.Sorting;

/** The edges of a graph, listed from both ends. */
public final class Incidence {
    public final int[] start;
    public final int[] neighbour;
    public final double[] weight;

    public Incidence(SimpleGraph graph) {
        int[] ends = new int[2 * graph.edges()];
        Arrays.setAll(ends, end -> end % 2 == 0 ? graph.from(end / 2) : graph.to(end / 2));
        Sorting.Buckets byVertex = new Sorting.Buckets(ends, graph.vertices());
        start = byVertex.start;
        neighbour = new int[ends.length];
        weight = new double[ends.length];
        for (int at = 0; at < ends.length; at++) {
            neighbour[at] = ends[byVertex.items[at] ^ 1];
            weight[at] = graph.weight(byVertex.items[at] / 2);
        }
    }

    public int vertices() {
        return start.length - 1;
    }
}
