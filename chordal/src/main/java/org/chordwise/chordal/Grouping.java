package org.chordwise.chordal;

import java.util.Arrays;

/** Vertices gathered into the supernodes of a clique forest, in any numbering. */
final class Grouping {
    private final int[] order;
    private final int[] group;
    private final int[] parent;
    private final int[][] separators;

    /**
     * Takes the vertex at each place, the supernode of each place, the parent of each supernode or −1, and the
     * separator of each supernode as places.
     */
    Grouping(int[] order, int[] group, int[] parent, int[][] separators) {
        this.order = order;
        this.group = group;
        this.parent = parent;
        this.separators = separators;
    }

    /** Renumbers so that the supernodes are contiguous and in postorder. */
    CliqueTree toTree() {
        int[] rank = Permutations.inverse(Permutations.postorder(parent));
        int[] first = new int[parent.length + 1];
        for (int g : group) {
            first[rank[g] + 1]++;
        }
        Graph.accumulate(first);
        int[] next = first.clone();
        int[] newPlace = new int[order.length];
        int[] newOrder = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            newPlace[place] = next[rank[group[place]]]++;
            newOrder[newPlace[place]] = order[place];
        }
        int[][] renumbered = new int[parent.length][];
        for (int g = 0; g < parent.length; g++) {
            int[] separator = separators[g].clone();
            for (int k = 0; k < separator.length; k++) {
                separator[k] = newPlace[separator[k]];
            }
            Arrays.sort(separator);
            renumbered[rank[g]] = separator;
        }
        return new CliqueTree(newOrder, first, renumbered);
    }
}
