package org.chordwise.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.chordwise.chordal.ChordalAnalysis;
import org.chordwise.chordal.CliqueCost;
import org.chordwise.chordal.Graph;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.linalg.supernodal.SupernodalLayout;

/** A random chordal pattern, merged at random, and random matrices on it. */
public final class RandomPattern {
    public final SupernodalLayout layout;
    public final int order;
    private final Random random;

    public RandomPattern(Random random, int order) {
        this(random, graph(random, order, random.nextInt(3 * order)), withRandomOverhead(random));
    }

    public RandomPattern(Random random, Graph graph, CliqueCost cost) {
        this.random = random;
        order = graph.vertices();
        layout = new SupernodalLayout(new ChordalAnalysis(graph).cheapest(cost).tree());
    }

    public static Graph graph(Random random, int order, int edges) {
        return Graph.of(
                order,
                random.ints(edges, 0, order).toArray(),
                random.ints(edges, 0, order).toArray());
    }

    private static CliqueCost withRandomOverhead(Random random) {
        double overhead = random.nextBoolean() ? 0 : random.nextInt(2000);
        return (own, separator) -> overhead + own * Math.pow(own + separator, 2);
    }

    public double[][] symmetric() {
        double[][] a = new double[order][order];
        layout.forEachPosition((u, v, offset) -> {
            a[u][v] = random.nextGaussian();
            a[v][u] = a[u][v];
        });
        return a;
    }

    /** Positive definite by diagonal dominance. */
    public double[][] definite() {
        double[][] a = symmetric();
        for (int v = 0; v < order; v++) {
            a[v][v] = 0.1 + Arrays.stream(a[v]).map(Math::abs).sum();
        }
        return a;
    }

    public static Vector store(Layout layout, double[][] a, Vector values) {
        layout.forEachPosition((u, v, offset) -> values.set(offset, a[u][v]));
        layout.mirror(values);
        return values;
    }

    public Vector stored(double[][] a, Arena arena) {
        return store(layout, a, arena.vector(layout.size()));
    }

    /** Compares with the symmetric part of a matrix. */
    public static void assertOnPattern(Layout layout, double[][] expected, Vector actual, double tolerance) {
        layout.forEachPosition(
                (u, v, offset) -> assertEquals((expected[u][v] + expected[v][u]) / 2, actual.get(offset), tolerance));
    }
}
