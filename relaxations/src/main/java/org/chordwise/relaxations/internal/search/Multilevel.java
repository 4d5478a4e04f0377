package org.chordwise.relaxations.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.relaxations.internal.graph.Incidence;
import org.chordwise.relaxations.internal.graph.SimpleGraph;

/**
 * Improves a balanced cut at every scale. Neighbours on one side are merged in random pairs, again and again, and
 * {@link Exchanges} then runs from the coarsest graph to the finest. So whole regions of a mesh change sides.
 */
final class Multilevel {
    /** Merging ends when it leaves more than this share of the vertices. */
    private static final double LEAST_SHRINKAGE = 0.85;

    /** No merged vertex holds more than this share of the graph, which keeps a rough balance within reach. */
    private static final double LARGEST_SHARE = 1.0 / 24;

    private final Balance balance;
    private final SplittableRandom random;

    Multilevel(Balance balance, SplittableRandom random) {
        this.balance = balance;
        this.random = random;
    }

    /** Another balanced cut, which is mostly no worse. */
    Sides cycle(Sides sides) {
        return improved(sides, balance.unitSizes());
    }

    private Sides improved(Sides sides, int[] sizes) {
        int[] merged = new int[sides.side.length];
        int count = match(sides, sizes, merged);
        byte[] side = sides.side.clone();
        if (count < LEAST_SHRINKAGE * sizes.length) {
            int[] coarseSizes = new int[count];
            byte[] coarseSide = new byte[count + side.length - sizes.length];
            for (int v = 0; v < side.length; v++) {
                coarseSide[merged[v]] = side[v];
                if (v < sizes.length) {
                    coarseSizes[merged[v]] += sizes[v];
                }
            }
            Incidence graph = contracted(sides.graph, merged, coarseSide.length);
            byte[] better = improved(new Sides(graph, coarseSide), coarseSizes).side;
            for (int v = 0; v < side.length; v++) {
                side[v] = better[merged[v]];
            }
        }
        Sides result = new Sides(sides.graph, side);
        Exchanges.improve(result, sizes, balance.surplus());
        return result;
    }

    /** Gives each vertex the number of its pair, and returns how many there are. A hub stays alone, and last. */
    private int match(Sides sides, int[] sizes, int[] merged) {
        Arrays.fill(merged, -1);
        int count = 0;
        for (int v : Sorting.order(random.longs(sizes.length).toArray())) {
            if (merged[v] < 0) {
                merged[partner(v, sides, sizes, merged)] = count;
                merged[v] = count++;
            }
        }
        Arrays.fill(merged, sizes.length, merged.length, count);
        return count;
    }

    /** The free neighbour that attracts the vertex most for its size, with ties broken at random, or else itself. */
    private int partner(int v, Sides sides, int[] sizes, int[] merged) {
        Incidence graph = sides.graph;
        int best = v;
        double strongest = 0;
        for (int e = graph.start[v]; e < graph.start[v + 1]; e++) {
            int u = graph.neighbour[e];
            if (u < sizes.length
                    && merged[u] < 0
                    && sides.side[u] == sides.side[v]
                    && sizes[u] + sizes[v] <= LARGEST_SHARE * balance.counted()) {
                double attraction = -graph.weight[e] / sizes[u] * random.nextDouble(1, 1.5);
                best = attraction > strongest ? u : best;
                strongest = Math.max(strongest, attraction);
            }
        }
        return best;
    }

    private static Incidence contracted(Incidence graph, int[] merged, int vertices) {
        SimpleGraph.Builder coarse = SimpleGraph.builder(vertices);
        for (int v = 0; v < merged.length; v++) {
            for (int e = graph.start[v]; e < graph.start[v + 1]; e++) {
                if (merged[v] < merged[graph.neighbour[e]]) {
                    coarse.edge(merged[v], merged[graph.neighbour[e]], graph.weight[e]);
                }
            }
        }
        return new Incidence(coarse.build());
    }
}
