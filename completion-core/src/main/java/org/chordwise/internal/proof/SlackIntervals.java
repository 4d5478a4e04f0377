package org.chordwise.internal.proof;

import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.IntervalMatrix;
import org.chordwise.linalg.symmetric.Positions;
import org.chordwise.spi.model.BlockData;
import org.jspecify.annotations.Nullable;

/** Forms one block of Y = Σ z_k Fk − F0, with a bound on the rounding error of each entry. */
final class SlackIntervals {
    private SlackIntervals() {}

    static IntervalMatrix of(BlockData block, Positions positions, double[] z) {
        return of(block, positions, z, null);
    }

    /** For all multipliers within the given distances of z. */
    static IntervalMatrix of(BlockData block, Positions positions, double[] z, double @Nullable [] uncertainty) {
        Entries data = block.entries;
        Entries matrix = new Entries(new int[positions.count], new int[positions.count], new double[positions.count]);
        double[] radius = new double[positions.count];
        int[] terms = new int[positions.count];
        double[] spread = new double[uncertainty == null ? 0 : positions.count];
        for (int part = BlockData.OBJECTIVE; part < block.parts(); part++) {
            int k = block.matrix(part);
            double factor = k == BlockData.OBJECTIVE ? -1 : z[k];
            for (int e = block.from(part), to = block.to(part); e < to; e++) {
                int at = positions.of[e];
                matrix.row[at] = data.row[e];
                matrix.column[at] = data.column[e];
                if (uncertainty != null && k != BlockData.OBJECTIVE) {
                    spread[at] += uncertainty[k] * Math.abs(data.value[e]);
                }
                if (factor != 0) {
                    matrix.value[at] += factor * data.value[e];
                    radius[at] += Math.abs(factor * data.value[e]);
                    terms[at]++;
                }
            }
        }
        for (int at = 0; at < radius.length; at++) {
            // A product that underflows errs by less than the smallest normal number. Reading the data was one more
            // rounding.
            radius[at] = Rounding.gamma(terms[at] + 1.0) * radius[at]
                    + (uncertainty == null ? 0 : Rounding.SAFETY * spread[at])
                    + terms[at] * Double.MIN_NORMAL;
        }
        return new IntervalMatrix(block.order, matrix, radius);
    }
}
