package org.chordwise.distributed;

import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Blas;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.parallel.Worker;

/** Tiles in double precision. */
record DoubleSlab(Matrix matrix) implements Slab {
    private static Matrix of(Slab slab) {
        return ((DoubleSlab) slab).matrix;
    }

    @Override
    public int rows() {
        return matrix.rows();
    }

    @Override
    public int columns() {
        return matrix.columns();
    }

    @Override
    public int numberBytes() {
        return Double.BYTES;
    }

    @Override
    public Slab rows(int from, int count) {
        return new DoubleSlab(matrix.rows(from, count));
    }

    @Override
    public boolean cholesky() {
        return Blas.cholesky(matrix);
    }

    @Override
    public void divideByRoot(Slab root, Worker worker) {
        Dense.solve(worker, false, of(root).transposed(), matrix);
    }

    @Override
    public void subtractGram(Slab a) {
        matrix.gram(-1, of(a), 1);
    }

    @Override
    public void subtractProduct(Slab a, Slab b, Worker worker) {
        Dense.multiply(worker, matrix, -1, of(a), of(b).transposed(), 1);
    }

    @Override
    public void solve(boolean transposed, double[] v, int from, Arena scratch) {
        long mark = scratch.mark();
        Vector part = staged(v, from, rows(), scratch);
        part.solve(transposed ? matrix.transposed() : matrix);
        part.copyTo(v, from);
        scratch.release(mark);
    }

    @Override
    public void subtractImage(boolean transposed, double[] x, int xFrom, double[] y, int yFrom, Arena scratch) {
        long mark = scratch.mark();
        Vector target = staged(y, yFrom, transposed ? columns() : rows(), scratch);
        target.multiply(
                -1,
                transposed ? matrix.transposed() : matrix,
                staged(x, xFrom, transposed ? rows() : columns(), scratch),
                1);
        target.copyTo(y, yFrom);
        scratch.release(mark);
    }

    @Override
    public void write(Packer out, int column) {
        out.put(matrix.column(column));
    }

    @Override
    public void read(Unpacker in, int column) {
        in.fill(matrix.column(column));
    }

    private static Vector staged(double[] source, int from, int length, Arena scratch) {
        Vector staged = scratch.vector(length);
        staged.copyFrom(source, from);
        return staged;
    }
}
