package org.chordwise.chordal;

import java.util.Arrays;

/**
 * Merges a clique into its parent or a sibling wherever that lowers the cost. Each round allows supernodes twice as
 * large as the last, so that like merges with like: one greedy pass would let a supernode grow until its marginal
 * cost, and not its average, matched that of a single vertex.
 */
final class CliqueMerging {
    private final CliqueTree tree;
    private final CliqueCost cost;
    private final int[] mergedInto;
    private final int[] own;
    private final int[][] separators;

    CliqueMerging(CliqueTree tree, CliqueCost cost) {
        this.tree = tree;
        this.cost = cost;
        mergedInto = Permutations.identity(tree.cliques());
        own = new int[tree.cliques()];
        separators = new int[tree.cliques()][];
        for (int s = 0; s < tree.cliques(); s++) {
            own[s] = tree.ownSize(s);
            separators[s] = new int[tree.separatorSize(s)];
            for (int k = 0; k < separators[s].length; k++) {
                separators[s][k] = tree.separator(s, k);
            }
        }
    }

    CliqueTree run() {
        int[] live = Permutations.identity(tree.cliques());
        for (long limit = 2; limit < 4L * tree.vertices(); limit *= 2) {
            mergeIntoParents(live, limit);
            live = survivors(live);
            mergeSiblings(live, limit);
            live = survivors(live);
        }
        return regrouped(live);
    }

    private void mergeIntoParents(int[] live, long limit) {
        for (int child : live) {
            int parent = parentOf(child);
            if (parent >= 0 && own[child] + own[parent] <= limit && pays(child, parent, separators[parent].length)) {
                absorb(child, parent);
            }
        }
    }

    /** Siblings are tried in the order of their separators, which brings equal and similar ones together. */
    private void mergeSiblings(int[] live, long limit) {
        long[] byParent = new long[live.length];
        for (int k = 0; k < live.length; k++) {
            byParent[k] = (long) (parentOf(live[k]) + 1) << 32 | live[k];
        }
        Arrays.sort(byParent);
        for (int from = 0, to = 0; from < live.length; from = to) {
            while (to < live.length && byParent[to] >> 32 == byParent[from] >> 32) {
                to++;
            }
            if (to - from > 1) {
                mergeFamily(bySeparator(byParent, from, to), limit);
            }
        }
    }

    private int[] bySeparator(long[] cliques, int from, int to) {
        long[] keyed = new long[to - from];
        for (int k = 0; k < keyed.length; k++) {
            int clique = (int) cliques[from + k];
            int[] separator = separators[clique];
            int magnitude = Integer.SIZE - Integer.numberOfLeadingZeros(separator.length);
            long lowest = separator.length == 0 ? 0 : separator[0] & 0x3ffffff;
            keyed[k] = ((long) magnitude << 26 | lowest) << 32 | clique;
        }
        Arrays.sort(keyed);
        int[] family = new int[keyed.length];
        for (int k = 0; k < keyed.length; k++) {
            family[k] = (int) keyed[k];
        }
        return family;
    }

    private void mergeFamily(int[] family, long limit) {
        int open = family[0];
        for (int k = 1; k < family.length; k++) {
            int next = family[k];
            if (own[open] + own[next] <= limit) {
                int[] union = union(separators[open], separators[next]);
                if (pays(open, next, union.length)) {
                    // The later clique survives, so that children still precede their parents.
                    int survivor = Math.max(open, next);
                    absorb(Math.min(open, next), survivor);
                    separators[survivor] = union;
                    next = survivor;
                }
            }
            open = next;
        }
    }

    private boolean pays(int a, int b, int mergedSeparator) {
        return cost.of(own[a] + own[b], mergedSeparator)
                < cost.of(own[a], separators[a].length) + cost.of(own[b], separators[b].length);
    }

    private void absorb(int clique, int survivor) {
        mergedInto[clique] = survivor;
        own[survivor] += own[clique];
    }

    private int parentOf(int clique) {
        return separators[clique].length == 0 ? -1 : survivorOf(tree.parent(clique));
    }

    private int survivorOf(int clique) {
        return EliminationTree.find(mergedInto, clique);
    }

    private int[] survivors(int[] cliques) {
        int count = 0;
        for (int clique : cliques) {
            if (mergedInto[clique] == clique) {
                cliques[count++] = clique;
            }
        }
        return Arrays.copyOf(cliques, count);
    }

    private static int[] union(int[] a, int[] b) {
        int[] union = new int[a.length + b.length];
        int size = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int least = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
            i += i < a.length && a[i] == least ? 1 : 0;
            j += j < b.length && b[j] == least ? 1 : 0;
            union[size++] = least;
        }
        return Arrays.copyOf(union, size);
    }

    private CliqueTree regrouped(int[] live) {
        int[] number = new int[tree.cliques()];
        for (int k = 0; k < live.length; k++) {
            number[live[k]] = k;
        }
        int[] parent = new int[live.length];
        int[][] kept = new int[live.length][];
        for (int k = 0; k < live.length; k++) {
            parent[k] = parentOf(live[k]) < 0 ? -1 : number[parentOf(live[k])];
            kept[k] = separators[live[k]];
        }
        int[] order = new int[tree.vertices()];
        int[] group = new int[tree.vertices()];
        for (int place = 0; place < order.length; place++) {
            order[place] = tree.vertexAt(place);
            group[place] = number[survivorOf(tree.ownerOf(place))];
        }
        return new Grouping(order, group, parent, kept).toTree();
    }
}
