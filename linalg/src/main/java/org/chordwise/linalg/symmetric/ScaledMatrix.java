package org.chordwise.linalg.symmetric;

import java.util.random.RandomGenerator;
import org.chordwise.linalg.arrays.Doubles;

/** A positive multiple of a matrix. */
public record ScaledMatrix(double scale, SymmetricMatrix matrix) implements SymmetricMatrix {
    @Override
    public double get(int row, int column) {
        return scale * matrix.get(row, column);
    }

    @Override
    public void forEachOnPattern(EntrySink sink) {
        matrix.forEachOnPattern((row, column, value) -> sink.accept(row, column, scale * value));
    }

    @Override
    public void forEachEntry(EntrySink sink) {
        matrix.forEachEntry((row, column, value) -> sink.accept(row, column, scale * value));
    }

    @Override
    public double[] sample(RandomGenerator random) {
        return Doubles.scaled(Math.sqrt(scale), matrix.sample(random));
    }

    @Override
    public double negativity() {
        return scale * matrix.negativity();
    }

    @Override
    public void forEachPiece(Pieces pieces) {
        matrix.forEachPiece(pieces.through(v -> v, 1));
    }

    @Override
    public boolean fixes(int row, int column) {
        return matrix.fixes(row, column);
    }
}
