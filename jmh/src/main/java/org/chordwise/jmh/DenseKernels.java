package org.chordwise.jmh;

import java.util.Random;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.dense.LowerPanels;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The reference, dgemm, and the Cholesky factorisation of a dense Schur system. */
public class DenseKernels extends OneThread {
    private static final int PRODUCT_ORDER = 768;
    private static final int SCHUR_ORDER = 2500;

    private final Matrix operand = arena.matrix(PRODUCT_ORDER, PRODUCT_ORDER);
    private final Matrix product = arena.matrix(PRODUCT_ORDER, PRODUCT_ORDER);
    private final LowerPanels schur = LowerPanels.allocate(SCHUR_ORDER, BlockSizes.choleskyPanel(SCHUR_ORDER), arena);
    private final double[] column = new Random(1).doubles(SCHUR_ORDER).toArray();

    @Setup
    public void fill() {
        for (int j = 0; j < PRODUCT_ORDER; j++) {
            operand.column(j).copyFrom(column, j);
        }
        column[0] = SCHUR_ORDER;
    }

    @Benchmark
    public void dgemm(Flops count) {
        product.setProduct(operand, operand);
        count.flops += 2 * Math.pow(PRODUCT_ORDER, 3);
    }

    @Benchmark
    public boolean cholesky(Flops count) {
        for (int j = 0; j < SCHUR_ORDER; j++) {
            schur.fromDiagonal(j).copyFrom(column, 0);
        }
        count.flops += Math.pow(SCHUR_ORDER, 3) / 3;
        return schur.factor(worker());
    }
}
