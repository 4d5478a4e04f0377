package org.chordwise.linalg.symmetric;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/** A diagonal matrix. */
public final class DiagonalMatrix implements SymmetricMatrix {
    private final double[] diagonal;

    public DiagonalMatrix(double[] diagonal) {
        this.diagonal = diagonal;
    }

    public static DiagonalMatrix of(int order, IntToDoubleFunction entries) {
        double[] diagonal = new double[order];
        Arrays.setAll(diagonal, entries);
        return new DiagonalMatrix(diagonal);
    }

    @Override
    public double get(int row, int column) {
        return row == column ? diagonal[row] : 0;
    }

    @Override
    public void forEachOnPattern(EntrySink sink) {
        for (int v = 0; v < diagonal.length; v++) {
            sink.accept(v, v, diagonal[v]);
        }
    }

    @Override
    public void forEachEntry(EntrySink sink) {
        forEachOnPattern(sink);
    }

    @Override
    public double[] sample(RandomGenerator random) {
        double[] sample = new double[diagonal.length];
        Arrays.setAll(sample, v -> Math.sqrt(diagonal[v]) * random.nextGaussian());
        return sample;
    }

    @Override
    public void forEachPiece(Pieces pieces) {
        for (int v = 0; v < diagonal.length; v++) {
            pieces.clique(new int[] {v});
        }
    }
}
