package org.chordwise.distributed;

import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.SingleMatrix;
import org.chordwise.linalg.parallel.Worker;

/** Tiles in single precision. */
record SingleSlab(SingleMatrix matrix) implements Slab {
    private static SingleMatrix of(Slab slab) {
        return ((SingleSlab) slab).matrix;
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
        return Float.BYTES;
    }

    @Override
    public Slab rows(int from, int count) {
        return new SingleSlab(matrix.rows(from, count));
    }

    @Override
    public boolean cholesky() {
        return matrix.cholesky();
    }

    @Override
    public void divideByRoot(Slab root, Worker worker) {
        matrix.divideByRoot(of(root));
    }

    @Override
    public void subtractGram(Slab a) {
        matrix.subtractGram(of(a));
    }

    @Override
    public void subtractProduct(Slab a, Slab b, Worker worker) {
        matrix.subtractProduct(of(a), of(b));
    }

    @Override
    public void solve(boolean transposed, double[] v, int from, Arena scratch) {
        long mark = scratch.mark();
        SingleMatrix part = staged(v, from, rows(), scratch);
        part.solve(matrix, transposed);
        part.copyTo(v, from);
        scratch.release(mark);
    }

    @Override
    public void subtractImage(boolean transposed, double[] x, int xFrom, double[] y, int yFrom, Arena scratch) {
        long mark = scratch.mark();
        SingleMatrix target = staged(y, yFrom, transposed ? columns() : rows(), scratch);
        target.subtractImage(matrix, transposed, staged(x, xFrom, transposed ? rows() : columns(), scratch));
        target.copyTo(y, yFrom);
        scratch.release(mark);
    }

    @Override
    public void write(Packer out, int column) {
        out.putRuns(
                rows(),
                Float.BYTES,
                (from, count, buffer) -> matrix.column(column).rows(from, count).copy(buffer, true));
    }

    @Override
    public void read(Unpacker in, int column) {
        in.getRuns(
                rows(),
                Float.BYTES,
                (from, count, buffer) -> matrix.column(column).rows(from, count).copy(buffer, false));
    }

    private static SingleMatrix staged(double[] source, int from, int length, Arena scratch) {
        SingleMatrix staged = SingleMatrix.allocate(length, 1, scratch);
        staged.copyFrom(source, from);
        return staged;
    }
}
