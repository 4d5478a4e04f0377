package org.chordwise.internal.newton;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.blocks.LowRankShare;
import org.chordwise.internal.blocks.SchurShare;
import org.chordwise.internal.plan.SchurPattern;
import org.chordwise.linalg.arrays.RankOneUpdates;

/**
 * The long terms ±a aᵀ that stay out of a sparse B. With N Nᵀ the factor of B without them, B = N (I + Σ ±p pᵀ) Nᵀ for p = N⁻¹ a.
 */
public final class DenseColumns {
    /** Each block's share of B without those terms. */
    public final List<SchurShare> sparseShares = new ArrayList<>();

    private final List<LowRankShare> omitting = new ArrayList<>();
    private final int order;
    private RankOneUpdates updates;

    public DenseColumns(List<Block> blocks, SchurPattern pattern) {
        order = pattern.constraintOfRow.length;
        updates = new RankOneUpdates(order);
        for (Block block : blocks) {
            if (pattern.hasDenseColumns() && block.schurShare() instanceof LowRankShare scalars) {
                omitting.add(scalars.withoutColumnsLongerThan(pattern.longestSparseColumn));
                sparseShares.add(omitting.get(omitting.size() - 1));
            } else {
                sparseShares.add(block.schurShare());
            }
        }
    }

    /** Takes the product with N⁻¹, for a new N. */
    public void update(UnaryOperator<double[]> forward) {
        updates = new RankOneUpdates(order);
        for (LowRankShare share : omitting) {
            share.forEachOmitted(order, (sign, column) -> updates.add(sign, forward.apply(column)));
        }
    }

    /** v = (I + Σ ±p pᵀ)⁻¹ v. */
    public void solve(double[] v) {
        updates.solve(v);
    }
}
