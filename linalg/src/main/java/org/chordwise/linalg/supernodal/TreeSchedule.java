package org.chordwise.linalg.supernodal;

import java.util.Arrays;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Workload;

/** A clique tree divided for threads: groups of whole subtrees, and the top that joins them. */
final class TreeSchedule {
    /** Each group beyond the first needs a copy of the top for its updates. */
    private static final int MOST_GROUPS = 8;

    /** The cliques of each group, ascending. */
    final int[][] groups;

    final int[] top;
    private final boolean[] inTop;

    /** Tries a few depths for the division, and keeps the one that is predicted to finish first. */
    static TreeSchedule of(CliqueTree tree, int threads) {
        return inGroups(tree, Math.min(threads, MOST_GROUPS));
    }

    /** The same, with exactly so many groups, or none where they would not pay. */
    static TreeSchedule inGroups(CliqueTree tree, int count) {
        double[] subtree = new double[tree.cliques()];
        double total = 0;
        for (int s = 0; s < subtree.length; s++) {
            double own = KernelCosts.treeProduct(tree.ownSize(s), tree.separatorSize(s));
            total += own;
            subtree[s] += own;
            if (tree.parent(s) >= 0) {
                subtree[tree.parent(s)] += subtree[s];
            }
        }
        TreeSchedule best = new TreeSchedule(tree, subtree, 0, 0);
        // The root is in every top and shares its own products, so a gain is measured against the rest.
        double belowRoot = total - KernelCosts.treeProduct(tree.ownSize(tree.cliques() - 1), 0);

        for (double share = 1.1; count > 1 && belowRoot > 4 * KernelCosts.WORTH_SHARING && share > 0.05; share /= 2) {
            TreeSchedule candidate = new TreeSchedule(tree, subtree, share * belowRoot / count, count);
            best = candidate.seconds(tree) < best.seconds(tree) - 0.05 * belowRoot ? candidate : best;
        }
        return best;
    }

    private TreeSchedule(CliqueTree tree, double[] subtree, double largest, int count) {
        int cliques = subtree.length;
        inTop = new boolean[cliques];
        double[] rootCost = new double[cliques];
        for (int s = cliques - 1; s >= 0; s--) {
            inTop[s] = subtree[s] > largest;
            rootCost[s] = !inTop[s] && (tree.parent(s) < 0 || inTop[tree.parent(s)]) ? subtree[s] : -1;
        }
        int[] groupOf = new int[cliques];
        int[][] roots = Workload.evenGroups(rootCost, count);
        for (int group = 0; group < count; group++) {
            for (int root : roots[group]) {
                groupOf[root] = group;
            }
        }
        for (int s = cliques - 1; s >= 0; s--) {
            groupOf[s] = inTop[s] ? count : rootCost[s] >= 0 ? groupOf[s] : groupOf[tree.parent(s)];
        }
        Sorting.Buckets grouped = new Sorting.Buckets(groupOf, count + 1);
        groups = new int[count][];
        Arrays.setAll(groups, grouped::of);
        top = grouped.of(count);
    }

    /** The top of another, with a range of its groups. */
    TreeSchedule(TreeSchedule whole, int from, int to) {
        groups = Arrays.copyOfRange(whole.groups, from, to);
        top = whole.top;
        inTop = whole.inTop;
    }

    boolean inTop(int clique) {
        return inTop[clique];
    }

    private double seconds(CliqueTree tree) {
        double longest = 0;
        for (int[] group : groups) {
            longest = Math.max(longest, seconds(tree, group));
        }
        return longest + seconds(tree, top);
    }

    private static double seconds(CliqueTree tree, int[] cliques) {
        double sum = 0;
        for (int s : cliques) {
            sum += KernelCosts.treeProduct(tree.ownSize(s), tree.separatorSize(s));
        }
        return sum;
    }
}
