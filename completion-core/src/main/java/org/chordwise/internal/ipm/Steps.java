package org.chordwise.internal.ipm;

import org.chordwise.linalg.arrays.Doubles;
import org.jspecify.annotations.Nullable;

/** A primal and a dual step length along the blocks' current direction. */
record Steps(double primal, double dual) {
    /** A step that an estimate allowed and the factorisation refused is cut by this, a few times. */
    private static final double RETREAT = 0.8;

    private static final int MOST_RETREATS = 20;

    /** The longest steps, up to the cap, that stay in the cones. */
    static Steps longest(Direction direction, Direction.Aim aim, double cap) {
        double[] steps = direction
                .iterate
                .run(BlockTask.Kind.STEPS.along(direction.dz, cap, direction.shareOfResidual(aim)))
                .get(0);
        return new Steps(steps[0], steps[1]);
    }

    /** The same, along a direction that this machine has set in all the blocks. */
    static Steps longest(Iterate iterate, double cap) {
        double[] steps = iterate.all.run(BlockTask.Kind.STEPS.of(cap, 0)).get(0);
        return new Steps(steps[0], steps[1]);
    }

    double shorter() {
        return Math.min(primal, dual);
    }

    Steps scaled(double fraction) {
        return new Steps(Math.min(1, fraction * primal), Math.min(1, fraction * dual));
    }

    /** X • Y after these steps. */
    double complementarity(Iterate iterate, double now) {
        return now + iterate.sum(BlockTask.Kind.GAP_CHANGE.of(primal, dual));
    }

    /** Moves the iterate, and confirms each step by a factorisation. Returns the steps taken, or null if none can be. */
    @Nullable
    Steps take(Iterate iterate, double[] dz) {
        double primalTaken = confirmed(iterate, BlockTask.Kind.MOVE_PRIMAL, primal);
        double dualTaken = confirmed(iterate, BlockTask.Kind.MOVE_DUAL, dual);
        if (iterate.isKeptElsewhere()) {
            iterate.run(BlockTask.Kind.COLLECT.of());
        }
        Doubles.addScaled(iterate.z, dualTaken, dz);
        return primalTaken > 0 && dualTaken > 0 ? new Steps(primalTaken, dualTaken) : null;
    }

    private static double confirmed(Iterate iterate, BlockTask.Kind move, double wanted) {
        double taken = 0;
        double step = wanted;
        for (int retreats = 0; retreats <= MOST_RETREATS && step > 0; retreats++) {
            double change = step - taken;

            taken = step;
            if (iterate.run(move.of(change)).get(0)[0] > 0) {
                return taken;
            }
            step *= RETREAT;
        }
        return 0;
    }
}
