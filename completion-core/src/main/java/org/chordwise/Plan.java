package org.chordwise;

import java.util.List;
import java.util.Locale;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.internal.plan.BlockPlan;
import org.chordwise.internal.plan.CostModel;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.internal.supernodal.SupernodalLayout;

/** How a solver would solve a problem, and what that is predicted to cost. */
public final class Plan {
    /** How a block is held. */
    public enum Kind {
        /** Nonnegative scalars. */
        DIAGONAL,
        /** In full. */
        DENSE,
        /** On a chordal pattern, with sparse factors. */
        COMPLETION
    }

    /**
     * One block after presolve.
     *
     * @param kind how it is held
     * @param order its order
     * @param ordering "metis", "amd", "reverse-cuthill-mckee", "perfect" for a chordal pattern, or "none"
     * @param cliques its cliques after merging
     * @param largestClique the order of the largest
     * @param entries the positions that it stores, on and below the diagonal
     */
    public record Block(Kind kind, int order, String ordering, int cliques, int largestClique, long entries) {}

    private final SolvePlan plan;
    private final int threads;

    Plan(SolvePlan plan, int threads) {
        this.plan = plan;
        this.threads = threads;
    }

    /** The name that the solution would report as its method. */
    public String method() {
        return plan.method();
    }

    /** The blocks after presolve. */
    public List<Block> blocks() {
        return plan.blocks().stream().map(Plan::describe).toList();
    }

    private static Block describe(BlockPlan block) {
        int order = block.layout().order();
        String ordering = block.ordering() == null
                ? "none"
                : block.ordering().name().toLowerCase(Locale.ROOT).replace('_', '-');
        if (block.layout() instanceof SupernodalLayout layout) {
            CliqueTree tree = layout.tree();
            return new Block(block.kind(), order, ordering, tree.cliques(), tree.largestClique(), tree.entries());
        }
        return new Block(block.kind(), order, ordering, order, 1, order);
    }

    /** The order of the Schur system: the constraints that are left after presolve. */
    public int schurOrder() {
        return plan.sdp().constraints();
    }

    /** The predicted time, on cores of about 45 GFLOPS. */
    public double predictedSeconds() {
        return plan.seconds() / CostModel.speedUp(threads);
    }

    /** The predicted memory, without the JVM's own. */
    public long predictedBytes() {
        return (long) plan.bytes(threads);
    }
}
