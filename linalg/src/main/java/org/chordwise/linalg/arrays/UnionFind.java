package org.chordwise.linalg.arrays;

import java.util.Arrays;
import org.chordwise.chordal.Permutations;

/** Disjoint sets of the numbers 0 to n − 1, each named by its smallest element. */
public final class UnionFind {
    private final int[] link;

    public UnionFind(int size) {
        link = Permutations.identity(size);
    }

    public int find(int element) {
        int v = element;
        while (link[v] != v) {
            link[v] = link[link[v]];
            v = link[v];
        }
        return v;
    }

    public void join(int a, int b) {
        int first = find(a);
        int second = find(b);
        link[Math.max(first, second)] = Math.min(first, second);
    }

    /** The elements of each set, under its name. */
    public Sorting.Buckets sets() {
        int[] names = new int[link.length];
        Arrays.setAll(names, this::find);
        return new Sorting.Buckets(names, names.length);
    }
}
