package org.chordwise.firstorder;

import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;

/** Which of the two general first-order methods is tried on a problem, when the user has not chosen. */
final class Niche {
    /** Beyond this order a projection takes seconds, and the hundreds that a solve needs take longer than a thin factor does. */
    private static final int LARGEST_PROJECTED = 1200;

    /** A frame of eight vertices has fewer than so many zeros for each. */
    private static final int MOST_ZEROS = 4;

    /** So many further constraints for each vertex cost the low-rank method little of its speed. */
    private static final double FEW = 0.05;

    private Niche() {}

    /** Whether the constraints fix the diagonal, or small diagonal blocks, and are otherwise few. Counting them is enough to tell. */
    static boolean isMostlyFramed(Sdp sdp) {
        long order = 0;
        long onDiagonal = 0;
        long zeros = 0;
        for (BlockData block : sdp.blocks) {
            order += block.coupledOrder() > 1 ? block.order : 0;
            for (int part = 0; block.coupledOrder() > 1 && part < block.parts(); part++) {
                int e = block.from(part);
                boolean diagonal = block.entries.row[e] == block.entries.column[e];
                if (block.size(part) == 1 && diagonal == (sdp.rhs[block.constraints[part]] != 0)) {
                    onDiagonal += diagonal ? 1 : 0;
                    zeros += diagonal ? 0 : 1;
                }
            }
        }
        return order > 0
                && onDiagonal >= order
                && zeros <= MOST_ZEROS * order
                && (double) (sdp.constraints() - onDiagonal - zeros) <= FEW * (double) order;
    }

    static boolean suitsSplitting(Sdp sdp) {
        for (BlockData block : sdp.blocks) {
            if (block.coupledOrder() > LARGEST_PROJECTED) {
                return false;
            }
        }
        return true;
    }
}
