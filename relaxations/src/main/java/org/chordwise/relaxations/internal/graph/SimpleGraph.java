package org.chordwise.relaxations.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.chordwise.InvalidInputException;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.arrays.ExactSum;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.Omission;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.Limits;

/** What stands behind a user's graph: an immutable undirected graph on the vertices 0 to n − 1, with distinct weighted edges and no loops. */
public final class SimpleGraph {
    private final int vertices;
    private final int[] from;
    private final int[] to;
    private final double[] weight;
    private final IntFunction<String> names;

    private SimpleGraph(int vertices, int[] from, int[] to, double[] weight, IntFunction<String> names) {
        this.vertices = vertices;
        this.from = from;
        this.to = to;
        this.weight = weight;
        this.names = names;
    }

    public static Builder builder(int vertices) {
        return new Builder(vertices);
    }

    public int vertices() {
        return vertices;
    }

    /** The number of edges, those of weight 0 included. They are numbered in the order of their ends. */
    public int edges() {
        return from.length;
    }

    public int from(int edge) {
        return from[edge];
    }

    public int to(int edge) {
        return to[edge];
    }

    public double weight(int edge) {
        return weight[edge];
    }

    public String name(int vertex) {
        return names.apply(Objects.checkIndex(vertex, vertices));
    }

    /** The weight of the edges whose ends have different labels, rounded once. */
    public double cut(int[] labels) {
        if (labels.length < vertices) {
            throw new InvalidInputException("There must be a label for each of the " + vertices + " vertices");
        }
        ExactSum sum = new ExactSum();
        for (int e = 0; e < from.length; e++) {
            if (labels[from[e]] != labels[to[e]]) {
                sum.add(weight[e]);
            }
        }
        return sum.rounded();
    }

    /** Its vertices and edges together, which is what a pass over it costs. */
    public double size() {
        return (double) vertices + from.length;
    }

    /** The same edges with other weights, among at least as many vertices. */
    public SimpleGraph reweighted(int count, DoubleUnaryOperator change) {
        double[] changed = new double[weight.length];
        for (int e = 0; e < changed.length; e++) {
            changed[e] = change.applyAsDouble(weight[e]);
        }
        return new SimpleGraph(count, from, to, changed, Integer::toString);
    }

    /** The vertices that have an edge or a preference. */
    public BitSet needed(double... preferences) {
        BitSet needed = new BitSet();
        for (int e = 0; e < from.length; e++) {
            needed.set(from[e]);
            needed.set(to[e]);
        }
        for (int v = 0; v < preferences.length; v++) {
            if (preferences[v] != 0) {
                needed.set(v);
            }
        }
        return needed;
    }

    /** The same graph without some isolated vertices, and without names. */
    public SimpleGraph without(Omission isolated) {
        return isolated.count() == 0
                ? this
                : new SimpleGraph(
                        vertices - isolated.count(),
                        Arrays.stream(from).map(isolated::place).toArray(),
                        Arrays.stream(to).map(isolated::place).toArray(),
                        weight,
                        Integer::toString);
    }

    /** Collects a graph. It is for one thread, and may go on being changed after {@link #build}. */
    public static final class Builder {
        private final int vertices;
        private final IntList lower = new IntList();
        private final IntList higher = new IntList();
        private final DoubleList weights = new DoubleList();
        private IntFunction<String> names = Integer::toString;

        private Builder(int vertices) {
            if (vertices < 1 || vertices > Limits.TOTAL_ORDER) {
                throw new InvalidInputException(
                        "A graph has from 1 to " + Limits.TOTAL_ORDER + " vertices, not " + vertices);
            }
            this.vertices = vertices;
        }

        public Builder edge(int u, int v) {
            return edge(u, v, 1);
        }

        /** Adds an edge. The weights of a repeated edge add up, and a loop, which no cut can cross, is left out. */
        public Builder edge(int u, int v, double weight) {
            if (Math.min(u, v) < 0 || Math.max(u, v) >= vertices) {
                throw new IndexOutOfBoundsException(
                        "The edge " + u + "-" + v + " is outside a graph of " + vertices + " vertices");
            }
            Limits.checked("A weight", weight);
            if (u != v) {
                lower.add(Math.min(u, v));
                higher.add(Math.max(u, v));
                weights.add(weight);
            }
            return this;
        }

        public Builder names(IntFunction<String> names) {
            this.names = Objects.requireNonNull(names, "names");
            return this;
        }

        public SimpleGraph build() {
            long[] keys = new long[lower.size()];
            Arrays.setAll(keys, e -> Entries.position(lower.get(e), higher.get(e)));
            if (Sorting.ascendStrictly(keys)) {
                return new SimpleGraph(vertices, lower.toArray(), higher.toArray(), weights.toArray(), names);
            }
            int[] from = new int[keys.length];
            int[] to = new int[keys.length];
            double[] weight = new double[keys.length];
            int count = 0;
            int[] sorted = Sorting.order(keys);
            ExactSum repeats = new ExactSum();
            for (int at = 0; at < sorted.length; at++) {
                int e = sorted[at];
                repeats.add(weights.get(e));
                if (at + 1 == sorted.length || keys[sorted[at + 1]] != keys[e]) {
                    from[count] = lower.get(e);
                    to[count] = higher.get(e);
                    weight[count++] = repeats.rounded();
                    repeats.clear();
                }
            }
            return new SimpleGraph(
                    vertices,
                    Arrays.copyOf(from, count),
                    Arrays.copyOf(to, count),
                    Arrays.copyOf(weight, count),
                    names);
        }
    }
}
