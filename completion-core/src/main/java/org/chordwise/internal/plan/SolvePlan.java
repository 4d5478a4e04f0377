package org.chordwise.internal.plan;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chordwise.Plan;
import org.chordwise.internal.conversion.Conversion;
import org.chordwise.internal.cost.CostModel;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.dense.LowerPanels;
import org.chordwise.spi.algorithm.CostConstants;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * One way to solve a presolved problem.
 *
 * @param sdp the problem that the loop runs on
 * @param blocks how its blocks are held
 * @param pattern the pattern of a sparse Schur system
 * @param conversion what made that problem from the presolved one, if they differ
 * @param presolvedBlocks what becomes of each block of the presolved problem
 * @param members those that share it, or 0 if it runs on the caller alone
 */
public record SolvePlan(
        Sdp sdp,
        List<BlockPlan> blocks,
        SchurKind schur,
        @Nullable SchurPattern pattern,
        @Nullable Conversion conversion,
        List<BlockPlan> presolvedBlocks,
        int members) {
    /** The problem, its presolved copy and the tables of the loop. */
    private static final int BYTES_PER_ENTRY = 128;

    /** Repeated correctors spare about a fifth of the iterations, so together they may take this share of one. */
    private static final double CORRECTOR_SHARE = 0.2;

    private static final int MOST_REPEATS = 3;

    /** Where nothing bounds X's diagonal, the cliques' blocks differ widely in size, and a conversion takes up to twice the iterations. */
    private static final double UNBOUNDED_HANDICAP = 2;

    SolvePlan(Sdp sdp, List<BlockPlan> blocks) {
        this(sdp, blocks, SchurKind.DENSE, null, null, blocks, 0);
    }

    /** With another Schur system, on the caller alone. */
    public SolvePlan withSchur(SchurKind kind) {
        return new SolvePlan(sdp, blocks, kind, null, conversion, presolvedBlocks, 0);
    }

    SolvePlan withPattern(SchurPattern sparse) {
        return new SolvePlan(sdp, blocks, SchurKind.SPARSE, sparse, conversion, presolvedBlocks, 0);
    }

    SolvePlan sharedAmong(int count) {
        return new SolvePlan(
                sdp,
                blocks.stream().map(block -> block.among(count)).toList(),
                schur,
                pattern,
                conversion,
                presolvedBlocks,
                count);
    }

    public boolean isShared() {
        return members > 0;
    }

    /** The seconds of the arithmetic of a usual solve, on one core. See {@link Forecast} for the whole time. */
    public double seconds() {
        double start = schur == SchurKind.SPARSE ? CostConstants.REFERENCE.sparseStart() : 0;
        return start + CostConstants.REFERENCE.iterations() * handicap() * iterationSeconds();
    }

    /** Its iterations over those of a plan that converts nothing. */
    private double handicap() {
        return conversion == null
                ? 1
                : conversion.isOfBoundedDiagonal() ? BlockPlanner.CONVERSION_HANDICAP : UNBOUNDED_HANDICAP;
    }

    double iterationSeconds() {
        return systemSeconds() + blocks.stream().mapToDouble(BlockPlan::seconds).sum();
    }

    double systemSeconds() {
        double m = sdp.constraints();
        return switch (schur) {
            case DENSE -> CostModel.denseCholesky(m);
            case SPARSE -> Objects.requireNonNull(pattern).seconds();
            case ORTHOGONAL -> CostModel.orthogonalFactor(rootRows(), m) + rootSeconds();
        };
    }

    /** How often an iteration may repeat its corrector. Each time costs about a third of the blocks' own work, and a solve. */
    public int repeatedCorrectors() {
        double own = blocks.stream().mapToDouble(BlockPlan::ownSeconds).sum();

        double entries = pattern == null ? Math.pow(sdp.constraints(), 2) / 2 : (double) pattern.tree.entries();
        return (int) Math.min(
                MOST_REPEATS, CORRECTOR_SHARE * iterationSeconds() / (own / 3 + KernelCosts.ELEMENT * entries));
    }

    /** The memory of the caller, with an equal part of B. */
    public double bytes(int threads) {
        return bytes(threads, 1.0 / Math.max(1, members));
    }

    /** The memory of a member with such a part of B. Sharing a dense system takes a third more for its buffers. */
    public double bytes(int threads, double part) {
        double system = switch (schur) {
            case DENSE -> LowerPanels.bytes(sdp.constraints()) * Math.min(1, 4.0 / 3 * part);
            case SPARSE -> Objects.requireNonNull(pattern).bytes();
            case ORTHOGONAL -> Double.BYTES * rootRows() * sdp.constraints();
        };
        double scratch =
                blocks.stream().mapToDouble(BlockPlan::scratchBytes).max().orElse(0);
        return system
                + blocks.stream().mapToDouble(BlockPlan::bytes).sum()
                + threads * scratch
                + (repeatedCorrectors() == 0
                        ? 0
                        : 2.0
                                * Double.BYTES
                                * blocks.stream()
                                        .mapToDouble(block -> block.layout().size())
                                        .sum())
                + (double) BYTES_PER_ENTRY * sdp.entries();
    }

    /** The rows of B's square root. */
    private double rootRows() {
        return sdp.constraints()
                + blocks.stream().mapToDouble(block -> block.layout().size()).sum();
    }

    private double rootSeconds() {
        return IntStream.range(0, blocks.size())
                .filter(b -> blocks.get(b).isMatrix())
                .mapToObj(sdp.blocks::get)
                .mapToDouble(block -> block.parts() * KernelCosts.treeProduct(block.order, 0))
                .sum();
    }

    public boolean has(Plan.Kind kind) {
        return presolvedBlocks.stream().anyMatch(block -> block.kind() == kind);
    }

    /** The name of the method: that of the kind of its matrix blocks, or "mixed". */
    public String method() {
        List<Plan.Kind> kinds = Stream.of(Plan.Kind.DENSE, Plan.Kind.COMPLETION, Plan.Kind.CONVERSION)
                .filter(this::has)
                .toList();
        return kinds.isEmpty()
                ? "dense"
                : kinds.size() > 1 ? "mixed" : kinds.get(0).name().toLowerCase(Locale.ROOT);
    }
}
