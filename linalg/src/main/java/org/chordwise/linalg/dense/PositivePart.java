package org.chordwise.linalg.dense;

import java.util.Arrays;
import org.chordwise.chordal.Graph;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Blas;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.linalg.symmetric.LowRankMatrix;
import org.chordwise.linalg.symmetric.SymmetricMatrix;

/** The nearest semidefinite matrix to A = Σ λ_k q_k q_kᵀ. It is V Vᵀ, where V has the columns √λ_k q_k for λ_k &gt; 0. */
public final class PositivePart {
    private PositivePart() {}

    /** Takes a finite matrix, and the time of a full eigendecomposition. */
    public static SymmetricMatrix of(Lookup a, int order, Arena scratch) {
        long mark = scratch.mark();
        Matrix vectors = scratch.matrix(order, order);
        for (int j = 0; j < order; j++) {
            for (int i = j; i < order; i++) {
                vectors.set(i, j, a.get(i, j));
            }
        }
        double[] values = Blas.eigenvalues(vectors, true, scratch);
        int rank = (int) Arrays.stream(values).filter(value -> value > 0).count();
        double[] rows = new double[Math.multiplyExact(order, rank)];
        for (int k = 0; k < rank; k++) {
            int column = order - 1 - k;
            for (int i = 0; i < order; i++) {
                rows[i * rank + k] = Math.sqrt(values[column]) * vectors.get(i, column);
            }
        }
        scratch.release(mark);
        return rank == 0 ? new DiagonalMatrix(new double[order]) : new LowRankMatrix(rows, rank, () -> complete(order));
    }

    private static Graph complete(int order) {
        IntList from = new IntList();
        IntList to = new IntList();
        for (int j = 0; j < order; j++) {
            for (int i = j + 1; i < order; i++) {
                from.add(i);
                to.add(j);
            }
        }
        return Graph.of(order, from.toArray(), to.toArray());
    }
}
