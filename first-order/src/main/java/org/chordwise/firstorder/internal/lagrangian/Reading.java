package org.chordwise.firstorder.internal.lagrangian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.firstorder.internal.lowrank.Rows;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.LowRankMatrix;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Measures;

/** The point of the problem that a {@link Lagrangian} stands at. */
final class Reading {
    private final RowLayout layout;
    private final Lagrangian function;

    Reading(RowLayout layout, Lagrangian function) {
        this.layout = layout;
        this.function = function;
    }

    /** The z for which Fᵀz − F0 is the function's Y, plus a multiple of f fᵀ for the balance f. */
    double[] multipliers(double ofBalance) {
        double[] z = new double[layout.sdp.constraints()];
        for (int k = 0; k < layout.penalised.length; k++) {
            int constraint = layout.penalised[k];
            double least = layout.slacks.least[constraint];
            double most = layout.slacks.most[constraint];
            double value = function.point().multipliers()[k] * function.operators.rowScale[k];
            // A few units in the last place keep a slack's reduced cost from being rounded below zero.
            double room = least < most ? 1e-15 * Math.abs(value) : 0;
            z[constraint] = Math.max(least + room, Math.min(most - room, value));
        }
        for (RowLayout.Single single : layout.fixed) {
            int entry = function.manifold.frames.entry(layout.rowOf[single.first()], layout.rowOf[single.second()]);
            z[single.constraint()] = -function.normal().ofFrames()[entry]
                    / (single.value() * layout.scale[single.first()] * layout.scale[single.second()]);
        }
        if (layout.balance != null) {
            z[layout.balance.constraint()] = ofBalance / layout.balance.scale();
        }
        return z;
    }

    /** The measures of the point, if Y were in its cone. The gap is X • Y less the multipliers' product with the residuals. */
    Measures measures() {
        double squared = 0;
        double shortfall = 0;
        for (int k = 0; k < layout.penalised.length; k++) {
            double residual = function.residual(k);
            squared += residual * residual / (function.operators.rowScale[k] * function.operators.rowScale[k]);
            shortfall += residual * function.point().multipliers()[k];
        }
        double dual = Doubles.dot(layout.sdp.rhs, multipliers(0)) + layout.sdp.constant;
        double complementarity = Thin.dot(function.point().v().values(), function.gradient());
        return new Measures(dual - complementarity + shortfall, dual, Math.sqrt(squared), 0, Math.abs(complementarity));
    }

    /** A copy of X. */
    List<SymmetricMatrix> primal() {
        Rows v = function.point().v();
        int width = v.width();
        double[] diagonal = new double[layout.rowOf.length];
        for (int k = 0; k < layout.penalised.length; k++) {
            layout.slacks.fill(
                    layout.penalised[k],
                    (function.residual(k) - function.point().misses()[k]) / function.operators.rowScale[k],
                    diagonal);
        }
        List<SymmetricMatrix> x = new ArrayList<>();
        for (int b = 0; b < layout.sdp.blocks.size(); b++) {
            BlockData block = layout.sdp.blocks.get(b);
            double[] rows = new double[block.coupledOrder() > 1 ? Math.multiplyExact(block.order, width) : 0];
            for (int vertex = layout.first[b], at = 0; vertex < layout.first[b + 1]; vertex++, at += width) {
                int own = layout.rowOf[vertex] * width;
                if (rows.length > 0) {
                    Thin.addScaled(rows, at, layout.scale[vertex], v.values(), own, width);
                } else if (own >= 0) {
                    diagonal[vertex] =
                            Math.pow(layout.scale[vertex], 2) * Thin.dot(v.values(), own, v.values(), own, width);
                }
            }
            x.add(
                    rows.length > 0
                            ? new LowRankMatrix(rows, width, block::pattern)
                            : new DiagonalMatrix(Arrays.copyOfRange(diagonal, layout.first[b], layout.first[b + 1])));
        }
        return x;
    }
}
