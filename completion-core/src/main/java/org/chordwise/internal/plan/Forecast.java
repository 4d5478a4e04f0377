package org.chordwise.internal.plan;

import org.chordwise.Plan;
import org.chordwise.spi.algorithm.CostConstants;
import org.chordwise.spi.model.Repair;
import org.chordwise.spi.model.Sdp;

/**
 * The seconds that a whole solve by one plan takes on one core. {@link SolvePlan#seconds} counts only the arithmetic of a usual
 * number of iterations, which is enough to choose among the plans of one problem. This adds what is the same for all of them.
 */
public final class Forecast {
    private static final CostConstants.Forecast CONSTANTS = CostConstants.REFERENCE.forecast();

    private Forecast() {}

    /** Takes the problem before any conversion. */
    public static double seconds(SolvePlan plan, Sdp presolved) {
        boolean feasibleStart = Repair.of(presolved).boundsDiagonal();
        boolean sparse = plan.has(Plan.Kind.COMPLETION) || plan.has(Plan.Kind.CONVERSION);
        double own = plan.blocks().stream().mapToDouble(BlockPlan::ownSeconds).sum();
        double iterations = feasibleStart
                ? CONSTANTS.feasibleIterations()
                : sparse ? CONSTANTS.sparseIterations() : CONSTANTS.denseIterations();
        double iteration = CONSTANTS.ofSystem() * (plan.iterationSeconds() - own)
                + CONSTANTS.ofBlocks() * own
                + CONSTANTS.block() * plan.blocks().size();
        double work = iterations * (plan.conversion() == null ? 1 : BlockPlanner.CONVERSION_HANDICAP) * iteration
                + CONSTANTS.entry() * (double) plan.sdp().entries();
        return work + Math.min(CONSTANTS.warmUp(), CONSTANTS.coldFactor() * work);
    }
}
