package org.chordwise.chordal;

import java.util.Arrays;

/**
 * A clique forest of a chordal graph. Vertices are renumbered by their place in the elimination order. Clique s owns
 * the contiguous places {@code first(s) .. first(s + 1)}, its supernode, and shares its separator with its parent.
 * Cliques are numbered in postorder.
 */
public final class CliqueTree {
    private final int[] order;
    private final int[] place;
    private final int[] first;
    private final int[][] separators;
    private final int[] owner;

    CliqueTree(int[] order, int[] first, int[][] separators) {
        this.order = order;
        this.first = first;
        this.separators = separators;
        place = Permutations.inverse(order);
        owner = new int[order.length];
        for (int s = 0; s < separators.length; s++) {
            Arrays.fill(owner, first[s], first[s + 1], s);
        }
    }

    /** The complete graph: one clique, in the natural order. */
    public static CliqueTree complete(int vertices) {
        return new CliqueTree(Permutations.identity(vertices), new int[] {0, vertices}, new int[1][0]);
    }

    /** The maximal cliques of the chordal extension. */
    public static CliqueTree of(EliminationTree elimination) {
        return MaximalCliques.of(elimination).toTree();
    }

    /** This tree with cliques merged wherever that lowers the cost. */
    public CliqueTree merged(CliqueCost cost) {
        return new CliqueMerging(this, cost).run();
    }

    /** This tree of maximal cliques, with its root moved to the middle of the cost. */
    CliqueTree centred(CliqueCost cost) {
        return Centring.of(this, cost);
    }

    /** The places of a separator, which must not be changed. */
    int[] separator(int clique) {
        return separators[clique];
    }

    /** A copy of them. */
    public int[] separatorPlaces(int clique) {
        return separators[clique].clone();
    }

    public int vertices() {
        return order.length;
    }

    public int cliques() {
        return separators.length;
    }

    public int vertexAt(int place) {
        return order[place];
    }

    public int placeOf(int vertex) {
        return place[vertex];
    }

    /** The clique whose supernode holds the place. */
    public int ownerOf(int place) {
        return owner[place];
    }

    public int first(int clique) {
        return first[clique];
    }

    public int ownSize(int clique) {
        return first[clique + 1] - first[clique];
    }

    public int separatorSize(int clique) {
        return separators[clique].length;
    }

    public int size(int clique) {
        return ownSize(clique) + separatorSize(clique);
    }

    /** The k-th place of the separator. They ascend, and all lie past the supernode. */
    public int separator(int clique, int k) {
        return separators[clique][k];
    }

    /** The k-th place of the clique: its supernode, then its separator. */
    public int place(int clique, int k) {
        int own = ownSize(clique);
        return k < own ? first[clique] + k : separators[clique][k - own];
    }

    /** Where a place stands among the places of the clique, or −1. */
    public int indexIn(int clique, int place) {
        if (place < first[clique + 1]) {
            return Math.max(-1, place - first[clique]);
        }
        int k = Arrays.binarySearch(separators[clique], place);
        return k < 0 ? -1 : ownSize(clique) + k;
    }

    /** Where a place of the separator stands in it, which is at an index or later. Places mostly come in runs, so that is tried first. */
    public int indexInSeparator(int clique, int place, int from) {
        int[] separator = separators[clique];
        int low = from;
        for (int high = separator.length - 1; separator[low] != place; ) {
            if (low == high) {
                throw new IllegalArgumentException("The place is not in the separator");
            }
            int middle = (low + high + 1) >>> 1;
            low = separator[middle] <= place ? middle : low;
            high = separator[middle] <= place ? high : middle - 1;
        }
        return low;
    }

    /** The parent clique, or −1 for a root. */
    public int parent(int clique) {
        return separators[clique].length == 0 ? -1 : owner[separators[clique][0]];
    }

    public int largestClique() {
        int largest = 0;
        for (int s = 0; s < cliques(); s++) {
            largest = Math.max(largest, size(s));
        }
        return largest;
    }

    /** Positions of the extension on and below the diagonal. */
    public long entries() {
        long entries = 0;
        for (int s = 0; s < cliques(); s++) {
            long own = ownSize(s);
            entries += own * (own + 1) / 2 + own * separatorSize(s);
        }
        return entries;
    }

    public double cost(CliqueCost cost) {
        double total = 0;
        for (int s = 0; s < cliques(); s++) {
            total += cost.of(ownSize(s), separatorSize(s));
        }
        return total;
    }
}
