package org.chordwise.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chordwise.Method;
import org.chordwise.Plan;
import org.chordwise.internal.dense.LowerPanels;
import org.chordwise.internal.model.Sdp;
import org.chordwise.internal.supernodal.SupernodalLayout;

/** How a presolved problem is solved. */
public record SolvePlan(Sdp sdp, List<BlockPlan> blocks) {
    /** The problem, its presolved copy and the tables of the loop. */
    private static final int BYTES_PER_ENTRY = 64;

    public static SolvePlan of(Sdp sdp, Method method) {
        Map<Integer, SupernodalLayout> squares = new HashMap<>();
        return new SolvePlan(
                sdp,
                sdp.blocks.stream()
                        .map(block -> new BlockPlanner(block, squares).plan(method))
                        .toList());
    }

    /** Predicted seconds of a whole solve on one core. */
    public double seconds() {
        return CostModel.ITERATIONS
                * (CostModel.denseCholesky(sdp.constraints())
                        + blocks.stream().mapToDouble(BlockPlan::seconds).sum());
    }

    public double bytes(int threads) {
        double scratch =
                blocks.stream().mapToDouble(BlockPlan::scratchBytes).max().orElse(0);
        return LowerPanels.bytes(sdp.constraints())
                + blocks.stream().mapToDouble(BlockPlan::bytes).sum()
                + threads * scratch
                + (double) BYTES_PER_ENTRY * sdp.entries();
    }

    public boolean has(Plan.Kind kind) {
        return blocks.stream().anyMatch(block -> block.kind() == kind);
    }

    /** The name of the method: that of the kind of its matrix blocks, or "mixed". */
    public String method() {
        return !has(Plan.Kind.COMPLETION) ? "dense" : has(Plan.Kind.DENSE) ? "mixed" : "completion";
    }
}
