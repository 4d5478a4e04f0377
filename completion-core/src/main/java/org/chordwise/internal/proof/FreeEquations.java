package org.chordwise.internal.proof;

import java.util.Arrays;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.arrays.SparseMatrix;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** The equations that free variables put on the multipliers: their entries of Y are 0. No z in floating point meets them exactly. */
final class FreeEquations {
    /** Multipliers, each within its radius of ones that meet the equations exactly. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Enclosed(double[] z, double[] radius) {}

    private final SparseMatrix a;
    private final double[] rhs;
    private final Allowance allowance;

    /** Their cost is the same for every z, and finding it out takes time too. */
    private boolean tooCostly;

    /** The multipliers that were last asked about, and the answer. A repair changes only those that are in no equation. */
    private double @Nullable [] asked;

    private @Nullable Enclosed answer;

    FreeEquations(Sdp sdp, Allowance allowance) {
        this.allowance = allowance;
        IntList equations = new IntList();
        IntList constraints = new IntList();
        DoubleList values = new DoubleList();
        DoubleList costs = new DoubleList();
        for (BlockData block : sdp.blocks) {
            if (block.cone == Cone.FREE) {
                int first = costs.size();
                double[] cost = new double[block.order];
                block.forEach((matrix, e) -> {
                    if (matrix == BlockData.OBJECTIVE) {
                        cost[block.entries.row[e]] = block.entries.value[e];
                    } else {
                        equations.add(first + block.entries.row[e]);
                        constraints.add(matrix);
                        values.add(block.entries.value[e]);
                    }
                });
                Arrays.stream(cost).forEach(costs::add);
            }
        }
        rhs = costs.toArray();
        a = SparseMatrix.of(
                rhs.length, sdp.constraints(), equations.toArray(), constraints.toArray(), values.toArray());
    }

    /** The solution nearest to z, or null. */
    @Nullable
    Enclosed near(double[] z, Worker worker) {
        if (asked == null || !Arrays.equals(Doubles.gather(asked, a.column), Doubles.gather(z, a.column))) {
            answer = find(z, worker);
            asked = z;
        }
        if (answer == null) {
            return null;
        }
        double[] moved = z.clone();
        for (int k : a.column) {
            moved[k] = answer.z()[k];
        }
        return new Enclosed(moved, answer.radius());
    }

    /**
     * Each multiplier moves in proportion to its size, which suits moments of many sizes. Where
     * that leaves the equations too ill-conditioned, each moves against the size of its coefficients.
     */
    private @Nullable Enclosed find(double[] z, Worker worker) {
        double[] own = new double[z.length];
        double[] plain = new double[z.length];
        for (int e = 0; e < a.value.length; e++) {
            int k = a.column[e];
            own[k] = Math.abs(z[k]);
            plain[k] = plain[k] == 0 ? 1 / Math.abs(a.value[e]) : Math.min(plain[k], 1 / Math.abs(a.value[e]));
        }
        Enclosed enclosed = near(z, own, worker);
        return enclosed != null ? enclosed : near(z, plain, worker);
    }

    private @Nullable Enclosed near(double[] z, double[] scale, Worker worker) {
        LinearEquations equations = tooCostly ? null : LinearEquations.of(a, scale, allowance);
        if (equations == null) {
            tooCostly = true;
            return null;
        }
        double[] projected = equations.projected(z, rhs, worker);
        double distance = equations.distance(Correction.miss(a, rhs, projected, new double[z.length]), worker);
        return Double.isFinite(distance)
                ? new Enclosed(projected, Doubles.scaled(Rounding.SAFETY * distance, scale))
                : null;
    }
}
