package org.chordwise.distributed;

import java.util.List;
import java.util.function.BiConsumer;
import org.chordwise.MemberReport;
import org.chordwise.firstorder.spectral.Constraints;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.internal.schur.Distribution;
import org.chordwise.internal.schur.SchurSystem;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.spi.model.Sdp;

/** A cluster as the solver sees it. */
record ClusterMembers(Post post, Rows rows, PrimalDirection direction) implements Distribution, Constraints.Host {
    @Override
    public int size() {
        return post.members().size();
    }

    @Override
    public SchurSystem open(
            SolvePlan plan, List<Block> blocks, StopSignal stop, BiConsumer<String, MemberReport> reports) {
        SchurWork work = new SchurWork(plan, rows, blocks);
        return new DistributedSchur(new Coordinator(post, work, stop, reports), work, blocks, direction);
    }

    @Override
    public Constraints share(Sdp sdp, StopSignal stop, BiConsumer<String, MemberReport> reports) {
        BundleWork work = new BundleWork(sdp);
        return new DistributedConstraints(new Coordinator(post, work, stop, reports), work);
    }
}
