package org.chordwise.firstorder.internal.lagrangian;

import java.util.SplittableRandom;
import org.chordwise.firstorder.internal.lowrank.Rows;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.natives.SparseRows;
import org.chordwise.spi.model.Guess;

/** The V that a run starts from. */
final class FirstFactor {
    private static final int WIDTH = 8;

    /** The weight of the noise that lets a warm start leave its span. */
    private static final double NOISE = 1e-8;

    private FirstFactor() {}

    /** Random rows. Where there are no frames to give them a length, they make F(V Vᵀ) about as long as c. */
    static Rows cold(RowLayout layout, Operators operators, Manifold manifold, SplittableRandom random) {
        Rows v = Rows.random(
                layout.rows,
                SparseRows.padded(Math.max(manifold.frames.largest() + 1, Math.min(layout.rows, WIDTH))),
                random);
        double[] image = new double[operators.rhs.length];
        operators.combination().measure(v.values(), v.values(), image);
        double length = Math.sqrt(Doubles.norm(operators.rhs) / Doubles.norm(image));
        for (int row = 0; length > 0 && Double.isFinite(length) && row < layout.rows; row++) {
            v.scaleRow(row, length);
        }
        return v;
    }

    /** A factor of the guess. It is found for X scaled to a unit diagonal, and then scaled back. */
    static Rows warm(RowLayout layout, Guess guess, Manifold manifold, SplittableRandom random) {
        int[] blockOf = new int[layout.rows];
        int[] indexOf = new int[layout.rows];
        double[] roots = new double[layout.rows];
        double[] lengths = new double[layout.rows];
        for (int b = 0; b < guess.x.size(); b++) {
            for (int v = layout.first[b]; v < layout.first[b + 1]; v++) {
                int row = layout.rowOf[v];
                if (row >= 0) {
                    blockOf[row] = b;
                    indexOf[row] = v - layout.first[b];
                    roots[row] = Math.sqrt(Math.max(0, guess.x.get(b).get(indexOf[row], indexOf[row])));
                    lengths[row] = roots[row] > 0 ? roots[row] / layout.scale[v] : 1;
                }
            }
        }
        Lookup scaled = (i, j) -> roots[i] * roots[j] == 0
                ? 0
                : blockOf[i] == blockOf[j] && layout.sdp.blocks.get(blockOf[i]).coupledOrder() > 1
                        ? guess.x.get(blockOf[i]).get(indexOf[i], indexOf[j]) / (roots[i] * roots[j])
                        : i == j ? 1 : 0;
        Rows v = Rows.factorOf(scaled, layout.rows, NOISE, random);
        for (int row = 0; row < layout.rows; row++) {
            v.scaleRow(row, lengths[row]);
        }
        return v.width() >= manifold.frames.largest()
                ? v
                : Rows.random(layout.rows, SparseRows.padded(manifold.frames.largest()), random);
    }
}
