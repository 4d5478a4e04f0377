package org.chordwise.internal.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.internal.cost.CostModel;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.dense.LowerPanels;
import org.chordwise.linalg.supernodal.Subtrees;
import org.chordwise.spi.algorithm.CostConstants;
import org.chordwise.spi.newton.Distribution;

/** The predicted seconds of a plan on a cluster, and on its caller alone. Both take the threads to be ideal, so that they compare. */
public final class ClusterCost {
    /** An iteration's round trips: for B, for its solves and for the passes over the blocks. */
    private static final int ROUND_TRIPS = 30;

    /** The solves of an iteration, each of which waits twice for every column of tiles unless the caller has the whole factor. */
    private static final int SOLVES = 5;

    /** Factoring and inverting an iterate again, which each member does, as a part of the blocks' own work. */
    private static final double REFACTORING = 0.25;

    /** A member is given no more groups of subtrees than this, since each needs a copy of the top. */
    private static final int MOST_GROUPS = 8;

    private ClusterCost() {}

    /** Takes the relative speed of each member, which is 1 for one thread. */
    public static Subtrees subtrees(SchurPattern pattern, double[] shares) {
        double unit = Math.max(
                Math.min(1, Arrays.stream(shares).min().orElse(1)), Doubles.largestMagnitude(shares) / MOST_GROUPS);
        return new Subtrees(
                pattern.tree,
                Arrays.stream(shares)
                        .mapToInt(share -> (int) Math.max(1, Math.round(share / unit)))
                        .toArray());
    }

    static double seconds(SolvePlan plan, int ownThreads, Distribution.Capacity capacity) {
        double threads = Math.min(ownThreads, capacity.threads());
        if (!plan.isShared()) {
            return plan.seconds() / threads;
        }
        double all = capacity.threads();
        double own = plan.blocks().stream().mapToDouble(BlockPlan::ownSeconds).sum();
        double largest =
                plan.blocks().stream().mapToDouble(BlockPlan::ownSeconds).max().orElse(0);
        double rows = plan.blocks().stream().mapToDouble(BlockPlan::rowSeconds).sum();
        double expansions =
                plan.blocks().stream().mapToDouble(BlockPlan::expansionSeconds).sum();
        double iterate = 2.0
                * Double.BYTES
                * plan.blocks().stream()
                        .mapToDouble(block -> block.layout().packedSize())
                        .sum();
        double iteration = Math.max(largest / threads, own / all)
                + (REFACTORING * own + expansions) / threads
                + (rows - expansions) / all
                + (plan.pattern() == null
                        ? Math.min(denseOnTeam(plan, capacity), denseOnCaller(plan, threads, capacity))
                        : sparse(plan.pattern(), plan.members(), threads, capacity))
                + iterate * plan.members() / capacity.bytesPerSecond()
                + ROUND_TRIPS * capacity.roundTrip();
        // Each member reads the problem and plans it again.
        CostConstants constants = CostConstants.REFERENCE;
        double start = constants.sparseStart()
                + constants.forecast().entry() * (double) plan.sdp().entries();
        return start + plan.seconds() * iteration / plan.iterationSeconds();
    }

    /** Whether a dense B is so small, or the network so slow, that the team's factor would wait longer for its tiles than it saves. */
    public static boolean callerFactorsSooner(SolvePlan plan, int ownThreads, Distribution.Capacity capacity) {
        return denseOnCaller(plan, Math.min(ownThreads, capacity.threads()), capacity) < denseOnTeam(plan, capacity);
    }

    /** The caller receives the rows that the others compute. */
    private static double denseOnCaller(SolvePlan plan, double threads, Distribution.Capacity capacity) {
        double bytes = LowerPanels.bytes(plan.sdp().constraints()) * (1 - 1.0 / plan.members());
        return plan.members() <= Distribution.Room.MOST_MEMBERS_FOR_WHOLE
                ? plan.systemSeconds() / threads + bytes / capacity.bytesPerSecond()
                : Double.POSITIVE_INFINITY;
    }

    /** A member receives the part of the factor that its row and its column of the grid need. */
    private static double denseOnTeam(SolvePlan plan, Distribution.Capacity capacity) {
        int m = plan.sdp().constraints();
        boolean whole = plan.members() <= Distribution.Room.MOST_MEMBERS_FOR_WHOLE;
        double bytes = LowerPanels.bytes(m) * (whole ? 1 : 2 / Math.sqrt(plan.members()));
        double tiles = Math.max(4.0 * plan.members(), (double) m / BlockSizes.SINGLE_PANEL);
        return plan.systemSeconds() / capacity.threads()
                + bytes / capacity.bytesPerSecond()
                + tiles * (whole ? 1 : 1 + 2 * SOLVES) * capacity.roundTrip();
    }

    /** The caller receives every member's terms of the top, and factors it alone. */
    private static double sparse(SchurPattern pattern, int members, double threads, Distribution.Capacity capacity) {
        Subtrees subtrees = subtrees(pattern, Doubles.filled(members, 1));
        CliqueTree tree = pattern.tree;
        int[] top = subtrees.cliquesOf(Subtrees.TOP);
        double ofTop = secondsOf(top, tree);
        double longest = IntStream.range(0, members)
                .mapToDouble(rank -> secondsOf(subtrees.cliquesOf(rank), tree))
                .max()
                .orElse(0);
        double numbers = Arrays.stream(top)
                                .mapToDouble(s -> (double) tree.ownSize(s) * tree.size(s))
                                .sum()
                        * (members - 1)
                + 4.0 * SOLVES * tree.vertices();
        return ofTop / threads
                + longest * members / capacity.threads()
                + Double.BYTES * numbers / capacity.bytesPerSecond();
    }

    private static double secondsOf(int[] cliques, CliqueTree tree) {
        return Arrays.stream(cliques)
                .mapToDouble(s -> CostModel.sparseSupernode(tree.ownSize(s), tree.separatorSize(s)))
                .sum();
    }
}
