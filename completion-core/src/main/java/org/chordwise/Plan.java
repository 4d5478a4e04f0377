package org.chordwise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.internal.plan.BlockPlan;
import org.chordwise.internal.plan.CostModel;
import org.chordwise.internal.plan.Planner;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.internal.solve.Choice;
import org.chordwise.internal.solve.Settings;
import org.chordwise.internal.solve.Solve;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.spi.model.Sdp;

/** How a solver would solve a problem, and what that is predicted to cost. */
public final class Plan {
    /** How a block is held. */
    public enum Kind {
        /** Nonnegative scalars. */
        DIAGONAL,
        /** In full. */
        DENSE,
        /** On a chordal pattern, with sparse factors. */
        COMPLETION,
        /** As one dense block for each clique, with equalities on the overlaps. */
        CONVERSION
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

    /**
     * One way that was priced.
     *
     * @param method the name that its solution would report
     * @param schur "dense" or "sparse", or "none" for a first-order method
     * @param schurOrder the order of its Schur system
     * @param predictedSeconds its time, on cores of about 45 GFLOPS, or NaN for a first-order method
     * @param predictedBytes its memory, without the JVM's own
     */
    public record Candidate(
            String method, String schur, int schurOrder, double predictedSeconds, long predictedBytes) {}

    private final boolean triesLowRankFirst;
    private final Candidate chosen;
    private final List<Candidate> candidates;
    private final List<Block> blocks;
    private final List<String> warnings;

    Plan(Sdp sdp, Settings settings) {

        Method method = settings.method();
        triesLowRankFirst = Choice.mayUse(Method.LOW_RANK, sdp, settings);
        Planner planner = Choice.isFirstOrder(method) ? null : Solve.plan(sdp, settings);
        if (planner == null) {
            Choice.firstOrder(method).obstacle(method, sdp, settings).ifPresent(obstacle -> {
                throw new InvalidInputException(obstacle);
            });
            chosen = describe(method, sdp);
            candidates = List.of(chosen);
            blocks = List.of();
            warnings = List.of();
            return;
        }
        int threads = settings.threads() * settings.members();
        SolvePlan plan = planner.chosen();
        candidates = new ArrayList<>(planner.candidates().stream()
                .map(candidate -> describe(candidate, planner, threads))
                .toList());
        if (Choice.outOfReach(planner.fits(plan) ? plan.seconds() : Double.POSITIVE_INFINITY, settings)
                && (triesLowRankFirst || Choice.mayUse(Method.BUNDLE, sdp, settings))) {
            chosen = describe(triesLowRankFirst ? Method.LOW_RANK : Method.BUNDLE, sdp);
            candidates.add(chosen);
        } else {
            chosen = describe(plan, planner, threads);
        }
        blocks = plan.presolvedBlocks().stream().map(Plan::describe).toList();
        warnings = planner.advice().stream().toList();
    }

    private static Candidate describe(Method method, Sdp sdp) {
        return new Candidate(Choice.nameOf(method), "none", 0, Double.NaN, (long)
                Choice.firstOrder(method).bytes(method, sdp));
    }

    private static Candidate describe(SolvePlan plan, Planner planner, int threads) {
        return new Candidate(
                plan.method(),
                plan.schur().name().toLowerCase(Locale.ROOT),
                plan.sdp().constraints(),
                plan.seconds() / CostModel.speedUp(threads),
                (long) planner.bytes(plan));
    }

    /** The fastest way that fits in memory, or the smallest if none does. */
    public Candidate chosen() {
        return chosen;
    }

    /** Whether the low-rank method gets a share of the time before the chosen way. It mostly finishes within it. */
    public boolean triesLowRankFirst() {
        return triesLowRankFirst;
    }

    /** Every way that was priced, fastest first. */
    public List<Candidate> candidates() {
        return Collections.unmodifiableList(candidates);
    }

    /** The blocks after presolve, as the chosen way holds them. */
    public List<Block> blocks() {
        return blocks;
    }

    /** Advice, such as an optional module that would have helped. */
    public List<String> warnings() {
        return warnings;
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
}
