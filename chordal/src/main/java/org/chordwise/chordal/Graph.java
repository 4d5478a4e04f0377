package org.chordwise.chordal;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable simple undirected graph on the vertices 0 to n − 1, with sorted neighbour lists. */
public final class Graph {
    final int[] start;
    final int[] neighbours;

    private Graph(int[] start, int[] neighbours) {
        this.start = start;
        this.neighbours = neighbours;
    }

    /** The aggregate pattern of the positions (from[k], to[k]). Loops and repeats are dropped. */
    public static Graph of(int vertices, int[] from, int[] to) {
        if (from.length != to.length) {
            throw new IllegalArgumentException("Every edge needs two ends");
        }
        // Repeats go first, since the data may hold each position many times over.
        int[] lowerStart = new int[vertices + 1];
        for (int k = 0; k < from.length; k++) {
            Objects.checkIndex(Math.max(from[k], to[k]), vertices);
            lowerStart[Objects.checkIndex(Math.min(from[k], to[k]), vertices) + 1]++;
        }
        accumulate(lowerStart);
        int[] next = Arrays.copyOf(lowerStart, vertices);
        int[] higher = new int[from.length];
        for (int k = 0; k < from.length; k++) {
            higher[next[Math.min(from[k], to[k])]++] = Math.max(from[k], to[k]);
        }
        int[] start = new int[vertices + 1];
        int[] seenBy = new int[vertices];
        for (int v = 0; v < vertices; v++) {
            next[v] = lowerStart[v];
            for (int k = lowerStart[v]; k < lowerStart[v + 1]; k++) {
                int u = higher[k];
                if (u != v && seenBy[u] != v + 1) {
                    seenBy[u] = v + 1;
                    higher[next[v]++] = u;
                    start[u + 1]++;
                    start[v + 1]++;
                }
            }
        }
        accumulate(start);
        return symmetric(start, lowerStart, next, higher);
    }

    /** Lists each edge from both ends. Two transpositions leave the lists sorted. */
    private static Graph symmetric(int[] start, int[] higherStart, int[] higherEnd, int[] higher) {
        int n = start.length - 1;
        int[] neighbours = new int[start[n]];
        int[] fill = Arrays.copyOf(start, n);
        for (int v = 0; v < n; v++) {
            for (int k = higherStart[v]; k < higherEnd[v]; k++) {
                neighbours[fill[higher[k]]++] = v;
            }
        }
        for (int u = 0; u < n; u++) {
            for (int k = start[u], end = fill[u]; k < end; k++) {
                neighbours[fill[neighbours[k]]++] = u;
            }
        }
        return new Graph(start, neighbours);
    }

    static void accumulate(int[] counts) {
        for (int k = 1; k < counts.length; k++) {
            counts[k] = Math.addExact(counts[k], counts[k - 1]);
        }
    }

    public int vertices() {
        return start.length - 1;
    }

    public int edges() {
        return neighbours.length / 2;
    }

    public int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }

    public boolean adjacent(int u, int v) {
        return Arrays.binarySearch(neighbours, start[u], start[u + 1], v) >= 0;
    }

    /** The subgraph on the given ascending vertices, renumbered from 0. */
    Graph induced(int[] kept) {
        int[] number = new int[vertices()];
        for (int k = 0; k < kept.length; k++) {
            number[kept[k]] = k + 1;
        }
        int[] keptStart = new int[kept.length + 1];
        int[] keptNeighbours = new int[neighbours.length];
        int size = 0;
        for (int k = 0; k < kept.length; k++) {
            for (int e = start[kept[k]]; e < start[kept[k] + 1]; e++) {
                if (number[neighbours[e]] > 0) {
                    keptNeighbours[size++] = number[neighbours[e]] - 1;
                }
            }
            keptStart[k + 1] = size;
        }
        return new Graph(keptStart, Arrays.copyOf(keptNeighbours, size));
    }

    /** The k-th neighbour of a vertex, in ascending order. */
    public int neighbour(int vertex, int k) {
        return neighbours[start[vertex] + Objects.checkIndex(k, degree(vertex))];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Graph graph
                && Arrays.equals(start, graph.start)
                && Arrays.equals(neighbours, graph.neighbours);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(start) + Arrays.hashCode(neighbours);
    }
}
