package org.chordwise.distributed;

import java.util.function.IntConsumer;
import org.chordwise.linalg.supernodal.Layout;

/** One member's contiguous range of the columns of a block's dX, and the entries of the pattern that it has a share in. */
record ColumnRange(Layout layout, int from, int to) {
    static ColumnRange of(Layout layout, int rank, int members) {
        long order = layout.order();
        return new ColumnRange(layout, (int) (order * rank / members), (int) (order * (rank + 1) / members));
    }

    void forEachOffset(IntConsumer action) {
        layout.forEachPosition((u, v, offset) -> {
            if (holds(layout.placeOf(u)) || holds(layout.placeOf(v))) {
                action.accept(offset);
            }
        });
    }

    private boolean holds(int place) {
        return place >= from && place < to;
    }
}
