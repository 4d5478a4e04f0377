package org.chordwise.internal.cluster;

import java.util.stream.IntStream;
import org.chordwise.Method;
import org.chordwise.internal.plan.Planner;
import org.chordwise.spi.model.Sdp;
import org.chordwise.spi.newton.SharedPlan;

/** Makes a caller's plan again on a member. */
public final class MemberPlans implements SharedPlan.Factory {
    /** For the service loader. */
    public MemberPlans() {}

    @Override
    public SharedPlan of(Sdp problem, boolean[] completion) {
        return new PlanView(Planner.withMethods(
                problem,
                IntStream.range(0, completion.length)
                        .mapToObj(b -> completion[b] ? Method.COMPLETION : Method.DENSE)
                        .toList()));
    }
}
