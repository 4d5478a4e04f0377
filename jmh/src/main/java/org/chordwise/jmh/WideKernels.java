package org.chordwise.jmh;

import java.util.Random;
import org.chordwise.extended.internal.wide.WideCholesky;
import org.chordwise.extended.internal.wide.WideMatrix;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The product and the Cholesky factorisation in double-double and quad-double. An operation on wide numbers counts as one. */
public class WideKernels extends OneThread {
    private static final int ORDER = 256;

    /** 2 for double-double, and 4 for quad-double. */
    @Param({"2", "4"})
    public int words;

    private WideMatrix operand = WideMatrix.zeros(2, 0, 0);

    @Setup
    public void fill() {
        Random random = new Random(1);
        WideMatrix root = WideMatrix.zeros(words, ORDER, ORDER);
        for (int at = 0; at < ORDER * ORDER; at++) {
            root.set(at % ORDER, at / ORDER, random.nextGaussian());
        }
        operand = root.times(root.transposed(), worker());
    }

    @Benchmark
    public WideMatrix product(Flops count) {
        count.flops += 2 * Math.pow(ORDER, 3);
        return operand.times(operand, worker());
    }

    @Benchmark
    public WideCholesky cholesky(Flops count) {
        count.flops += Math.pow(ORDER, 3) / 3;
        return new WideCholesky(operand.copy(), 0, worker());
    }
}
