package org.chordwise.internal.proof;

import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.IntervalMatrix;
import org.chordwise.linalg.symmetric.Positions;
import org.chordwise.spi.model.BlockData;

/** Forms one block of Y = Σ z_k Fk − F0, with a bound on the rounding error of each entry. */
final class SlackIntervals {
    private SlackIntervals() {}

    static IntervalMatrix of(BlockData block, Positions positions, double[] z) {
        return of(block, positions, z, new double[z.length]);
    }

    /** For all multipliers within the given distances of z. */
    static IntervalMatrix of(BlockData block, Positions positions, double[] z, double[] uncertainty) {
        Entries data = block.entries;
        Entries matrix = new Entries(new int[positions.count], new int[positions.count], new double[positions.count]);
        double[] radius = new double[positions.count];
        int[] terms = new int[positions.count];
        double[] spread = new double[positions.count];
        block.forEach((k, e) -> {
            int at = positions.of[e];
            double factor = k == BlockData.OBJECTIVE ? -1 : z[k];
            matrix.row[at] = data.row[e];
            matrix.column[at] = data.column[e];
            spread[at] += k == BlockData.OBJECTIVE ? 0 : uncertainty[k] * Math.abs(data.value[e]);
            if (factor != 0) {
                matrix.value[at] += factor * data.value[e];
                radius[at] += Math.abs(factor * data.value[e]);
                terms[at]++;
            }
        });
        for (int at = 0; at < radius.length; at++) {
            // A product that underflows errs by less than the smallest normal number. Reading the data was one more
            // rounding.
            radius[at] = Rounding.gamma(terms[at] + 1.0) * radius[at]
                    + Rounding.SAFETY * spread[at]
                    + terms[at] * Double.MIN_NORMAL;
        }
        return new IntervalMatrix(block.order, matrix, radius);
    }
}
