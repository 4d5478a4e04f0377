package org.chordwise.firstorder.internal.lagrangian;

import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Repair;
import org.chordwise.spi.model.Sdp;

/**
 * What makes up for a deficit δ in Y's smallest eigenvalue, measured on the rows of V. Where some step of the multipliers raises
 * all of Y, that is a repair, and costs only gap. Otherwise Y's diagonal is raised, which is a dual residual.
 */
final class Remedy {
    private final Sdp sdp;
    private final Repair covering;

    /** What a unit step along the repair raises Y by at least, or 0 if there is no repair. */
    private final double gain;

    private final boolean shrinks;

    /** What the deficit is divided by in the user's units, at most. */
    private final double leastSquare;

    Remedy(RowLayout layout) {
        sdp = layout.sdp;
        covering = Repair.of(sdp);
        double ofCovering = covering.isDiagonal && covering.trace > 0 ? Double.POSITIVE_INFINITY : 0;
        double ofCost = Double.POSITIVE_INFINITY;
        double square = Double.POSITIVE_INFINITY;
        for (int b = 0; b < sdp.blocks.size(); b++) {
            double[] dominance = dominanceOfNegatedCost(sdp.blocks.get(b));
            for (int v = 0; v < dominance.length; v++) {
                if (layout.rowOf[layout.first[b] + v] >= 0) {
                    double own = Math.pow(layout.scale[layout.first[b] + v], 2);
                    square = Math.min(square, own);
                    ofCovering = Math.min(ofCovering, own * covering.diagonals.get(b)[v]);
                    ofCost = Math.min(ofCost, own * dominance[v]);
                }
            }
        }
        leastSquare = square;
        shrinks = !(ofCovering > 0) && ofCost > 0;
        gain = shrinks ? ofCost : Math.max(0, ofCovering);
    }

    /** By how much each diagonal entry of −F0 outweighs the rest of its row. */
    private static double[] dominanceOfNegatedCost(BlockData block) {
        double[] dominance = new double[block.order];
        block.entries.forEach(0, block.to(BlockData.OBJECTIVE), (u, v, value) -> {
            dominance[u] -= u == v ? value : Math.abs(value);
            dominance[v] -= u == v ? 0 : Math.abs(value);
        });
        return dominance;
    }

    boolean repairs() {
        return gain > 0;
    }

    /** Where −F0 is definite, z = 0 is strictly feasible, and the repair is to shrink z. */
    Repair repair(double[] z) {
        return shrinks ? new Repair(sdp, Doubles.scaled(-1, z)) : covering;
    }

    /** The step of the repair, or else the raise of the diagonal. */
    double step(double deficit) {
        return deficit / (repairs() ? gain : leastSquare);
    }

    /** The measures of a point once a deficit is made up for. Takes the trace of V Vᵀ. */
    Measures after(Measures own, double deficit, double trace) {
        if (!repairs()) {
            return new Measures(
                    own.primalObjective(),
                    own.dualObjective(),
                    own.primalResidual(),
                    step(deficit) * Math.sqrt((double) sdp.order()),
                    own.complementarity() + deficit * trace);
        }
        // Shrinking z costs nothing where cᵀz = 0, but it mends no more than a small deficit.
        double cost =
                step(deficit) * (shrinks ? Math.max(1, Math.abs(own.dualObjective() - sdp.constant)) : covering.trace);
        return new Measures(
                own.primalObjective(),
                own.dualObjective() + cost,
                own.primalResidual(),
                0,
                own.complementarity() + cost);
    }
}
