package org.chordwise.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.chordwise.chordal.ChordalAnalysis;
import org.chordwise.chordal.Graph;
import org.chordwise.internal.blas.Arena;
import org.chordwise.internal.blas.Vector;
import org.chordwise.internal.supernodal.Layout;
import org.chordwise.internal.supernodal.SupernodalLayout;

/** A random chordal pattern, merged at random, and random matrices on it. */
public final class RandomPattern {
    public final SupernodalLayout layout;
    public final int order;
    private final Random random;

    public RandomPattern(Random random, int order) {
        this.random = random;
        this.order = order;
        int edges = random.nextInt(3 * order);
        Graph graph = Graph.of(
                order,
                random.ints(edges, 0, order).toArray(),
                random.ints(edges, 0, order).toArray());
        double overhead = random.nextBoolean() ? 0 : random.nextInt(2000);
        layout = new SupernodalLayout(new ChordalAnalysis(graph)
                .cheapest((own, separator) -> overhead + own * Math.pow(own + separator, 2))
                .tree());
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
