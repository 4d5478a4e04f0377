package org.chordwise.internal.cluster;

import java.util.List;
import org.chordwise.internal.plan.Planner;
import org.chordwise.spi.model.Sdp;
import org.chordwise.spi.newton.SharedPlan;

/** Makes a caller's plan again on a member. */
public final class MemberPlans implements SharedPlan.Factory {
    /** For the service loader. */
    public MemberPlans() {}

    @Override
    public SharedPlan of(Sdp problem, List<SharedPlan.Storage> blocks, boolean sparse) {
        return new PlanView(Planner.again(problem, blocks, sparse));
    }
}
