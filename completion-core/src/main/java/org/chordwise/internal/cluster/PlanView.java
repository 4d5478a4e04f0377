package org.chordwise.internal.cluster;

import org.chordwise.Plan;
import org.chordwise.internal.ipm.Iterate;
import org.chordwise.internal.plan.BlockPlan;
import org.chordwise.internal.plan.RowOrder;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.spi.algorithm.CostConstants;
import org.chordwise.spi.model.Sdp;
import org.chordwise.spi.newton.SharedIterate;
import org.chordwise.spi.newton.SharedPlan;

/** A plan, for a cluster. */
record PlanView(SolvePlan plan) implements SharedPlan {
    @Override
    public Sdp problem() {
        return plan.sdp();
    }

    @Override
    public Storage storage(int block) {
        BlockPlan held = plan.blocks().get(block);
        return held.expanded()
                ? Storage.EXPANDED
                : held.kind() == Plan.Kind.COMPLETION ? Storage.COMPLETION : Storage.PLAIN;
    }

    @Override
    public boolean isSparse() {
        return plan.pattern() != null;
    }

    @Override
    public int[] rowOrder() {
        return RowOrder.of(plan);
    }

    @Override
    public Layout layout(int block) {
        return plan.blocks().get(block).layout();
    }

    @Override
    public double bytes(int threads, double part) {
        return plan.bytes(threads, part);
    }

    @Override
    public double iterationSeconds() {
        return plan.seconds() / CostConstants.REFERENCE.iterations();
    }

    @Override
    public SharedIterate allocate(Arena arena, Worker worker) {
        return new IterateView(new Iterate(plan, arena, worker), plan);
    }
}
