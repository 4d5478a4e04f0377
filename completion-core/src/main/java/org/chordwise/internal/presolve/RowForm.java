package org.chordwise.internal.presolve;

import java.util.Arrays;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.Sdp;

/** Names each position of a problem by one key, so that its constraints can be handled as sparse rows. */
final class RowForm {
    private final Sdp sdp;
    private final long[] firstKey;

    /** Takes a problem with no empty block. */
    RowForm(Sdp sdp) {
        this.sdp = sdp;
        firstKey = new long[sdp.blocks.size() + 1];
        for (int b = 0; b < sdp.blocks.size(); b++) {
            firstKey[b + 1] = firstKey[b] + (long) sdp.blocks.get(b).order * sdp.blocks.get(b).order;
        }
    }

    long key(int block, int row, int column) {
        return firstKey[block] + (long) column * sdp.blocks.get(block).order + row;
    }

    int block(long key) {
        int found = Arrays.binarySearch(firstKey, key);
        return found >= 0 ? found : -found - 2;
    }

    int row(long key) {
        return (int) ((key - firstKey[block(key)]) % sdp.blocks.get(block(key)).order);
    }

    int column(long key) {
        return (int) ((key - firstKey[block(key)]) / sdp.blocks.get(block(key)).order);
    }

    /** The constraints, and last the objective, whose right-hand side is minus its constant. */
    SparseRow[] rows() {
        int m = sdp.constraints();
        int[] size = new int[m + 1];
        sdp.blocks.forEach(block -> block.forEach((matrix, e) -> size[matrix < 0 ? m : matrix]++));
        SparseRow[] rows = new SparseRow[m + 1];
        Arrays.setAll(
                rows, k -> new SparseRow(new long[size[k]], new double[size[k]], k < m ? sdp.rhs[k] : -sdp.constant));
        Arrays.fill(size, 0);
        for (int b = 0; b < sdp.blocks.size(); b++) {
            int block = b;
            Entries entries = sdp.blocks.get(b).entries;
            sdp.blocks.get(b).forEach((matrix, e) -> {
                int k = matrix < 0 ? m : matrix;
                rows[k].keys[size[k]] = key(block, entries.row[e], entries.column[e]);
                rows[k].values[size[k]++] = entries.value[e];
            });
        }
        return rows;
    }
}
