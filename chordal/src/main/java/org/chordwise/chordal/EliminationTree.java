package org.chordwise.chordal;

import java.util.Arrays;

/**
 * The elimination tree of an ordered graph and the column counts of its Cholesky factor. Both take time near-linear
 * in the graph, so an ordering is priced without forming its fill. Nodes are places in {@link #order}, a postorder.
 */
public final class EliminationTree {
    final Graph graph;
    final int[] order;
    final int[] place;
    final int[] parent;

    /** Entries in each column of the factor, the diagonal included. */
    final int[] count;

    public EliminationTree(Graph graph, int[] eliminationOrder) {
        this.graph = graph;
        int n = graph.vertices();
        int[] givenParent = parents(graph, eliminationOrder);
        int[] post = Permutations.postorder(givenParent);
        int[] postPlace = Permutations.inverse(post);
        order = new int[n];
        parent = new int[n];
        for (int k = 0; k < n; k++) {
            order[k] = eliminationOrder[post[k]];
            parent[k] = givenParent[post[k]] < 0 ? -1 : postPlace[givenParent[post[k]]];
        }
        place = Permutations.inverse(order);
        count = columnCounts();
    }

    /** Edges of the chordal extension that the graph lacks. */
    public long fill() {
        long entries = 0;
        for (int column : count) {
            entries += column - 1;
        }
        return entries - graph.edges();
    }

    /** Operations in a Cholesky factorisation: the sum of the squared column counts. */
    public double flops() {
        double flops = 0;
        for (int column : count) {
            flops += (double) column * column;
        }
        return flops;
    }

    private static int[] parents(Graph graph, int[] order) {
        int[] place = Permutations.inverse(order);
        int[] parent = new int[order.length];
        int[] shortcut = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            parent[k] = -1;
            shortcut[k] = k;
            for (int e = graph.start[order[k]]; e < graph.start[order[k] + 1]; e++) {
                int earlier = place[graph.neighbours[e]];
                int root = earlier < k ? find(shortcut, earlier) : k;
                if (root != k) {
                    parent[root] = k;
                    shortcut[root] = k;
                }
            }
        }
        return parent;
    }

    /**
     * Row i of the factor is the union of the tree paths from its entries up to i. Put +1 on each entry, −1 on the
     * common ancestor of each two that are consecutive in postorder, and −1 above i: a subtree then sums to 1 exactly
     * when its root is in the row (Gilbert, Ng and Peyton).
     */
    private int[] columnCounts() {
        int n = order.length;
        int[] weight = new int[n];
        int[] previous = new int[n];
        Arrays.fill(previous, -1);
        int[] unfinished = Permutations.identity(n);
        for (int j = 0; j < n; j++) {
            if (previous[j] < 0) {
                weight[j]++; // a row with only its diagonal
            }
            for (int e = graph.start[order[j]]; e < graph.start[order[j] + 1]; e++) {
                int i = place[graph.neighbours[e]];
                if (i > j) {
                    weight[j]++;
                    if (previous[i] >= 0) {
                        weight[find(unfinished, previous[i])]--;
                    }
                    previous[i] = j;
                }
            }
            if (parent[j] >= 0) {
                weight[parent[j]]--;
                unfinished[j] = parent[j];
            }
        }
        for (int j = 0; j < n; j++) {
            if (parent[j] >= 0) {
                weight[parent[j]] += weight[j];
            }
        }
        return weight;
    }

    /** The representative of v in a union-find forest, with path halving. */
    static int find(int[] link, int v) {
        while (link[v] != v) {
            link[v] = link[link[v]];
            v = link[v];
        }
        return v;
    }
}
