package org.chordwise.extended.internal.ipm;

import org.chordwise.extended.internal.wide.WideMatrix;
import org.chordwise.extended.internal.wide.WideSparse;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.BlockData;

/** One block's data in wide numbers. Its X is a column: the entries of a full matrix, column by column, or of a diagonal. */
final class WideBlock {
    final int order;
    final boolean full;

    /** Where it starts in the column of all blocks, and its length there. */
    final int first;

    final int length;

    /** The constraint of each part, ascending. */
    final int[] constraints;

    /** Where each part starts among the entries, which list both triangles. */
    final int[] start;

    final int[] row;
    final int[] column;
    final WideMatrix values;

    /** F, from this block's X to the constraints, and its transpose. */
    final WideSparse map;

    final WideSparse adjoint;

    /** Sets an entry to the value of one of the data's, in equilibrated units. */
    @FunctionalInterface
    interface Source {
        void copy(int matrix, int entry, WideMatrix target, int at);
    }

    /** Also writes F0 to its place in the column of all blocks. */
    WideBlock(BlockData data, int first, int constraintCount, Source source, WideMatrix objective) {
        this.first = first;
        order = data.order;
        full = data.coupledOrder() > 1;
        length = lengthOf(data);
        constraints = data.constraints;
        Entries entries = data.entries;
        int count = 0;
        for (int e = data.to(BlockData.OBJECTIVE); e < entries.size(); e++) {
            count += entries.row[e] == entries.column[e] ? 1 : 2;
        }
        start = new int[data.parts() + 1];
        row = new int[count];
        column = new int[count];
        values = WideMatrix.zeros(objective.words(), count, 1);
        int[] matrix = new int[count];
        int[] place = new int[count];
        for (int part = 0, at = 0; part < data.parts(); part++) {
            for (int e = data.from(part); e < data.to(part); e++) {
                for (int side = entries.row[e] == entries.column[e] ? 1 : 0; side < 2; side++, at++) {
                    row[at] = side == 0 ? entries.row[e] : entries.column[e];
                    column[at] = side == 0 ? entries.column[e] : entries.row[e];
                    matrix[at] = constraints[part];
                    place[at] = place(row[at], column[at]);
                    source.copy(constraints[part], e, values, at);
                }
            }
            start[part + 1] = at;
        }
        for (int e = 0; e < data.to(BlockData.OBJECTIVE); e++) {
            source.copy(BlockData.OBJECTIVE, e, objective, first + place(entries.row[e], entries.column[e]));
            source.copy(BlockData.OBJECTIVE, e, objective, first + place(entries.column[e], entries.row[e]));
        }
        map = new WideSparse(constraintCount, length, matrix, place, values);
        adjoint = new WideSparse(length, constraintCount, place, matrix, values);
    }

    static int lengthOf(BlockData data) {
        return data.coupledOrder() > 1 ? data.order * data.order : data.order;
    }

    /** Where an entry stands in this block's column. */
    int place(int i, int j) {
        return full ? i + j * order : i;
    }

    /** This block's column, within that of all blocks. */
    WideMatrix part(WideMatrix all) {
        return all.rows(first, length);
    }

    /** The same as a square, if the block is full. */
    WideMatrix matrix(WideMatrix all) {
        return full ? all.reshaped(first, order, order) : part(all);
    }

    /** A B, for two of this block's matrices. */
    WideMatrix product(WideMatrix a, WideMatrix b, Worker worker) {
        return full ? a.times(b, worker) : WideSparse.entrywise(a, b);
    }
}
