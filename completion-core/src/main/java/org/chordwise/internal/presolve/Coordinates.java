package org.chordwise.internal.presolve;

import java.util.Arrays;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Sdp;

/** Numbers the independent entries of X: the lower triangle of each matrix block, and each scalar. */
final class Coordinates {
    final int[] block;
    final int[] row;
    final int[] column;

    private final Sdp sdp;
    private final int[] firstOfBlock;

    /** Takes a problem whose {@link #count} is an int. */
    Coordinates(Sdp sdp) {
        this.sdp = sdp;
        block = new int[Math.toIntExact(count(sdp))];
        row = new int[block.length];
        column = new int[block.length];
        firstOfBlock = new int[sdp.blocks.size()];
        for (int b = 0, at = 0; b < firstOfBlock.length; b++) {
            firstOfBlock[b] = at;
            BlockData data = sdp.blocks.get(b);
            for (int i = 0; i < data.order; i++) {
                for (int j = data.coupledOrder() > 1 ? 0 : i; j <= i; j++, at++) {
                    block[at] = b;
                    row[at] = i;
                    column[at] = j;
                }
            }
        }
    }

    static long count(Sdp sdp) {
        long count = 0;
        for (BlockData data : sdp.blocks) {
            count += data.order * (data.coupledOrder() + 1L) / 2;
        }
        return count;
    }

    int size() {
        return block.length;
    }

    /** Takes i ≥ j. */
    int of(int b, int i, int j) {
        return firstOfBlock[b] + (sdp.blocks.get(b).coupledOrder() > 1 ? (int) (i * (i + 1L) / 2) + j : i);
    }

    boolean isFree(int coordinate) {
        return sdp.blocks.get(block[coordinate]).cone == Cone.FREE;
    }

    /** Each constraint as the coefficients of the coordinates, which are its entries doubled off the diagonal. */
    SparseRow[] constraints() {
        IntList owners = new IntList();
        IntList coordinates = new IntList();
        DoubleList weights = new DoubleList();
        for (int b = 0; b < firstOfBlock.length; b++) {
            BlockData data = sdp.blocks.get(b);
            for (int part = 0; part < data.parts(); part++) {
                for (int e = data.from(part); e < data.to(part); e++) {
                    owners.add(data.constraints[part]);
                    coordinates.add(of(b, data.entries.row[e], data.entries.column[e]));
                    weights.add(data.entries.weight(e));
                }
            }
        }
        long[] keys = new long[owners.size()];
        Arrays.setAll(keys, e -> (long) owners.get(e) << 32 | coordinates.get(e));
        int[] sorted = Sorting.order(keys);
        SparseRow[] rows = new SparseRow[sdp.constraints()];
        for (int k = 0, from = 0, to = 0; k < rows.length; k++, from = to) {
            while (to < sorted.length && owners.get(sorted[to]) == k) {
                to++;
            }
            rows[k] = new SparseRow(new long[to - from], new double[to - from], sdp.rhs[k]);
            for (int at = from; at < to; at++) {
                rows[k].keys[at - from] = coordinates.get(sorted[at]);
                rows[k].values[at - from] = weights.get(sorted[at]);
            }
        }
        return rows;
    }

    /** Adds a matrix of one block to a vector of such coefficients. */
    void add(int b, Entries entries, int from, int to, double[] coefficients) {
        for (int e = from; e < to; e++) {
            coefficients[of(b, entries.row[e], entries.column[e])] += entries.weight(e);
        }
    }
}
