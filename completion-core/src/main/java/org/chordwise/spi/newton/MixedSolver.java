package org.chordwise.spi.newton;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.ConjugateGradients;
import org.chordwise.linalg.arrays.Doubles;

/**
 * Solves with B by conjugate gradients in double precision, preconditioned by its factor in single precision, which takes half the
 * time. It serves until B's condition nears the reciprocal of that precision.
 */
public final class MixedSolver {
    /** The factor serves if a step of refinement leaves less than this of an error. Then a solve takes a few steps. */
    private static final double SUFFICIENT = 0.02;

    /** The relative residual of a solve. What the loop needs beyond that, it refines through the blocks. */
    private static final double ACCURACY = 1e-11;

    /** That share grows about tenfold in each late iteration, so past this the next factor is not worth trying. */
    private static final double PROMISING = SUFFICIENT / 8;

    private static final int MOST_STEPS = 12;

    /** The product with B, the rough solve with its factor, and 1/√diagonal. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Operators(UnaryOperator<double[]> matrix, UnaryOperator<double[]> factor, double[] scales) {}

    private boolean promising = true;

    /** Whether the next factor in single precision is worth making. */
    public boolean isPromising() {
        return promising;
    }

    /** Tries a new factor on a random error. */
    public boolean serves(Operators with) {
        double[] scales = with.scales;
        double[] error = Doubles.times(
                new SplittableRandom(scales.length)
                        .doubles(scales.length, -1, 1)
                        .toArray(),
                scales);
        // The first step leaves mostly the direction in which the factor is worst, and the second measures it.
        double[] sizes = new double[2];
        for (int step = 0; step < sizes.length; step++) {
            Doubles.addScaled(error, -1, with.factor.apply(with.matrix.apply(error)));
            sizes[step] = Math.sqrt(IntStream.range(0, scales.length)
                    .mapToDouble(j -> Math.pow(error[j] / scales[j], 2))
                    .sum());
        }
        promising = sizes[1] <= PROMISING * sizes[0];
        return sizes[1] <= SUFFICIENT * sizes[0];
    }

    public static double[] solve(double[] rhs, Operators with) {
        return new ConjugateGradients(with.matrix, Doubles.times(with.scales, with.scales), with.factor)
                .solve(rhs, ACCURACY, MOST_STEPS);
    }
}
