package org.chordwise.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.internal.model.BlockData;
import org.chordwise.internal.model.Entries;
import org.chordwise.internal.model.Sdp;
import org.chordwise.internal.util.Doubles;

/**
 * Scales r for the constraints and the objective, and d for the vertices, that bring the numbers r_k d_i d_j A_k[i,j]
 * and r_k b_k as near to 1 as they can be, in the least squares of their logarithms (Curtis and Reid). The scaled
 * problem is then the same however the given one was scaled.
 */
public final class Scaling {
    /** Data within this ratio of each other are scaled well enough for a start. */
    private static final double NARROW = 1e3;

    private static final int MOST_STEPS = 200;

    /** r: the constraints, then the objective. */
    public final double[] rows;

    /** d, for each block. */
    public final List<double[]> variables = new ArrayList<>();

    private Scaling(Sdp sdp, double[] logarithms) {
        double[] scales = Arrays.stream(logarithms).map(Math::exp).toArray();
        int at = sdp.constraints() + 1;
        rows = Arrays.copyOf(scales, at);
        for (BlockData block : sdp.blocks) {
            variables.add(Arrays.copyOfRange(scales, at, at + block.order));
            at += block.order;
        }
    }

    public static Scaling none(Sdp sdp) {
        return new Scaling(sdp, new double[unknowns(sdp)]);
    }

    /** The least-squares scaling, by conjugate gradients on the normal equations with their diagonal. */
    public static Scaling of(Sdp sdp) {
        double[] solution = new double[unknowns(sdp)];
        double[] residual = accumulate(sdp, (value, row, i, j) -> -Math.log(Math.abs(value)));
        double[] inverseDiagonal = Arrays.stream(accumulate(sdp, (value, row, i, j) -> 1))
                .map(count -> 1 / Math.max(1, count))
                .toArray();
        double[] direction = Doubles.times(inverseDiagonal, residual);
        double size = Doubles.dot(direction, residual);
        for (int step = 0; step < MOST_STEPS && size > 0.01; step++) {
            double[] p = direction;
            double[] image = accumulate(sdp, (value, row, i, j) -> p[row] + (i < 0 ? 0 : p[i] + p[j]));
            double length = size / Doubles.dot(p, image);
            Doubles.addScaled(solution, length, p);
            Doubles.addScaled(residual, -length, image);
            direction = Doubles.times(inverseDiagonal, residual);
            double next = Doubles.dot(direction, residual);
            Doubles.addScaled(direction, next / size, p);
            size = next;
        }
        return new Scaling(sdp, solution);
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

    /** ‖D A_k D‖² for each constraint, then ‖D C D‖². */
    public double[] squaredNorms(Sdp sdp) {
        double[] norms = new double[rows.length];
        for (int b = 0; b < variables.size(); b++) {
            Entries entries = sdp.blocks.get(b).entries;
            double[] d = variables.get(b);
            sdp.blocks
                    .get(b)
                    .forEach((matrix, e) -> norms[matrix < 0 ? sdp.constraints() : matrix] += squared(entries, e, d));
        }
        return norms;
    }

    /** One entry's part of ‖D A D‖². */
    public static double squared(Entries entries, int e, double[] d) {
        double scale = d[entries.row[e]] * d[entries.column[e]];
        return (scale * entries.weight(e)) * (scale * entries.value[e]);
    }

    private static int unknowns(Sdp sdp) {
        return Math.toIntExact(sdp.constraints() + 1 + sdp.order());
    }

    /** A number for one equation: an entry with its three unknowns, or a right-hand side with i = j = −1. */
    @FunctionalInterface
    private interface Equation {
        double of(double value, int row, int i, int j);
    }

    /** Adds each equation's number to each of its unknowns. */
    private static double[] accumulate(Sdp sdp, Equation equation) {
        int m = sdp.constraints();
        double[] sums = new double[unknowns(sdp)];
        for (int k = 0; k < m; k++) {
            sums[k] = sdp.rhs[k] == 0 ? 0 : equation.of(sdp.rhs[k], k, -1, -1);
        }
        int first = m + 1;
        for (BlockData block : sdp.blocks) {
            Entries entries = block.entries;
            for (int part = BlockData.OBJECTIVE; part < block.parts(); part++) {
                int row = part < 0 ? m : block.constraints[part];
                for (int e = block.from(part); e < block.to(part); e++) {
                    double number =
                            equation.of(entries.value[e], row, first + entries.row[e], first + entries.column[e]);
                    sums[row] += number;
                    sums[first + entries.row[e]] += number;
                    sums[first + entries.column[e]] += number;
                }
            }
            first += block.order;
        }
        return sums;
    }
}
