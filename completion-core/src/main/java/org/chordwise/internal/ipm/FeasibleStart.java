package org.chordwise.internal.ipm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Repair;
import org.chordwise.spi.model.Residuals;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * A start for problems whose diagonal constraints bound every diagonal entry of X. With G = Σ w_k Fk their positive
 * combination, X is the multiple of G⁻¹ that has the right G • X, and z makes Y(z) diagonally dominant. Both are of the
 * solution's own size, and Y is feasible, which saves the two or three iterations that a far start spends on coming in.
 */
final class FeasibleStart {
    /** Y's diagonal gets this share more than dominance needs: of its own row, and of the mean row of F0. */
    private static final double MARGIN = 0.1;

    private final Sdp sdp;
    private final Repair repair;

    /** The step along each w_k that makes all its vertices dominant. */
    private final double[] steps;

    private double meanRow;

    private FeasibleStart(Sdp sdp, Repair repair) {
        this.sdp = sdp;
        this.repair = repair;
        steps = new double[sdp.constraints()];
        for (int b = 0; b < sdp.blocks.size(); b++) {
            measure(sdp.blocks.get(b), repair.diagonals.get(b));
        }
    }

    /** Returns null for any other problem. */
    static @Nullable Guess of(Sdp sdp) {
        Repair repair = Repair.of(sdp);
        if (!repair.boundsDiagonal()) {
            return null;
        }
        FeasibleStart start = new FeasibleStart(sdp, repair);
        return start.meanRow > 0 && Double.isFinite(start.meanRow) ? start.guess() : null;
    }

    /** Rows are measured in G^(−1/2) F0 G^(−1/2), so that the start does not depend on how the variables are scaled. */
    private void measure(BlockData block, double[] diagonal) {
        double[] lack = new double[block.order];
        block.entries.forEach(0, block.to(BlockData.OBJECTIVE), (u, v, value) -> {
            double scaled = value / Math.sqrt(diagonal[u]) / Math.sqrt(diagonal[v]);
            lack[u] += u == v ? scaled : Math.abs(scaled);
            lack[v] += u == v ? 0 : Math.abs(scaled);
            meanRow += (u == v ? 1 : 2) * Math.abs(scaled) / (double) sdp.order();
        });
        block.forEach((k, e) -> {
            if (k != BlockData.OBJECTIVE) {
                steps[k] = Math.max(steps[k], lack[block.entries.row[e]]);
            }
        });
    }

    private Guess guess() {
        double[] z = new double[steps.length];
        Arrays.setAll(z, k -> repair.direction[k] * (steps[k] + MARGIN * (steps[k] + meanRow)));

        List<Lookup> y = new ArrayList<>();
        for (int b = 0; b < sdp.blocks.size(); b++) {

            y.add(Residuals.dual(sdp.blocks.get(b), z, 1, Entries.NONE).lookup());
        }
        return new Guess(z, List.copyOf(repair.centre(sdp)), y);
    }
}
