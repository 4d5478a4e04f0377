package org.chordwise.internal.proof;

import org.chordwise.internal.model.BlockData;
import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Positions;

/** One block of Y = Σ z_k A_k − C as it was computed, with a bound on the error of each entry. */
final class Enclosure {
    final Entries matrix;
    final double[] radius;
    final double[] diagonal;

    /** Whether a vertex has an entry off the diagonal that may differ from zero. */
    final boolean[] coupled;

    private final double[] diagonalRadius;

    Enclosure(BlockData block, Positions positions, double[] z) {
        Entries data = block.entries;
        matrix = new Entries(new int[positions.count], new int[positions.count], new double[positions.count]);
        radius = new double[positions.count];
        int[] terms = new int[positions.count];
        block.forEach((k, e) -> {
            int at = positions.of[e];
            double factor = k == BlockData.OBJECTIVE ? -1 : z[k];
            matrix.row[at] = data.row[e];
            matrix.column[at] = data.column[e];
            if (factor != 0) {
                matrix.value[at] += factor * data.value[e];
                radius[at] += Math.abs(factor * data.value[e]);
                terms[at]++;
            }
        });
        diagonal = new double[block.order];
        diagonalRadius = new double[block.order];
        coupled = new boolean[block.order];
        for (int at = 0; at < radius.length; at++) {
            // A product that underflows errs by less than the smallest normal number.
            radius[at] = Rounding.gamma(terms[at]) * radius[at] + terms[at] * Double.MIN_NORMAL;
            if (matrix.row[at] == matrix.column[at]) {
                diagonal[matrix.row[at]] = matrix.value[at];
                diagonalRadius[matrix.row[at]] = radius[at];
            } else if (terms[at] > 0) {
                coupled[matrix.row[at]] = true;
                coupled[matrix.column[at]] = true;
            }
        }
    }

    /** Whether every diagonal entry is surely nonnegative, and positive where its row has others. */
    boolean diagonalAllows() {
        for (int v = 0; v < diagonal.length; v++) {
            if (!(diagonal[v] >= diagonalRadius[v] && Double.isFinite(diagonal[v]))
                    || (coupled[v] && diagonal[v] == 0)) {
                return false;
            }
        }
        return true;
    }

    /** Whether each diagonal entry surely outweighs the rest of its row, which proves the block by Gershgorin's discs. */
    boolean isDominant() {
        double[] rest = diagonalRadius.clone();
        for (int at = 0; at < radius.length; at++) {
            if (matrix.row[at] != matrix.column[at]) {
                rest[matrix.row[at]] += Math.abs(matrix.value[at]) + radius[at];
                rest[matrix.column[at]] += Math.abs(matrix.value[at]) + radius[at];
            }
        }
        for (int v = 0; v < rest.length; v++) {
            if (coupled[v] && !(diagonal[v] >= Rounding.SAFETY * rest[v])) {
                return false;
            }
        }
        return true;
    }
}
