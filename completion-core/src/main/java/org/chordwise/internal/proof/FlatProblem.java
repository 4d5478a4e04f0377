package org.chordwise.internal.proof;

import java.util.List;
import org.chordwise.linalg.arrays.SparseMatrix;
import org.chordwise.linalg.symmetric.Positions;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** A problem as equations A v = c in the vector v of X's entries at the data's positions. Those of a block stand together. */
final class FlatProblem {
    /** Where each block's positions start, and where the last's end. */
    final int[] first;

    final int[] row;
    final int[] column;
    final SparseMatrix constraints;
    final double[] objective;

    FlatProblem(Sdp sdp) {
        first = new int[sdp.blocks.size() + 1];
        Positions[] positions = new Positions[sdp.blocks.size()];
        int count = 0;
        for (int b = 0; b < positions.length; b++) {
            BlockData block = sdp.blocks.get(b);
            positions[b] = new Positions(block.entries, block.order);
            first[b + 1] = first[b] + positions[b].count;
            count += block.entries.size() - block.size(BlockData.OBJECTIVE);
        }
        row = new int[first[positions.length]];
        column = new int[row.length];
        objective = new double[row.length];
        int[] matrices = new int[count];
        int[] places = new int[count];
        double[] values = new double[count];
        for (int b = 0, next = 0; b < positions.length; b++) {
            BlockData block = sdp.blocks.get(b);
            for (int part = BlockData.OBJECTIVE; part < block.parts(); part++) {
                for (int e = block.from(part), to = block.to(part); e < to; e++) {
                    int at = first[b] + positions[b].of[e];
                    row[at] = block.entries.row[e];
                    column[at] = block.entries.column[e];
                    if (part == BlockData.OBJECTIVE) {
                        objective[at] = block.entries.weight(e);
                    } else {
                        matrices[next] = block.constraints[part];
                        places[next] = at;
                        values[next++] = block.entries.weight(e);
                    }
                }
            }
        }
        constraints = SparseMatrix.of(sdp.constraints(), row.length, matrices, places, values);
    }

    /** d_i d_j at each position, from the d of each block. */
    double[] products(List<double[]> d) {
        double[] products = new double[row.length];
        for (int b = 0; b < d.size(); b++) {
            double[] own = d.get(b);
            for (int at = first[b]; at < first[b + 1]; at++) {
                products[at] = own[row[at]] * own[column[at]];
            }
        }
        return products;
    }

    /** v, or null if X does not fix one of its entries. */
    double @Nullable [] entriesOf(List<SymmetricMatrix> x) {
        double[] v = new double[row.length];
        for (int b = 0; b < x.size(); b++) {
            SymmetricMatrix block = x.get(b);
            for (int at = first[b]; at < first[b + 1]; at++) {
                if (!block.fixes(row[at], column[at])) {
                    return null;
                }
                v[at] = block.get(row[at], column[at]);
            }
        }
        return v;
    }
}
