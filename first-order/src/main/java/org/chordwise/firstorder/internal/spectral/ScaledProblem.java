package org.chordwise.firstorder.internal.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.firstorder.spi.Panel;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.LowRankMatrix;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Sdp;

/**
 * A problem scaled so that its trace is 1, its constraints have norm 1, and its objective has eigenvalues of about 1.
 * A trace that is only bounded gets one more block, of order 1 and without data, which takes up the rest.
 */
public final class ScaledProblem {
    public final Sdp sdp;
    final Trace trace;

    private final Sdp original;
    private final List<double[]> vertexScales = new ArrayList<>();
    private final double[] rowScales;
    private final double costScale;

    ScaledProblem(Sdp original, Trace trace) {
        this.original = original;
        this.trace = trace;
        int m = original.constraints();
        double[] squares = new double[m + 1];
        for (int b = 0; b < original.blocks.size(); b++) {
            double[] scales = Arrays.stream(trace.diagonals().get(b))
                    .map(entry -> 1 / Math.sqrt(entry))
                    .toArray();
            vertexScales.add(scales);
            BlockData block = original.blocks.get(b);
            block.forEach((k, e) -> squares[k == BlockData.OBJECTIVE ? m : k] += block.entries.scaledSquare(e, scales));
        }
        rowScales = Arrays.stream(squares, 0, m)
                .map(square -> square > 0 ? 1 / Math.sqrt(square) : 1)
                .toArray();
        costScale = squares[m] > 0 ? Math.sqrt(squares[m] / (double) original.order()) : 1;
        List<BlockData> blocks = new ArrayList<>();
        for (int b = 0; b < original.blocks.size(); b++) {
            blocks.add(scaled(original.blocks.get(b), vertexScales.get(b)));
        }
        if (trace.assumed()) {
            blocks.add(new BlockBuilder().build(1, Cone.NONNEGATIVE));
        }
        sdp = new Sdp(blocks, Doubles.scaled(1 / trace.value(), Doubles.times(original.rhs, rowScales)), 0);
    }

    private BlockData scaled(BlockData block, double[] scales) {
        BlockBuilder builder = new BlockBuilder();
        Entries entries = block.entries;
        block.forEach((k, e) -> builder.add(
                k,
                entries.row[e],
                entries.column[e],
                entries.value[e]
                        * scales[entries.row[e]]
                        * scales[entries.column[e]]
                        * (k == BlockData.OBJECTIVE ? 1 / costScale : rowScales[k])));
        return builder.build(block.order, block.cone);
    }

    /** What 1 of the scaled objective is worth to the user. */
    public double unit() {
        return trace.value() * costScale;
    }

    /** A value of the scaled objective, as the user sees it. */
    public double objective(double scaled) {
        return unit() * scaled + original.constant;
    }

    /** The norm of a scaled primal residual, as the user sees it. */
    public double residual(double[] scaled) {
        double[] residual = new double[scaled.length];
        Arrays.setAll(residual, k -> trace.value() * scaled[k] / rowScales[k]);
        return Doubles.norm(residual);
    }

    double[] multipliers(double[] y) {
        return Doubles.scaled(costScale, Doubles.times(y, rowScales));
    }

    double[] fromMultipliers(double[] z) {
        double[] y = new double[z.length];
        Arrays.setAll(y, k -> z[k] / (costScale * rowScales[k]));
        return y;
    }

    /** The step along the trace's multipliers that an eigenvalue calls for. */
    double step(double eigenvalue) {
        return costScale * eigenvalue;
    }

    /** The user's X for a scaled one. */
    List<SymmetricMatrix> primal(Factors x) {
        List<SymmetricMatrix> blocks = new ArrayList<>();
        for (int b = 0; b < original.blocks.size(); b++) {
            BlockData block = original.blocks.get(b);
            double[] scales = Doubles.scaled(Math.sqrt(trace.value()), vertexScales.get(b));
            List<double[]> columns = x.of(b).stream()
                    .map(column -> Doubles.times(column, scales))
                    .toList();
            double[] diagonal = new double[block.order];
            columns.forEach(column -> Doubles.addScaled(diagonal, 1, Doubles.times(column, column)));
            blocks.add(
                    block.coupledOrder() <= 1 || columns.isEmpty()
                            ? new DiagonalMatrix(diagonal)
                            : new LowRankMatrix(
                                    Panel.of(b, columns, columns.size()).rows(), columns.size(), block::pattern));
        }
        return blocks;
    }
}
