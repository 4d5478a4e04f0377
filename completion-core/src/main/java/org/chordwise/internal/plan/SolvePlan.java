package org.chordwise.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chordwise.Method;
import org.chordwise.Plan;
import org.chordwise.internal.dense.LowerPanels;
import org.chordwise.internal.model.Sdp;
import org.chordwise.internal.supernodal.SupernodalLayout;
import org.jspecify.annotations.Nullable;

/** How a presolved problem is solved. */
public record SolvePlan(Sdp sdp, List<BlockPlan> blocks, SchurKind schur) {
    /** The problem, its presolved copy and the tables of the loop. */
    private static final int BYTES_PER_ENTRY = 64;

    public static SolvePlan of(Sdp sdp, Method method) {
        Map<Integer, SupernodalLayout> squares = new HashMap<>();
        return new SolvePlan(
                sdp,
                sdp.blocks.stream()
                        .map(block -> new BlockPlanner(block, squares).plan(method))
                        .toList(),
                SchurKind.DENSE);
    }

    /** This plan with every matrix block dense, or null if one is too large for that. */
    public @Nullable SolvePlan densified() {
        boolean possible =
                sdp.blocks.stream().allMatch(block -> block.diagonal || block.order <= BlockPlanner.LARGEST_DENSE);
        return possible ? of(sdp, Method.DENSE) : null;
    }

    public SolvePlan withSchur(SchurKind kind) {
        return new SolvePlan(sdp, blocks, kind);
    }

    /** Predicted seconds of a whole solve on one core. */
    public double seconds() {
        double m = sdp.constraints();
        double system = switch (schur) {
            case DENSE -> CostModel.denseCholesky(m);
            case ORTHOGONAL -> CostModel.orthogonalFactor(rootRows(), m) + rootSeconds();
        };
        return CostModel.ITERATIONS
                * (system + blocks.stream().mapToDouble(BlockPlan::seconds).sum());
    }

    public double bytes(int threads) {
        double system = switch (schur) {
            case DENSE -> LowerPanels.bytes(sdp.constraints());
            case ORTHOGONAL -> Double.BYTES * rootRows() * sdp.constraints();
        };
        double scratch =
                blocks.stream().mapToDouble(BlockPlan::scratchBytes).max().orElse(0);
        return system
                + blocks.stream().mapToDouble(BlockPlan::bytes).sum()
                + threads * scratch
                + (double) BYTES_PER_ENTRY * sdp.entries();
    }

    /** The rows of B's square root. */
    private double rootRows() {
        return sdp.constraints()
                + blocks.stream().mapToDouble(block -> block.layout().size()).sum();
    }

    private double rootSeconds() {
        return sdp.blocks.stream()
                .mapToDouble(block -> block.diagonal ? 0 : block.parts() * CostModel.treeProduct(block.order, 0))
                .sum();
    }

    public boolean has(Plan.Kind kind) {
        return blocks.stream().anyMatch(block -> block.kind() == kind);
    }

    /** The name of the method: that of the kind of its matrix blocks, or "mixed". */
    public String method() {
        return !has(Plan.Kind.COMPLETION) ? "dense" : has(Plan.Kind.DENSE) ? "mixed" : "completion";
    }
}
