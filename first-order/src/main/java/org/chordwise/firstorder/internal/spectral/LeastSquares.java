package org.chordwise.firstorder.internal.spectral;

import java.util.Arrays;
import java.util.List;
import org.chordwise.linalg.arrays.ConjugateGradients;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.Positions;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** The combination Fᵀw of the constraints that is nearest to a matrix T, by conjugate gradients on F Fᵀ w = F(T). */
final class LeastSquares {
    private static final int MOST_STEPS = 300;

    private final Sdp sdp;
    private final List<Positions> positions;

    private final ConjugateGradients gradients;

    LeastSquares(Sdp sdp) {
        this.sdp = sdp;
        positions = sdp.blocks.stream()
                .map(block -> new Positions(block.entries, block.order))
                .toList();
        // The diagonal of F Fᵀ is ‖Fk‖².
        double[] norms = new double[sdp.constraints()];
        for (BlockData block : sdp.blocks) {
            block.forEach((k, e) -> {
                if (k != BlockData.OBJECTIVE) {
                    norms[k] += block.entries.weight(e) * block.entries.value[e];
                }
            });
        }
        double[] inverseNorms =
                Arrays.stream(norms).map(norm -> norm > 0 ? 1 / norm : 0).toArray();
        gradients = new ConjugateGradients(w -> apply(w, 0), inverseNorms);
    }

    /** The w with Fᵀw = I, if there is one. */
    double @Nullable [] identity() {
        double[] traces = new double[sdp.constraints()];
        for (BlockData block : sdp.blocks) {
            block.forEach((k, e) -> {
                if (k != BlockData.OBJECTIVE && block.entries.row[e] == block.entries.column[e]) {
                    traces[k] += block.entries.value[e];
                }
            });
        }
        double[] w = gradients.solve(traces, 1e-12, MOST_STEPS);
        // ‖Fᵀw − I‖² = n − F(I)ᵀw at the least.
        return Math.abs(1 - Doubles.dot(traces, w) / (double) sdp.order()) <= 1e-12 ? w : null;
    }

    /** The y for which F0 − Fᵀy is about the smallest. */
    double[] objective() {
        return gradients.solve(apply(new double[sdp.constraints()], 1), 1e-4, MOST_STEPS);
    }

    /** F(Fᵀw + cost · F0). */
    private double[] apply(double[] w, double cost) {
        double[] result = new double[w.length];
        for (int b = 0; b < positions.size(); b++) {
            BlockData block = sdp.blocks.get(b);
            int[] at = positions.get(b).of;
            double[] sum = new double[positions.get(b).count];
            block.forEach((k, e) -> sum[at[e]] += (k == BlockData.OBJECTIVE ? cost : w[k]) * block.entries.value[e]);
            block.forEach((k, e) -> {
                if (k != BlockData.OBJECTIVE) {
                    result[k] += block.entries.weight(e) * sum[at[e]];
                }
            });
        }
        return result;
    }
}
