package org.chordwise.firstorder.spi;

import java.util.Arrays;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Positions;
import org.chordwise.natives.SparseRows;
import org.chordwise.spi.model.BlockData;

/** One block of F0 − Fᵀy for a range of its parts, by rows. */
final class BlockSum {
    final SparseRows rows;

    private final BlockData block;
    private final int firstPart;
    private final int endPart;
    private final int objectiveEntries;

    // The position of each entry, the objective's first; the position in each slot of the rows; and the slots' values.
    private final Positions positions;
    private final int[] positionOfSlot;
    private final double[] values;

    BlockSum(BlockData block, int firstPart, int endPart, boolean withObjective) {
        this.block = block;
        this.firstPart = firstPart;
        this.endPart = endPart;
        objectiveEntries = withObjective ? block.to(BlockData.OBJECTIVE) : 0;
        Entries.Builder builder = new Entries.Builder();
        block.entries.forEach(0, objectiveEntries, builder);
        block.entries.forEach(block.to(firstPart - 1), block.to(endPart - 1), builder);
        Entries own = builder.build();
        positions = new Positions(own, block.order);
        IntList row = new IntList();
        IntList column = new IntList();
        IntList position = new IntList();
        boolean[] listed = new boolean[positions.count];
        for (int e = 0; e < own.size(); e++) {
            for (int copy = own.row[e] == own.column[e] ? 1 : 0; copy < 2 && !listed[positions.of[e]]; copy++) {
                row.add(copy == 0 ? own.row[e] : own.column[e]);
                column.add(copy == 0 ? own.column[e] : own.row[e]);
                position.add(positions.of[e]);
            }
            listed[positions.of[e]] = true;
        }
        Sorting.Buckets byRow = new Sorting.Buckets(row.toArray(), block.order);
        positionOfSlot = Arrays.stream(byRow.items).map(position::get).toArray();
        values = new double[positionOfSlot.length];
        rows = new SparseRows(
                byRow.start, Arrays.stream(byRow.items).map(column::get).toArray(), values);
    }

    void moveTo(double[] y) {
        double[] sums = new double[positions.count];
        int at = 0;
        for (; at < objectiveEntries; at++) {
            sums[positions.of[at]] += block.entries.value[at];
        }
        for (int part = firstPart; part < endPart; part++) {
            for (int e = block.from(part); e < block.to(part); e++) {
                sums[positions.of[at++]] -= y[block.constraints[part]] * block.entries.value[e];
            }
        }
        for (int slot = 0; slot < values.length; slot++) {
            values[slot] = sums[positionOfSlot[slot]];
        }
    }
}
