package org.chordwise.linalg.symmetric;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.chordwise.chordal.ChordalAnalysis;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.chordal.Graph;
import org.chordwise.chordal.Permutations;

/** The matrix V Vᵀ, with V held row after row. */
public final class LowRankMatrix implements SymmetricMatrix {
    private final double[] rows;
    private final int rank;
    private final int order;
    private final Supplier<Graph> pattern;

    /** Takes a pattern, which is needed only to list the matrix on a chordal extension of it. */
    public LowRankMatrix(double[] rows, int rank, Supplier<Graph> pattern) {
        this.rows = rows;
        this.rank = rank;
        this.pattern = pattern;
        order = rows.length / rank;
    }

    @Override
    public double get(int row, int column) {
        double sum = 0;
        for (int k = 0, i = row * rank, j = column * rank; k < rank; k++) {
            sum += rows[i + k] * rows[j + k];
        }
        return sum;
    }

    @Override
    public void forEachOnPattern(EntrySink sink) {
        CliqueTree tree = ChordalAnalysis.quick(pattern.get()).leastFill();
        for (int s = 0; s < tree.cliques(); s++) {
            for (int j = 0; j < tree.ownSize(s); j++) {
                int v = tree.vertexAt(tree.place(s, j));
                for (int i = j; i < tree.size(s); i++) {
                    int u = tree.vertexAt(tree.place(s, i));
                    sink.accept(u, v, get(u, v));
                }
            }
        }
    }

    @Override
    public void forEachEntry(EntrySink sink) {
        for (int v = 0; v < order; v++) {
            for (int u = v; u < order; u++) {
                sink.accept(u, v, get(u, v));
            }
        }
    }

    /** V g, with g standard normal. */
    @Override
    public double[] sample(RandomGenerator random) {
        double[] normal = new double[rank];
        Arrays.setAll(normal, k -> random.nextGaussian());
        double[] sample = new double[order];
        for (int v = 0; v < order; v++) {
            for (int k = 0; k < rank; k++) {
                sample[v] += rows[v * rank + k] * normal[k];
            }
        }
        return sample;
    }

    @Override
    public void forEachPiece(Pieces pieces) {
        pieces.product(Permutations.identity(order), rank);
    }
}
