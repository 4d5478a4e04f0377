package org.chordwise.firstorder.internal.spectral;

import java.util.Arrays;
import java.util.List;
import org.chordwise.internal.presolve.Scaling;
import org.chordwise.linalg.arrays.ConjugateGradients;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.Positions;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** The combination Aᵀw of the constraints that is nearest to a matrix T, by conjugate gradients on A Aᵀ w = A(T). */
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
        // The diagonal of A Aᵀ is ‖A_k‖².
        double[] inverseNorms = Arrays.stream(Scaling.none(sdp).squaredNorms(sdp), 0, sdp.constraints())
                .map(norm -> norm > 0 ? 1 / norm : 0)
                .toArray();
        gradients = new ConjugateGradients(w -> apply(w, 0), inverseNorms);
    }

    /** The w with Aᵀw = I, if there is one. */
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
        // ‖Aᵀw − I‖² = n − A(I)ᵀw at the least.
        return Math.abs(1 - Doubles.dot(traces, w) / (double) sdp.order()) <= 1e-12 ? w : null;
    }

    /** The y for which C − Aᵀy is about the smallest. */
    double[] objective() {
        return gradients.solve(apply(new double[sdp.constraints()], 1), 1e-4, MOST_STEPS);
    }

    /** A(Aᵀw + cost · C). */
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
