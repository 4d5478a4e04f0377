package org.chordwise.linalg.blas;

/** A matrix or its transpose, as the operand of a product or a triangular solve. */
public sealed interface Operand permits Matrix, Operand.Transposed {
    int rows();

    int columns();

    Matrix stored();

    Operand transposed();

    Operand columns(int from, int count);

    default Operand rows(int from, int count) {
        return transposed().columns(from, count).transposed();
    }

    /** The transpose of a stored matrix. */
    record Transposed(Matrix stored) implements Operand {
        @Override
        public int rows() {
            return stored.columns();
        }

        @Override
        public int columns() {
            return stored.rows();
        }

        @Override
        public Operand transposed() {
            return stored;
        }

        @Override
        public Operand columns(int from, int count) {
            return stored.rows(from, count).transposed();
        }
    }
}
