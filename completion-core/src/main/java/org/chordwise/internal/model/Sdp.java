package org.chordwise.internal.model;

import java.util.List;

/** A problem in standard form. */
public final class Sdp {
    public final List<BlockData> blocks;

    /** The right-hand sides b. */
    public final double[] rhs;

    /** Added to both objectives. */
    public final double constant;

    public Sdp(List<BlockData> blocks, double[] rhs, double constant) {
        this.blocks = List.copyOf(blocks);
        this.rhs = rhs;
        this.constant = constant;
    }

    public int constraints() {
        return rhs.length;
    }

    public long order() {
        long order = 0;
        for (BlockData block : blocks) {
            order += block.order;
        }
        return order;
    }

    public long entries() {
        long entries = 0;
        for (BlockData block : blocks) {
            entries += block.entries.size();
        }
        return entries;
    }

    /** The largest magnitude in the objective. */
    public double largestCost() {
        double largest = 0;
        for (BlockData block : blocks) {
            for (int e = 0; e < block.to(BlockData.OBJECTIVE); e++) {
                largest = Math.max(largest, Math.abs(block.entries.value[e]));
            }
        }
        return largest;
    }
}
