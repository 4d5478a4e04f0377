package org.chordwise.chordal;

import java.util.Arrays;

/** Permutations as arrays: {@code order[k]} is the item at place k. */
public final class Permutations {
    private Permutations() {}

    public static int[] identity(int size) {
        int[] order = new int[size];
        for (int k = 0; k < size; k++) {
            order[k] = k;
        }
        return order;
    }

    /** The place of each item. */
    public static int[] inverse(int[] order) {
        int[] place = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            place[order[k]] = k;
        }
        return place;
    }

    /** The nodes of a forest, each subtree contiguous and ending in its root. A root's parent is −1. */
    static int[] postorder(int[] parent) {
        int n = parent.length;
        int[] firstChild = new int[n + 1];
        int[] sibling = new int[n];
        Arrays.fill(firstChild, -1);
        for (int v = n - 1; v >= 0; v--) {
            int above = parent[v] < 0 ? n : parent[v];
            sibling[v] = firstChild[above];
            firstChild[above] = v;
        }
        int[] order = new int[n];
        int v = n;
        for (int done = 0; done < n; done++) {
            while (firstChild[v] >= 0) {
                int child = firstChild[v];
                firstChild[v] = sibling[child];
                v = child;
            }
            order[done] = v;
            v = parent[v] < 0 ? n : parent[v];
        }
        return order;
    }
}
