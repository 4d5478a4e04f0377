package org.chordwise.spi.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.Entries;

/**
 * Scales r for the constraints and the objective, and d for the vertices, that bring the numbers r_k d_i d_j Fk[i,j]
 * and r_k c_k as near to 1 as they can be, in the least squares of their logarithms (Curtis and Reid). The scaled
 * problem is then the same however the given one was scaled.
 */
public final class Scaling {
    /** Data within this ratio of each other are scaled well enough for a start. */
    private static final double NARROW = 1e3;

    /** What a few hundred operations can leave of a zero, as a share of the largest entry of its matrix. */
    private static final double NOISE = 1e-13;

    /** With so few, a full fit takes milliseconds. */
    private static final int FEW_ENTRIES = 20_000;

    /** No solve in double precision resolves a right-hand side below this share of the largest. */
    private static final double PERTURBATION = 1e-8;

    /** r: the constraints, then the objective. */
    public final double[] rows;

    /** d, for each block. */
    public final List<double[]> variables = new ArrayList<>();

    private Scaling(Sdp sdp, double[] logarithms) {
        double[] scales = new double[logarithms.length];
        Arrays.setAll(scales, k -> Math.exp(logarithms[k]));
        int at = sdp.constraints() + 1;
        rows = Arrays.copyOf(scales, at);
        for (BlockData block : sdp.blocks) {
            int first = at;
            double[] d = new double[block.order];
            Arrays.setAll(d, v -> scales[first + block.cone.scaledLike(v)]);
            variables.add(d);
            at += block.order;
        }
    }

    public static Scaling none(Sdp sdp) {
        return new Scaling(sdp, new double[LogarithmicFit.unknowns(sdp)]);
    }

    public static Scaling of(Sdp sdp) {
        return new Scaling(sdp, new LogarithmicFit(sdp, 0).solve());
    }

    /** Leaves out what may be the rounding of a zero. A row or a variable with nothing else would get an absurd scale. */
    public static Scaling ignoringNoise(Sdp sdp) {
        return new Scaling(sdp, new LogarithmicFit(sdp, NOISE).solve());
    }

    /**
     * The same, with little work on a large problem. Scales that grow along a long chain of rows then come out too even. Nor does it
     * reach the outliers, so right-hand sides that may be a mere perturbation of 0 are left out.
     */
    public static Scaling roughly(Sdp sdp) {
        if (sdp.entries() <= FEW_ENTRIES) {
            return ignoringNoise(sdp);
        }
        double least = PERTURBATION * Doubles.largestMagnitude(sdp.rhs);
        double[] rhs = Arrays.stream(sdp.rhs)
                .map(value -> Math.abs(value) < least ? 0 : value)
                .toArray();
        return new Scaling(sdp, new LogarithmicFit(new Sdp(sdp.blocks, rhs, 0), NOISE).solveRoughly());
    }

    /** Whether the data span so many orders of magnitude that scaling may matter. */
    public static boolean wanted(Sdp sdp) {
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        List<double[]> numbers = new ArrayList<>(List.of(sdp.rhs));
        sdp.blocks.forEach(block -> numbers.add(block.entries.value));
        for (double[] values : numbers) {
            for (double value : values) {
                smallest = value == 0 ? smallest : Math.min(smallest, Math.abs(value));
                largest = Math.max(largest, Math.abs(value));
            }
        }
        return largest > NARROW * smallest;
    }

    /** ‖D Fk D‖² for each constraint, then ‖D F0 D‖². */
    public double[] squaredNorms(Sdp sdp) {
        double[] norms = new double[rows.length];
        for (int b = 0; b < variables.size(); b++) {
            Entries entries = sdp.blocks.get(b).entries;
            double[] d = variables.get(b);
            sdp.blocks
                    .get(b)
                    .forEach((matrix, e) ->
                            norms[matrix < 0 ? sdp.constraints() : matrix] += entries.scaledSquare(e, d));
        }
        return norms;
    }
}
