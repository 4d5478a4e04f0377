package org.chordwise.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import org.chordwise.Status;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.ScaledMatrix;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Residuals;
import org.chordwise.spi.model.Scaling;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * Checks rays on the user's problem. The defect of a ray is what it misses its equations by, over the objective that it
 * gains. A defect ε proves that no feasible point has a norm below 1/ε, so it is measured both in the user's units and
 * in the equilibrated ones, which no scaling can change.
 */
public final class Rays {
    /** A ray whose objective gains 1. */
    public record Ray(Status side, Point point, double defect) {
        /** A ray this exact ends the solve at once. */
        private static final double DECISIVE = 1e-13;

        /** A ray this exact is reported when no solution turns up. */
        private static final double SUFFICIENT = 1e-9;

        /** Takes a factor by which the defect will still grow. */
        public boolean isDecisive(double growth) {
            return growth * defect <= DECISIVE;
        }

        public boolean isSufficient() {
            return isSufficient(1);
        }

        public boolean isSufficient(double growth) {
            return growth * defect <= SUFFICIENT;
        }
    }

    /** A gain below this share of its terms rests on the data's last digits, and proves nothing of the problem that was meant. */
    private static final double LEAST_GAIN = 1e-13;

    /** The user's units need only meet the usual tolerance, which is this many times what is asked of the equilibrated ones. */
    private static final double USERS_SLACK = 100;

    private final Sdp sdp;
    private @Nullable Scaling equilibrated;
    private final Scaling plain;

    public Rays(Sdp sdp) {
        this.sdp = sdp;
        plain = Scaling.none(sdp);
    }

    private Scaling equilibrated() {
        equilibrated = equilibrated == null ? Scaling.of(sdp) : equilibrated;
        return equilibrated;
    }

    public Ray examine(Point point, Status side) {
        return side == Status.PRIMAL_INFEASIBLE ? multiplierRay(point, equilibrated()) : matrixRay(point);
    }

    /** Whether multipliers are a sufficient ray. Most fail in the user's units already, which spares the equilibration. */
    public boolean suffices(Point multipliers) {
        return multiplierRay(multipliers, plain).isSufficient(1 / USERS_SLACK)
                && multiplierRay(multipliers, equilibrated()).isSufficient();
    }

    /** Fᵀz = Y ⪰ 0 and cᵀz = −1. */
    private Ray multiplierRay(Point point, Scaling scaling) {
        double gain = -Doubles.dot(sdp.rhs, point.z);
        double terms = 0;
        for (int k = 0; k < sdp.constraints(); k++) {
            terms += Math.abs(sdp.rhs[k] * point.z[k]);
        }
        if (!(gain > LEAST_GAIN * terms)) {
            return new Ray(Status.PRIMAL_INFEASIBLE, point, Double.POSITIVE_INFINITY);
        }
        List<Entries> y = new ArrayList<>();
        double[] squared = new double[2];
        for (int b = 0; b < sdp.blocks.size(); b++) {
            Entries slack = point.y.get(b);
            y.add(new Entries(slack.row, slack.column, Doubles.scaled(1 / gain, slack.value)));
            Entries miss = Residuals.dual(sdp.blocks.get(b), point.z, 0, slack);
            for (int e = 0; e < miss.size(); e++) {
                squared[0] += miss.scaledSquare(e, scaling.variables.get(b));
                squared[1] += miss.scaledSquare(e, plain.variables.get(b));
            }
            squared[1] += Math.pow(point.dualNegativity, 2);
        }
        Point ray = new Point(Doubles.scaled(1 / gain, point.z), Point.zero(sdp).x, y);
        return new Ray(
                Status.PRIMAL_INFEASIBLE,
                ray,
                defect(Math.sqrt(squared[0]) / gain, Math.sqrt(squared[1]) / gain, gain, terms));
    }

    /** F(X) = 0, X ⪰ 0 and F0 • X = 1. */
    private Ray matrixRay(Point point) {
        double gain = Residuals.objective(sdp, point);
        double terms = 0;
        for (int b = 0; b < sdp.blocks.size(); b++) {
            BlockData block = sdp.blocks.get(b);
            for (int e = 0; e < block.to(BlockData.OBJECTIVE); e++) {
                terms += Math.abs(block.entries.dot(e, e + 1, point.x.get(b)));
            }
        }
        double[] miss = Residuals.constraints(sdp, point);
        // Raising the diagonal by the negativity would put X in the cone, and add this much to the miss.
        double raise = point.primalNegativity();
        for (BlockData block : sdp.blocks) {
            block.forEach((matrix, e) -> {
                int vertex = block.entries.row[e];
                if (matrix >= 0 && vertex == block.entries.column[e]) {
                    miss[matrix] = Math.abs(miss[matrix])
                            + raise * block.cone.identity(vertex, vertex) * Math.abs(block.entries.value[e]);
                }
            });
        }
        double scaled =
                Doubles.norm(Doubles.times(miss, equilibrated().rows)) / (equilibrated().rows[miss.length] * gain);
        Point zero = Point.zero(sdp);
        List<SymmetricMatrix> x = point.x.stream()
                .<SymmetricMatrix>map(block -> new ScaledMatrix(1 / gain, block))
                .toList();
        return new Ray(
                Status.DUAL_INFEASIBLE,
                new Point(zero.z, x, zero.y),
                defect(scaled, (Doubles.norm(miss) + raise) / gain, gain, terms));
    }

    /** Takes the gain, and the sum of the magnitudes of its terms. */
    private static double defect(double equilibrated, double plain, double gain, double terms) {
        double defect = Math.max(equilibrated, plain / USERS_SLACK);
        return gain > LEAST_GAIN * terms && defect >= 0 ? defect : Double.POSITIVE_INFINITY;
    }
}
