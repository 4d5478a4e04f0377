package org.chordwise.internal.presolve;

import org.chordwise.linalg.symmetric.Positions;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;

/** The constraints as one sparse matrix, with a row for each and a column for each position of each block. */
final class ConstraintMatrix {
    final int[] row;
    final int[] column;
    final double[] value;
    final int columns;

    ConstraintMatrix(Sdp sdp) {
        int size = 0;
        for (BlockData block : sdp.blocks) {
            size = Math.addExact(size, block.entries.size() - block.size(BlockData.OBJECTIVE));
        }
        row = new int[size];
        column = new int[size];
        value = new double[size];
        int at = 0;
        int firstColumn = 0;
        for (BlockData block : sdp.blocks) {
            Positions positions = new Positions(block.entries, block.order);
            for (int part = 0; part < block.parts(); part++) {
                for (int e = block.from(part); e < block.to(part); e++, at++) {
                    row[at] = block.constraints[part];
                    column[at] = firstColumn + positions.of[e];
                    value[at] = block.entries.value[e];
                }
            }
            firstColumn += positions.count;
        }
        columns = firstColumn;
    }
}
