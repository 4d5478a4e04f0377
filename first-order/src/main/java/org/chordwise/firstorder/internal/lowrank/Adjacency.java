package org.chordwise.firstorder.internal.lowrank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.chordal.Graph;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.BlockData;

/** The entries of one block's objective off its diagonal, listed from both ends. */
final class Adjacency {
    final int[] start;
    final int[] neighbour;
    final double[] value;

    Adjacency(BlockData block) {
        Entries entries = block.entries;
        int size = block.to(BlockData.OBJECTIVE);
        start = new int[block.order + 1];
        for (int e = 0; e < size; e++) {
            if (entries.row[e] != entries.column[e]) {
                start[entries.row[e] + 1]++;
                start[entries.column[e] + 1]++;
            }
        }
        for (int v = 0; v < block.order; v++) {
            start[v + 1] += start[v];
        }
        neighbour = new int[start[block.order]];
        value = new double[neighbour.length];
        int[] next = start.clone();
        for (int e = 0; e < size; e++) {
            int u = entries.row[e];
            int v = entries.column[e];
            if (u != v) {
                neighbour[next[u]] = v;
                value[next[u]++] = entries.value[e];
                neighbour[next[v]] = u;
                value[next[v]++] = entries.value[e];
            }
        }
    }

    int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }

    /** The components that have an edge, each in breadth-first order. */
    List<int[]> components() {
        List<int[]> components = new ArrayList<>();
        int[] queue = new int[start.length - 1];
        boolean[] seen = new boolean[queue.length];
        for (int root = 0; root < queue.length; root++) {
            if (!seen[root] && degree(root) > 0) {
                int end = 0;
                queue[end++] = root;
                seen[root] = true;
                for (int head = 0; head < end; head++) {
                    for (int e = start[queue[head]]; e < start[queue[head] + 1]; e++) {
                        if (!seen[neighbour[e]]) {
                            seen[neighbour[e]] = true;
                            queue[end++] = neighbour[e];
                        }
                    }
                }
                components.add(Arrays.copyOf(queue, end));
            }
        }
        return components;
    }

    /** The graph on the vertices of one component, which ascend. */
    Graph pattern(int[] vertices) {
        IntList from = new IntList();
        IntList to = new IntList();
        for (int k = 0; k < vertices.length; k++) {
            for (int e = start[vertices[k]]; e < start[vertices[k] + 1]; e++) {
                from.add(k);
                to.add(Arrays.binarySearch(vertices, neighbour[e]));
            }
        }
        return Graph.of(vertices.length, from.toArray(), to.toArray());
    }
}
