package org.chordwise.internal.conversion;

import org.chordwise.chordal.CliqueTree;

/**
 * The clique that each one's separator is equated with. That is its parent, or a sibling that holds the separator: a star of
 * cliques then becomes a chain, and no block gathers the constraints of all the others.
 */
public final class Partners {
    private Partners() {}

    /** The partner of each clique, which comes after it, or −1 for a root. */
    public static int[] of(CliqueTree tree) {
        int[] partners = new int[tree.cliques()];
        int[] laterChild = new int[tree.cliques()];
        for (int s = tree.cliques() - 1; s >= 0; s--) {
            int parent = tree.parent(s);
            partners[s] = parent;
            if (parent >= 0) {
                partners[s] = laterChild[parent] > 0 && holdsSeparator(tree, laterChild[parent], s)
                        ? laterChild[parent]
                        : parent;
                laterChild[parent] = s;
            }
        }
        return partners;
    }

    private static boolean holdsSeparator(CliqueTree tree, int clique, int of) {
        for (int k = 0; k < tree.separatorSize(of); k++) {
            if (tree.indexIn(clique, tree.separator(of, k)) < 0) {
                return false;
            }
        }
        return true;
    }
}
