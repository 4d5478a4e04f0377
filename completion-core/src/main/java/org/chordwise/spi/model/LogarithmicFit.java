package org.chordwise.spi.model;

import java.util.Arrays;
import org.chordwise.linalg.arrays.ConjugateGradients;
import org.chordwise.linalg.symmetric.Entries;

/** The logarithms of a {@link Scaling}: a weighted least-squares fit of log r_k + log d_i + log d_j = −log |value|. */
final class LogarithmicFit {
    /** A number that the fit leaves this far below 1, in its logarithm, may be noise in the data, and loses weight. */
    private static final double OUTLIER = 2;

    private static final int FITS = 4;
    private static final int MOST_STEPS = 100;

    /** The weighted squared error that is not worth another step: scales need not be exact. */
    private static final double CLOSE = 0.05;

    // One equation for each entry and each right-hand side that is not zero. The latter name the last unknown twice,
    // which stays 0.
    private final int[] row;
    private final int[] first;
    private final int[] second;
    private final float[] target;
    private final float[] weight;
    private final int unknowns;
    private int equations;

    static int unknowns(Sdp sdp) {
        return Math.toIntExact(sdp.constraints() + sdp.order() + 2);
    }

    /** Entries below a share of the largest in their matrix are left out. */
    LogarithmicFit(Sdp sdp, double noise) {
        int m = sdp.constraints();
        int most = Math.toIntExact(sdp.entries() + m);
        unknowns = unknowns(sdp);
        row = new int[most];
        first = new int[most];
        second = new int[most];
        target = new float[most];
        weight = new float[most];
        for (int k = 0; k < m; k++) {
            add(k, unknowns - 1, unknowns - 1, sdp.rhs[k]);
        }
        double[] largest = new double[m + 1];
        for (BlockData block : sdp.blocks) {
            block.forEach((matrix, e) ->
                    largest[matrix + 1] = Math.max(largest[matrix + 1], Math.abs(block.entries.value[e])));
        }
        int offset = m + 1;
        for (BlockData block : sdp.blocks) {
            addBlock(block, offset, m, largest, noise);
            offset += block.order;
        }
    }

    /** The entries of one matrix that have the same scales, as those of a second-order cone do, count as their largest. */
    private void addBlock(BlockData block, int offset, int objectiveRow, double[] largest, double noise) {
        Entries entries = block.entries;
        int[] unknownOf = new int[block.order];
        Arrays.setAll(unknownOf, v -> offset + block.cone.scaledLike(v));
        for (int part = BlockData.OBJECTIVE; part < block.parts(); part++) {
            int matrix = block.matrix(part);
            for (int e = block.from(part), to = block.to(part); e < to; ) {
                int i = unknownOf[entries.row[e]];
                int j = unknownOf[entries.column[e]];
                double size = 0;
                for (; e < to && unknownOf[entries.row[e]] == i && unknownOf[entries.column[e]] == j; e++) {
                    size = Math.max(size, Math.abs(entries.value[e]));
                }
                add(matrix < 0 ? objectiveRow : matrix, i, j, size < noise * largest[matrix + 1] ? 0 : size);
            }
        }
    }

    private void add(int matrix, int i, int j, double value) {
        if (value != 0) {
            row[equations] = matrix;
            first[equations] = i;
            second[equations] = j;
            weight[equations] = 1;
            target[equations++] = (float) -Math.log(Math.abs(value));
        }
    }

    double[] solve() {
        return solve(FITS, MOST_STEPS);
    }

    double[] solveRoughly() {
        return solve(2, MOST_STEPS / 10);
    }

    private double[] solve(int fits, int steps) {
        double[] solution = new double[unknowns];
        for (int fit = 0; fit < fits; fit++) {
            improve(solution, steps);
            for (int e = 0; e < equations; e++) {
                double excess = Math.max(1, (target[e] - sum(solution, e)) / OUTLIER);
                weight[e] = (float) (1 / (excess * excess * excess));
            }
        }
        return solution;
    }

    /** Conjugate gradients on the normal equations, preconditioned by their diagonal. */
    private void improve(double[] solution, int steps) {
        double[] residual = new double[unknowns];
        double[] inverseDiagonal = new double[unknowns];
        for (int e = 0; e < equations; e++) {
            spread(e, target[e] - sum(solution, e), residual);
            spread(e, 1, inverseDiagonal);
        }
        Arrays.setAll(inverseDiagonal, k -> k == unknowns - 1 || inverseDiagonal[k] == 0 ? 0 : 1 / inverseDiagonal[k]);
        new ConjugateGradients(this::normalProduct, inverseDiagonal)
                .improve(solution, residual, CLOSE * (1 + 1e-4 * equations), steps);
    }

    private double[] normalProduct(double[] v) {
        double[] image = new double[unknowns];
        for (int e = 0; e < equations; e++) {
            spread(e, sum(v, e), image);
        }
        return image;
    }

    private double sum(double[] v, int e) {
        return v[row[e]] + v[first[e]] + v[second[e]];
    }

    private void spread(int e, double value, double[] sums) {
        sums[row[e]] += weight[e] * value;
        sums[first[e]] += weight[e] * value;
        sums[second[e]] += weight[e] * value;
    }
}
