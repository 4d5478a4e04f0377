package org.chordwise.internal.blocks;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.BlockData;

/**
 * One block's data, ready for the loop. Its parts are in the order of their Schur rows. Each entry has its offset in
 * the layout and its two places, and the entries of a part come star by star (see {@link Stars}).
 */
public final class ConstraintTable {
    /** The Schur row of each part, ascending. */
    public final int[] rows;

    final int order;
    final int[] start;
    final int[] part;
    final int[] centre;
    final int[] leaf;
    final int[] offset;

    /** The value, doubled off the diagonal. */
    final double[] weight;

    final FactoredParts factored;

    private final Layout layout;
    private final int[] costOffset;
    private final Entries data;

    /** Takes the Schur row of each of the problem's constraints. */
    public ConstraintTable(BlockData block, Layout layout, int[] rowOfConstraint) {
        this.layout = layout;
        order = block.order;
        data = block.entries;
        costOffset = new int[block.size(BlockData.OBJECTIVE)];
        Arrays.setAll(costOffset, e -> layout.offsetOf(data.row[e], data.column[e]));
        int size = data.size() - costOffset.length;
        rows = new int[block.parts()];
        start = new int[rows.length + 1];
        part = new int[size];
        centre = new int[size];
        leaf = new int[size];
        offset = new int[size];
        weight = new double[size];
        long[] keys = new long[rows.length];
        Arrays.setAll(keys, t -> rowOfConstraint[block.constraints[t]]);
        int[] sorted = Sorting.order(keys);
        Stars stars = new Stars(block);
        SortedMap<Integer, RankOne> factors = new TreeMap<>();
        for (int t = 0; t < rows.length; t++) {
            rows[t] = (int) keys[sorted[t]];
            start[t + 1] = start[t] + block.size(sorted[t]);
            fill(t, block.from(sorted[t]), stars.centres(sorted[t]));
            RankOne factor = RankOne.of(block, sorted[t]);
            if (factor != null) {
                factors.put(t, factor);
            }
        }
        factored = new FactoredParts(factors, layout::placeOf);
    }

    private void fill(int t, int from, int[] centres) {
        long[] keys = new long[centres.length];
        Arrays.setAll(keys, k -> layout.placeOf(centres[k]));
        int at = start[t];
        for (int k : Sorting.order(keys)) {
            int e = from + k;
            part[at] = t;
            centre[at] = (int) keys[k];
            leaf[at] = layout.placeOf(data.row[e] + data.column[e] - centres[k]);
            offset[at] = layout.offsetOf(data.row[e], data.column[e]);
            weight[at++] = data.weight(e);
        }
    }

    public int parts() {
        return rows.length;
    }

    public int entries() {
        return weight.length;
    }

    /** Where the star that starts at an entry ends. */
    int starEnd(int entry) {
        int end = entry + 1;
        while (end < start[part[entry] + 1] && centre[end] == centre[entry]) {
            end++;
        }
        return end;
    }

    int stars(int t) {
        int stars = 0;
        for (int e = start[t]; e < start[t + 1]; e = starEnd(e)) {
            stars++;
        }
        return stars;
    }

    /** The places that a range of entries touches, ascending. */
    int[] placesOf(int from, int to) {
        int[] ends = Arrays.copyOfRange(centre, from, from + 2 * (to - from));
        System.arraycopy(leaf, from, ends, to - from, to - from);
        return Sorting.distinct(ends);
    }

    /** F0 • S. */
    public double cost(Vector s) {
        double sum = 0;
        for (int e = 0; e < costOffset.length; e++) {
            sum += data.weight(e) * s.get(costOffset[e]);
        }
        return sum;
    }

    /** result[t] = Ft • S, for the parts from the first on. */
    public void apply(Vector s, int first, double[] result) {
        for (int t = first; t < rows.length; t++) {
            double sum = 0;
            for (int e = start[t], end = start[t + 1]; e < end; e++) {
                sum += weight[e] * s.get(offset[e]);
            }
            result[t] = sum;
        }
    }

    /** S += Σ z_k Fk − cost · F0, with z by Schur rows. */
    public void addCombination(double[] z, double cost, Vector s) {
        for (int t = 0; t < rows.length; t++) {
            addLower(t, z[rows[t]], s);
        }
        for (int e = 0; cost != 0 && e < costOffset.length; e++) {
            s.add(costOffset[e], -cost * data.value[e]);
        }
        layout.mirror(s);
    }

    /** Adds scale · Ft to the lower copies of S's entries. */
    void addLower(int t, double scale, Vector s) {
        for (int e = start[t], end = start[t + 1]; e < end; e++) {
            s.add(offset[e], (centre[e] == leaf[e] ? scale : 0.5 * scale) * weight[e]);
        }
    }
}
