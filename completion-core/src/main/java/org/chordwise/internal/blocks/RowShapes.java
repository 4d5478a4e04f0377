package org.chordwise.internal.blocks;

import org.chordwise.internal.cost.RowCosts;
import org.chordwise.linalg.symmetric.Positions;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.RankOne;

/** The sizes of a block's parts that the cost of their Schur rows depends on. */
public final class RowShapes {
    private final BlockData block;
    private final Stars stars;
    private final double positions;
    private double later;
    private double laterRead;

    public RowShapes(BlockData block) {
        this.block = block;
        stars = new Stars(block);
        positions = new Positions(block.entries, block.order).count;
    }

    /** The shape of a part whose row comes just before those that were asked for so far. */
    public RowCosts.Row before(int part) {
        RankOne rankOne = RankOne.of(block, part);
        int read = rankOne == null ? block.size(part) : rankOne.size();
        later += block.size(part);
        laterRead += read;
        int dyads = rankOne == null ? stars.count(part) : 1;
        int terms = rankOne == null ? Math.min(2 * dyads, stars.vertices(part)) : 1;
        return new RowCosts.Row(dyads, terms, read, later, laterRead, Math.min(positions, laterRead));
    }
}
