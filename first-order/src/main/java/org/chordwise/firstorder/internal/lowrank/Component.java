package org.chordwise.firstorder.internal.lowrank;

import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.natives.SparseRows;

/**
 * One connected part of the objective's graph, scaled so that each row of V has a length of at most 1. Its rows are
 * ordered by colour. Rows of one colour do not meet, so threads sweep them together, and any number gives the same V.
 */
final class Component {
    /** Threads share a colour in pieces of about this many entries and rows, times the width: some 30 µs. */
    private static final int PIECE = 200_000;

    final int block;

    /** The vertex of the block in each row. */
    final int[] vertices;

    /** F0 without its diagonal, over {@link #unit}. */
    final SparseRows couplings;

    /** The least length and the diagonal cost of each row in turn. */
    final double[] shells;

    /** The power of two that brings the largest coupling near 1. */
    final double unit;

    private final int[] firstOfColour;
    private final boolean allFixed;

    /** Takes the vertices in breadth-first order, and a workspace for the row of each vertex of the block. */
    Component(DiagonalBounds bounds, int block, Adjacency graph, int[] reached, int[] rowOf) {
        this.block = block;
        int n = reached.length;
        Sorting.Buckets byColour = colour(graph, reached, rowOf);
        firstOfColour = byColour.start;
        vertices = new int[n];
        int[] start = new int[n + 1];
        for (int row = 0; row < n; row++) {
            vertices[row] = reached[byColour.items[row]];
            rowOf[vertices[row]] = row;
            start[row + 1] = start[row] + graph.degree(vertices[row]);
        }
        int offset = bounds.first[block];
        int[] index = new int[start[n]];
        double[] value = new double[start[n]];
        for (int row = 0; row < n; row++) {
            int v = vertices[row];
            for (int e = graph.start[v], at = start[row]; at < start[row + 1]; e++, at++) {
                index[at] = rowOf[graph.neighbour[e]];
                value[at] = graph.value[e]
                        * Math.sqrt(bounds.most[offset + v])
                        * Math.sqrt(bounds.most[offset + graph.neighbour[e]]);
            }
        }
        unit = Math.scalb(1.0, Math.getExponent(Doubles.largestMagnitude(value)));
        couplings = new SparseRows(start, index, Doubles.scaled(1 / unit, value));
        shells = new double[2 * n];
        boolean fixed = true;
        for (int row = 0; row < n; row++) {
            int v = offset + vertices[row];
            shells[2 * row] = Math.min(1, Math.sqrt(bounds.least[v] / bounds.most[v]));
            shells[2 * row + 1] = bounds.cost[v] * bounds.most[v] / unit;
            fixed &= shells[2 * row] == 1 || shells[2 * row + 1] >= 0;
        }
        allFixed = fixed;
    }

    /** Greedy in breadth-first order, which gives a bipartite graph two colours. */
    private static Sorting.Buckets colour(Adjacency graph, int[] reached, int[] colourOf) {
        int[] colours = new int[reached.length];
        int[] takenFor = new int[reached.length + 1];
        int count = 0;
        for (int v : reached) {
            colourOf[v] = reached.length;
        }
        for (int k = 0; k < reached.length; k++) {
            for (int e = graph.start[reached[k]]; e < graph.start[reached[k] + 1]; e++) {
                takenFor[colourOf[graph.neighbour[e]]] = k + 1;
            }
            while (takenFor[colours[k]] == k + 1) {
                colours[k]++;
            }
            colourOf[reached[k]] = colours[k];
            count = Math.max(count, colours[k] + 1);
        }
        return new Sorting.Buckets(colours, count);
    }

    int order() {
        return vertices.length;
    }

    /** The work of the rows {@code from .. to}, in operations on one entry of V. */
    double work(int from, int to, int width) {
        return (width + 8.0) * (couplings.entriesBefore(to) - couplings.entriesBefore(from) + 5.0 * (to - from));
    }

    /** One sweep. Returns how far V moved. Its sum is taken in the same pieces with any number of threads. */
    double sweep(double[] v, int width, double momentum, Worker worker) {
        double[] bounded = allFixed ? null : shells;
        double moved = 0;
        for (int colour = 0; colour + 1 < firstOfColour.length; colour++) {
            int from = firstOfColour[colour];
            int size = firstOfColour[colour + 1] - from;
            int pieces = Integer.highestOneBit((int) Math.min(size, work(from, from + size, width) / PIECE));
            if (pieces <= 1) {
                // The later colours are smaller still.
                return moved + couplings.sweep(bounded, v, width, from, order(), momentum);
            }
            double[] parts = new double[pieces];
            int threads = Math.min(pieces, worker.threads());
            worker.forEach(threads, (thread, serial) -> {
                for (int k = pieces * thread / threads; k < pieces * (thread + 1) / threads; k++) {
                    parts[k] = couplings.sweep(
                            bounded,
                            v,
                            width,
                            from + (int) ((long) size * k / pieces),
                            from + (int) (size * (k + 1L) / pieces),
                            momentum);
                }
            });
            for (double part : parts) {
                moved += part;
            }
        }
        return moved;
    }
}
