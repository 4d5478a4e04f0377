package org.chordwise.internal.ipm;

import java.util.List;
import java.util.function.Function;
import org.chordwise.internal.blocks.Block;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Workload;
import org.jspecify.annotations.Nullable;

/** A primal and a dual step length along the blocks' current direction. */
record Steps(double primal, double dual) {
    /** A step that an estimate allowed and the factorisation refused is cut by this, a few times. */
    private static final double RETREAT = 0.8;

    private static final int MOST_RETREATS = 20;

    /** The longest steps, up to the cap, that stay in the cones. */
    static Steps longest(Iterate iterate, double cap) {
        List<Block> blocks = iterate.blocks;
        return new Steps(
                iterate.workload.least(
                        iterate.worker, cap, (b, step, worker) -> blocks.get(b).primalStep(step, worker)),
                iterate.workload.least(
                        iterate.worker, cap, (b, step, worker) -> blocks.get(b).dualStep(step, worker)));
    }

    double shorter() {
        return Math.min(primal, dual);
    }

    Steps scaled(double fraction) {
        return new Steps(Math.min(1, fraction * primal), Math.min(1, fraction * dual));
    }

    /** X • Y after these steps. */
    double complementarity(Iterate iterate, double now) {
        return now + iterate.sum((block, worker) -> block.gapChange(primal, dual));
    }

    /** Moves the iterate, and confirms each step by a factorisation. Returns the steps taken, or null if none can be. */
    @Nullable
    Steps take(Iterate iterate, double[] dz) {
        double primalTaken = confirmed(
                iterate,
                primal,
                block -> block.x,
                block -> block.dx,
                (b, worker) -> iterate.blocks.get(b).factorPrimal(worker));
        double dualTaken = confirmed(
                iterate,
                dual,
                block -> block.y,
                block -> block.dy,
                (b, worker) -> iterate.blocks.get(b).factorDual(worker));
        Doubles.addScaled(iterate.z, dualTaken, dz);
        return primalTaken > 0 && dualTaken > 0 ? new Steps(primalTaken, dualTaken) : null;
    }

    private static double confirmed(
            Iterate iterate,
            double wanted,
            Function<Block, Vector> matrix,
            Function<Block, Vector> direction,
            Workload.Attempt factor) {
        double taken = 0;
        double step = wanted;
        for (int retreats = 0; retreats <= MOST_RETREATS && step > 0; retreats++) {
            double change = step - taken;
            iterate.forEach((block, worker) -> matrix.apply(block).addScaled(change, direction.apply(block)));
            taken = step;
            if (iterate.workload.all(iterate.worker, factor)) {
                return taken;
            }
            step *= RETREAT;
        }
        return 0;
    }
}
