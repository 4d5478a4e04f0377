package org.chordwise.internal.plan;

import org.chordwise.Plan;
import org.chordwise.chordal.Ordering;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.jspecify.annotations.Nullable;

/**
 * How one block is held, with the predicted seconds of an iteration: its own, and those of its Schur rows.
 *
 * @param expanded whether a completion block forms X and Z in full for its Schur rows
 * @param expansionSeconds the part of its rows' seconds that goes into that
 * @param panelSeconds those of its rows if it does not
 */
public record BlockPlan(
        Plan.Kind kind,
        Layout layout,
        boolean expanded,
        @Nullable Ordering ordering,
        double ownSeconds,
        double rowSeconds,
        double expansionSeconds,
        double panelSeconds) {
    /** X, Y, their directions and factors, Z, the target, and the heap copies of the best iterate. */
    static final int DENSE_COPIES = 10;

    /** Also Z's factor, the corrector's completion, and the factor of X's root clique, which is at most one copy. */
    private static final int COMPLETION_COPIES = 15;

    /** One that is not expanded. */
    BlockPlan(Plan.Kind kind, Layout layout, @Nullable Ordering ordering, double ownSeconds, double rowSeconds) {
        this(kind, layout, false, ordering, ownSeconds, rowSeconds, 0, rowSeconds);
    }

    BlockPlan unexpanded() {
        return new BlockPlan(kind, layout, ordering, ownSeconds, panelSeconds);
    }

    /** Each member of a cluster would repeat an expansion, and share only the rest. */
    BlockPlan among(int members) {
        return expanded && rowSeconds + (members - 1) * expansionSeconds > panelSeconds ? unexpanded() : this;
    }

    /** Whether the block is a matrix, and not a vector. */
    boolean isMatrix() {
        return layout instanceof SupernodalLayout;
    }

    public double seconds() {
        return ownSeconds + rowSeconds;
    }

    /** Bytes held throughout. */
    double bytes() {
        return 1000
                + (expanded ? 2.0 * Double.BYTES * layout.order() * layout.order() : 0)
                + (double) Double.BYTES
                        * layout.size()
                        * (kind == Plan.Kind.COMPLETION ? COMPLETION_COPIES : DENSE_COPIES);
    }

    /** Bytes that a thread borrows while it works on this block. */
    double scratchBytes() {
        if (!(layout instanceof SupernodalLayout supernodal)) {
            return (double) Double.BYTES * layout.size();
        }
        double clique = supernodal.tree().largestClique();
        double panels = 3.0 * BlockSizes.solvePanel(layout.order()) * layout.order();
        return Double.BYTES * Math.max(Math.max(panels, 3 * clique * clique), 2.0 * layout.size());
    }
}
