package org.chordwise.extended.internal.ipm;

import org.chordwise.ProblemTooLargeException;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;

/** The predicted time and memory of a solve on wide numbers. */
public final class WideCosts {
    /** The products of two full blocks in an iteration, with factorisations counted by their share. */
    private static final double BLOCK_PRODUCTS = 22;

    /** The calls of a kernel for each row of a block, or of B, and for each constraint of a block. */
    private static final double CALLS_PER_ROW = 40;

    private static final double CALLS_PER_PART = 6;

    /** An entry of a sparse product is not vectorised, and so costs this many of a dense one. */
    private static final double SPARSE = 4;

    /** The copies of X that an iteration holds at once. */
    private static final double COPIES = 30;

    private final Arithmetic arithmetic;
    private double products;
    private double calls;
    private double length;
    private final double constraints;
    private final double entries;

    public WideCosts(Sdp sdp, Arithmetic arithmetic) {
        this.arithmetic = arithmetic;
        constraints = sdp.constraints();
        entries = 2.0 * (double) sdp.entries();
        products = constraints * constraints * (constraints / 6 + 5);
        calls = CALLS_PER_ROW * constraints;
        for (BlockData block : sdp.blocks) {
            double n = block.order;
            boolean full = block.coupledOrder() > 1;
            double size = full ? n * n : 2 * n;
            length += size;
            products += (full ? BLOCK_PRODUCTS * n : BLOCK_PRODUCTS * SPARSE) * size
                    + SPARSE * (block.parts() + 20.0) * block.entries.size();
            calls += CALLS_PER_ROW * (full ? n + 4 : 4) + CALLS_PER_PART * block.parts();
            for (int part = 0; part < block.parts(); part++) {
                double rows = Math.min(n, 2.0 * block.size(part));
                products += full ? (rows + 1) * size + 2 * n * block.size(part) : size;
                calls += full ? 2 * block.size(part) : 0;
            }
        }
    }

    /** Each operation in double takes about as long as dgemm's multiplication and addition. */
    public double seconds() {
        return arithmetic.iterations
                * (2 * KernelCosts.FLOP * arithmetic.operations * products + 2 * KernelCosts.CALL * calls);
    }

    /** Throws {@link ProblemTooLargeException} if B or X would not fit in one array. */
    public double bytes() {
        double number = Double.BYTES * arithmetic.words;
        double bytes =
                number * (constraints * constraints + COPIES * length + 4 * entries) + 6 * Integer.BYTES * entries;
        if (arithmetic.words * Math.max(constraints * constraints, Math.max(length, entries)) > Integer.MAX_VALUE
                || bytes > (double) Runtime.getRuntime().maxMemory()) {
            throw new ProblemTooLargeException(
                    "a solve in more digits holds its matrices in full on the Java heap, which is too small for them",
                    bytes);
        }
        return bytes;
    }
}
