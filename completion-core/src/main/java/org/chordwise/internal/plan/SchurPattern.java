package org.chordwise.internal.plan;

import java.util.Arrays;
import java.util.List;
import org.chordwise.chordal.ChordalAnalysis;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.chordal.Graph;
import org.chordwise.chordal.Permutations;
import org.chordwise.internal.cost.CostModel;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * The pattern of a sparse Schur complement, in the order of its elimination. Rows that meet the same blocks have the
 * same pattern, so they are ordered and stored as one group, and the analysis is of a graph far smaller than B.
 */
public final class SchurPattern {
    /** A graph of groups with more edges than this is no longer small, and B is then too full to gain much. */
    private static final double MOST_EDGES = 3e7;

    /** The constraint in each row. */
    public final int[] constraintOfRow;

    /** The first row of each group, and last the number of rows. */
    public final int[] firstRow;

    /** Group g meets the groups {@code met[metStart[g] .. metStart[g + 1])}: itself, then later ones, ascending. */
    public final int[] metStart;

    public final int[] met;

    private double entries;
    private double factorEntries;
    private double seconds;
    private double flops;

    /** The pattern of a problem, or null where B is plainly dense. */
    static @Nullable SchurPattern of(Sdp sdp, List<BlockPlan> blocks) {
        List<int[]> sets = RowGroups.coupledSets(sdp, blocks);
        if (sets.stream().anyMatch(rows -> rows.length > 0.7 * sdp.constraints())) {
            return null;
        }
        RowGroups groups = new RowGroups(sets, sdp.constraints());
        return groups.edges() > MOST_EDGES ? null : new SchurPattern(groups);
    }

    private SchurPattern(RowGroups groups) {
        Graph graph = groups.graph();
        Sorting.Buckets grouped = groups.grouped;

        CliqueTree tree = new ChordalAnalysis(graph).leastFill();
        int count = graph.vertices();
        // A group in one set alone causes no fill, so it can go first. That keeps it a supernode of its own, and the
        // factor
        // stores the unused triangle of each supernode.
        long[] keys = new long[count];
        Arrays.setAll(keys, group -> tree.placeOf(group) + (groups.setsOf[group] > 1 ? (long) count : 0));
        int[] order = Sorting.order(keys);
        int[] place = Permutations.inverse(order);
        firstRow = new int[count + 1];
        constraintOfRow = new int[grouped.items.length];
        metStart = new int[count + 1];
        met = new int[count + graph.edges()];
        for (int g = 0; g < count; g++) {
            int vertex = order[g];
            firstRow[g + 1] = firstRow[g] + grouped.size(vertex);
            System.arraycopy(grouped.items, grouped.start[vertex], constraintOfRow, firstRow[g], grouped.size(vertex));
            int end = metStart[g];
            met[end++] = g;
            entries += grouped.size(vertex) * (grouped.size(vertex) + 1.0) / 2;
            for (int k = 0; k < graph.degree(vertex); k++) {
                int neighbour = graph.neighbour(vertex, k);
                if (place[neighbour] > g) {
                    met[end++] = place[neighbour];
                    entries += (double) grouped.size(vertex) * grouped.size(neighbour);
                }
            }
            Arrays.sort(met, metStart[g], end);
            metStart[g + 1] = end;
        }
        price(tree, grouped);
    }

    private void price(CliqueTree tree, Sorting.Buckets grouped) {
        for (int s = 0; s < tree.cliques(); s++) {
            double own = 0;
            double separator = 0;
            for (int k = 0; k < tree.size(s); k++) {
                int rows = grouped.size(tree.vertexAt(tree.place(s, k)));
                own += k < tree.ownSize(s) ? rows : 0;
                separator += k < tree.ownSize(s) ? 0 : rows;
            }
            flops += own * (own * own / 3 + own * separator + separator * separator);
            factorEntries += own * (own + separator);
            seconds += CostModel.sparseSupernode(own, separator);
        }
    }

    public int groups() {
        return firstRow.length - 1;
    }

    public int size(int group) {
        return firstRow[group + 1] - firstRow[group];
    }

    /** Entries on and below the diagonal. */
    public double entries() {
        return entries;
    }

    /** The operations of one factorisation. */
    public double flops() {
        return flops;
    }

    /** One factorisation and its solves. */
    double seconds() {
        return seconds;
    }

    /** B with 64-bit indices, and its factor. */
    double bytes() {
        return 16 * entries + Double.BYTES * factorEntries + 120.0 * constraintOfRow.length;
    }
}
