package org.chordwise.jmh;

import java.util.Random;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.natives.SparseRows;
import org.chordwise.relaxations.internal.graph.Incidence;
import org.chordwise.relaxations.internal.graph.SimpleGraph;
import org.chordwise.testproblems.Families;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A sweep of the low-rank method, on a random graph of 5,000 vertices. */
@SuppressWarnings("NullAway.Init") // JMH calls the setup
@State(Scope.Thread)
public class Sweeps {
    private static final int ORDER = 5000;
    private static final int RANK = 24;

    @Param({"4", "40"})
    public int degree;

    private final double[] v = new Random(1).doubles(ORDER * RANK, -1, 1).toArray();
    private SparseRows couplings;

    @Setup
    public void build() {
        SimpleGraph.Builder edges = SimpleGraph.builder(ORDER);
        Families.randomGraph(ORDER, ORDER * degree / 2, 1, edges::edge);
        Incidence graph = new Incidence(edges.build());
        couplings = new SparseRows(graph.start, graph.neighbour, Doubles.scaled(-1, graph.weight));
    }

    @Benchmark
    public double sweep(Flops count) {
        count.flops += (2.0 * degree + 13) * ORDER * RANK;
        return couplings.sweep(null, v, RANK, 0, ORDER, 0.9);
    }
}
