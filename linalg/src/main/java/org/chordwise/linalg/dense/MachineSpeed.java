package org.chordwise.linalg.dense;

import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.cost.KernelCosts;

/** How fast this machine is. It is for telling users what to expect, and decides nothing, since it depends on the load. */
public final class MachineSpeed {
    /** A product of this order runs at dgemm's full rate, and takes less than a millisecond. */
    private static final int ORDER = 200;

    private static final int REPEATS = 40;

    /** Beyond this factor from the reference, the rest of a solve no longer follows dgemm. */
    private static final double FASTEST = 0.75;

    private static final double SLOWNESS = measure();

    private MachineSpeed() {}

    /** Its time for a piece of work over that of the reference machine. It is measured once. */
    public static double slowness() {
        return SLOWNESS;
    }

    private static double measure() {
        try (Arena arena = new Arena()) {
            Matrix operand = arena.zeros(ORDER * ORDER).matrix(0, ORDER, ORDER);
            Matrix product = arena.matrix(ORDER, ORDER);
            double least = Double.POSITIVE_INFINITY;
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                long start = System.nanoTime();
                product.setProduct(operand, operand);
                least = Math.min(least, (System.nanoTime() - start) * 1e-9);
            }
            return Math.max(FASTEST, least / KernelCosts.product(ORDER, ORDER, ORDER));
        }
    }
}
