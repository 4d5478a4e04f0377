package org.chordwise.internal.schur;

import java.util.List;
import java.util.function.BiConsumer;
import org.chordwise.MemberReport;
import org.chordwise.Members;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.linalg.parallel.StopSignal;

/** The side of {@link Members} that the solver uses. */
public interface Distribution extends Members {
    /** A Schur system on the members. It tells {@code reports} what each did, under a name of the member's. */
    SchurSystem open(SolvePlan plan, List<Block> blocks, StopSignal stop, BiConsumer<String, MemberReport> reports);
}
