package org.chordwise.internal.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.chordwise.internal.cost.RowCosts;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.supernodal.DiagonalLayout;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.natives.TraceMatrices;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.RankOne;
import org.jspecify.annotations.Nullable;

/**
 * One block's data, ready for the loop. Its parts are in the order of their Schur rows. Each entry has its offset in
 * the layout and its two places, and the entries of a part come star by star (see {@link Stars}).
 */
public final class ConstraintTable {
    /** The Schur row of each part, ascending. */
    public final int[] rows;

    final int order;
    final Cone cone;
    final int[] start;
    final int[] part;
    final int[] centre;
    final int[] leaf;
    final int[] offset;

    /** The value, doubled off the diagonal. */
    final double[] weight;

    final FactoredParts factored;

    /** For a block of matrices, the shape of each part. */
    final List<RowCosts.Row> shapes = new ArrayList<>();

    private final Layout layout;
    private final int[] costOffset;
    private final Entries data;
    private @Nullable FullConstraints full;

    /** Takes the Schur row of each of the problem's constraints. */
    public ConstraintTable(BlockData block, Layout layout, int[] rowOfConstraint) {
        this.layout = layout;
        order = block.order;
        cone = block.cone;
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
            if (layout instanceof DiagonalLayout) {
                fillVector(t, block.from(sorted[t]));
                continue;
            }
            fill(t, block.from(sorted[t]), stars.centres(sorted[t]));
            RankOne factor = RankOne.of(block, sorted[t]);
            if (factor != null) {
                factors.put(t, factor);
            }
        }
        factored = new FactoredParts(factors, layout::placeOf);
        if (layout instanceof SupernodalLayout) {
            RowShapes sizes = new RowShapes(block);
            for (int t = rows.length - 1; t >= 0; t--) {
                shapes.add(sizes.before(sorted[t]));
            }
            Collections.reverse(shapes);
        }
    }

    /** Each entry of a vector is a star of its own, and they are in order already. */
    private void fillVector(int t, int from) {
        int size = start[t + 1] - start[t];
        Arrays.fill(part, start[t], start[t + 1], t);
        for (int[] places : List.of(centre, leaf, offset)) {
            System.arraycopy(data.row, from, places, start[t], size);
        }
        System.arraycopy(data.value, from, weight, start[t], size);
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

    /** For a vector block with many entries: its products go through BLAS from now on. */
    FullConstraints holdInFull(Arena arena) {
        full = new FullConstraints(this, arena);
        return full;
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
        if (full != null && first == 0) {
            full.apply(s, result);
            return;
        }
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
        if (full != null) {
            full.addCombination(z, s);
        } else {
            for (int t = 0; t < rows.length; t++) {
                addLower(t, z[rows[t]], s);
            }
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

    /** The parts as the kernel of the Schur rows reads them: by their factor, where they have one. */
    TraceMatrices forTraces() {
        double[] scale = new double[parts()];
        if (factored.part.length == 0) {
            return new TraceMatrices(order, start, centre, leaf, weight, scale);
        }
        int[] from = new int[parts() + 1];
        for (int t = 0; t < parts(); t++) {
            int r = factored.indexOf(t);
            from[t + 1] = from[t] + (r < 0 ? start[t + 1] - start[t] : factored.size(r));
        }
        int[] first = new int[from[parts()]];
        int[] second = new int[first.length];
        double[] values = new double[first.length];
        for (int t = 0; t < parts(); t++) {
            int r = factored.indexOf(t);
            int source = r < 0 ? start[t] : factored.start[r];
            System.arraycopy(r < 0 ? centre : factored.place, source, first, from[t], from[t + 1] - from[t]);
            System.arraycopy(r < 0 ? leaf : factored.place, source, second, from[t], from[t + 1] - from[t]);
            System.arraycopy(r < 0 ? weight : factored.value, source, values, from[t], from[t + 1] - from[t]);
            scale[t] = r < 0 ? 0 : factored.scale[r];
        }
        return new TraceMatrices(order, from, first, second, values, scale);
    }
}
