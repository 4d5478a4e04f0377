package org.chordwise.internal.blocks;

import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.RowSink;

/** One block's share of the Schur complement B_ij = Fi • (X Fj Z), for i ≥ j. Row j is the unit of work. */
public interface SchurShare {

    /** The Schur row of each part of the block's table, ascending. */
    int[] rows();

    /** The predicted seconds of the row of one part of the block's table. */
    double seconds(int part);

    /** Adds the rows of the parts {@code from .. to}, and returns the floating-point operations that it took. */
    long addRows(int from, int to, RowSink sink, Worker worker);

    /** Whether a part's matrix has √n nonzero columns or more, so that its row can be divided into slices. */
    default boolean isHeavy(int part) {
        return false;
    }

    /** The predicted seconds of all the slices of a row together. */
    default double secondsInSlices(int part) {
        return seconds(part);
    }

    /** Adds one of so many slices of a row, which sum to it. A row that is not heavy is all in its first slice. */
    default long addSlice(int part, int slice, int slices, RowSink sink, Worker worker) {
        return slice == 0 ? addRows(part, part + 1, sink, worker) : 0;
    }
}
