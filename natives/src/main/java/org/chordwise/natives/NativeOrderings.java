package org.chordwise.natives;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Fill-reducing orderings of a simple undirected graph. The neighbours of v are {@code neighbours[start[v] ..
 * start[v + 1])}, ascending. Each method returns the vertices in the order of their elimination.
 */
public final class NativeOrderings {
    // From metis.h.
    private static final int METIS_OPTIONS = 40;
    private static final int METIS_OPTION_SEED = 8;
    private static final int METIS_OK = 1;

    /** METIS keeps its random state and signal handlers in globals. An interned string is one lock per JVM. */
    private static final Object METIS_LOCK = "org.chordwise.natives.metis";

    private NativeOrderings() {}

    /** METIS's nested dissection, with a fixed seed. */
    public static int[] nestedDissection(int[] start, int[] neighbours) {
        return nestedDissection(start, neighbours, null);
    }

    /** The same, where each vertex may stand for several. */
    public static int[] nestedDissection(int[] start, int[] neighbours, int @Nullable [] weights) {
        int[] order = validatedIdentity(start, neighbours);
        if (weights != null) {
            require(
                    weights.length == order.length && Arrays.stream(weights).allMatch(weight -> weight > 0),
                    "a weight is missing or not positive");
            require(Arrays.stream(weights).asLongStream().sum() <= Integer.MAX_VALUE / 2, "the weights are too large");
        }
        if (neighbours.length == 0) {
            return order; // METIS divides by zero on a graph without edges
        }
        int[] options = new int[METIS_OPTIONS];
        int status;
        synchronized (METIS_LOCK) {
            Preset.metisDefaults(options);
            options[METIS_OPTION_SEED] = 1;
            status = Preset.metisNodeNd(
                    new int[] {order.length}, start, neighbours, weights, options, order, new int[order.length]);
        }
        if (status != METIS_OK) {
            throw new IllegalStateException("METIS failed with status " + status);
        }
        return order;
    }

    /** SuiteSparse's approximate minimum degree. */
    public static int[] minimumDegree(int[] start, int[] neighbours) {
        int[] order = validatedIdentity(start, neighbours);
        int status = neighbours.length == 0 ? 0 : Preset.amdOrder(order.length, start, neighbours, order, null, null);
        if (status < 0) {
            throw new IllegalStateException("AMD failed with status " + status);
        }
        return order;
    }

    private static int[] validatedIdentity(int[] start, int[] neighbours) {
        int n = start.length - 1;
        require(n >= 0 && start[0] == 0 && start[n] == neighbours.length, "start does not span the neighbours");
        for (int v = 0; v < n; v++) {
            require(start[v] <= start[v + 1], "start decreases");
        }
        // Visiting the vertices in ascending order meets each neighbour list in its own order.
        int[] next = Arrays.copyOf(start, n);
        int[] identity = new int[n];
        for (int v = 0; v < n; v++) {
            identity[v] = v;
            for (int k = start[v]; k < start[v + 1]; k++) {
                int u = neighbours[k];
                require(u >= 0 && u < n, "a neighbour is out of range");
                require(u != v, "a vertex has a loop");
                require(k == start[v] || neighbours[k - 1] < u, "neighbours are not strictly ascending");
                require(
                        next[u] < start[u + 1] && neighbours[next[u]++] == v,
                        "an edge is listed in one direction only");
            }
        }
        return identity;
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalArgumentException("Not a simple undirected graph: " + fault);
        }
    }
}
