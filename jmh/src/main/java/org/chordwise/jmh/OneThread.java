package org.chordwise.jmh;

import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.ipm.Iterate;
import org.chordwise.internal.ipm.Start;
import org.chordwise.internal.ipm.Strategy;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.Worker;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The native memory and the worker of a suite whose kernels run on one thread, as the reference dgemm does. */
@State(Scope.Thread)
public abstract class OneThread {
    final Arena arena = new Arena();
    private final Arena scratch = new Arena();

    /** The worker, with its scratch memory empty. */
    final Worker worker() {
        scratch.release(0);
        return Worker.serial(scratch);
    }

    /** An iterate of the plan, factored at its starting point. */
    final Iterate started(SolvePlan plan) {
        Iterate iterate = new Iterate(plan, arena, worker());
        Start.begin(iterate, Strategy.USUAL, null);
        iterate.forEach(Block::invert);
        return iterate;
    }

    @TearDown
    public void free() {
        arena.close();
        scratch.close();
    }
}
