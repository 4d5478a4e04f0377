package org.chordwise.chordal;

import java.util.Arrays;

/**
 * Moves the root of a tree of maximal cliques to where no subtree has more than half the work. That causes no fill, and
 * lets two threads work along a chain from both its ends.
 */
final class Centring {
    private Centring() {}

    static CliqueTree of(CliqueTree tree, CliqueCost cost) {
        int cliques = tree.cliques();
        double[] subtree = new double[cliques];
        double half = tree.cost(cost) / 2;
        int centre = 0;
        for (; centre < cliques; centre++) {
            subtree[centre] += cost.of(tree.ownSize(centre), tree.separatorSize(centre));
            if (subtree[centre] > half) {
                break;
            }
            if (tree.parent(centre) >= 0) {
                subtree[tree.parent(centre)] += subtree[centre];
            }
        }
        return centre == cliques || tree.parent(centre) < 0 ? tree : rootedAt(tree, centre);
    }

    /** On the way up to the old root, each clique becomes the parent of its parent, which takes over its separator. */
    private static CliqueTree rootedAt(CliqueTree tree, int root) {
        int[] parent = new int[tree.cliques()];
        int[][] separators = new int[tree.cliques()][];
        Arrays.setAll(parent, tree::parent);
        Arrays.setAll(separators, tree::separator);
        int[] order = new int[tree.vertices()];
        int[] group = new int[tree.vertices()];
        Arrays.setAll(order, tree::vertexAt);
        Arrays.setAll(group, tree::ownerOf);
        boolean[] claimed = new boolean[tree.vertices()];
        for (int s = root, below = -1; s >= 0; below = s, s = tree.parent(s)) {
            parent[s] = below;
            separators[s] = below < 0 ? new int[0] : tree.separator(below);
            for (int place : tree.separator(s)) {
                group[place] = claimed[place] ? group[place] : s;
                claimed[place] = true;
            }
        }
        return new Grouping(order, group, parent, separators).toTree();
    }
}
