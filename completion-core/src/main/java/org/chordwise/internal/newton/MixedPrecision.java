package org.chordwise.internal.newton;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.ConjugateGradients;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.dense.LowerPanels;
import org.chordwise.linalg.dense.SingleFactor;
import org.chordwise.linalg.parallel.Worker;

/**
 * Solves with B by conjugate gradients in double precision, preconditioned by its factor in single precision, which
 * takes half the time. It serves until B's condition nears the reciprocal of that precision.
 */
final class MixedPrecision implements AutoCloseable {
    /** The factor serves if a step of refinement leaves less than this of an error. Then a solve takes a few steps. */
    private static final double SUFFICIENT = 0.02;

    /** The relative residual of a solve. What the loop needs beyond that, it refines through the blocks. */
    private static final double ACCURACY = 1e-11;

    /** That share grows about tenfold in each late iteration, so past this the next factor is not worth trying. */
    private static final double PROMISING = SUFFICIENT / 8;

    private static final int MOST_STEPS = 12;

    private final Arena arena = new Arena();
    private final LowerPanels matrix;
    private final SingleFactor factor;
    private boolean promising = true;

    MixedPrecision(LowerPanels matrix, int order) {
        this.matrix = matrix;
        factor = new SingleFactor(order, BlockSizes.SINGLE_PANEL, arena);
    }

    /** Returns whether the factor serves. The matrix is left as it is. */
    boolean factor(Worker worker) {
        if (!promising || !factor.factor(matrix, worker)) {
            return false;
        }
        double[] scales = factor.scales();
        double[] error = Doubles.times(
                new SplittableRandom(scales.length)
                        .doubles(scales.length, -1, 1)
                        .toArray(),
                scales);
        // The first step leaves mostly the direction in which the factor is worst, and the second measures it.
        double[] sizes = new double[2];
        for (int step = 0; step < sizes.length; step++) {
            Doubles.addScaled(error, -1, factor.solve(matrix.times(error, worker)));
            sizes[step] = Math.sqrt(IntStream.range(0, scales.length)
                    .mapToDouble(j -> Math.pow(error[j] / scales[j], 2))
                    .sum());
        }
        promising = sizes[1] <= PROMISING * sizes[0];
        return sizes[1] <= SUFFICIENT * sizes[0];
    }

    double[] solve(double[] rhs, Worker worker) {
        return new ConjugateGradients(
                        v -> matrix.times(v, worker), Doubles.times(factor.scales(), factor.scales()), factor::solve)
                .solve(rhs, ACCURACY, MOST_STEPS);
    }

    @Override
    public void close() {
        arena.close();
    }
}
