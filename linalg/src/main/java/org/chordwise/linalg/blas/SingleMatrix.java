package org.chordwise.linalg.blas;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_sgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_sgemv;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_ssyrk;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_strsm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_strsv;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.bytedeco.openblas.global.openblas;

/** A column-major view of native memory in single precision, with the steps of a Cholesky factorisation by tiles. */
public final class SingleMatrix {
    private final long address;
    private final int rows;
    private final int columns;
    private final int stride;

    private static final class Address extends org.bytedeco.javacpp.FloatPointer {
        Address(long at) {
            address = at;
        }
    }

    private SingleMatrix(long address, int rows, int columns, int stride) {
        this.address = address;
        this.rows = rows;
        this.columns = columns;
        this.stride = stride;
    }

    public static SingleMatrix allocate(int rows, int columns, Arena arena) {
        OpenBlas.require();
        Blas.requireShape(rows >= 0);
        return new SingleMatrix(arena.matrix((rows + 1) / 2, columns).address, rows, columns, Math.max(1, rows));
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public SingleMatrix rows(int from, int count) {
        Objects.checkFromIndexSize(from, count, rows);
        return new SingleMatrix(unchecked(from, 0), count, columns, stride);
    }

    public SingleMatrix column(int column) {
        return new SingleMatrix(unchecked(0, Objects.checkIndex(column, columns)), rows, 1, stride);
    }

    private long unchecked(int row, int column) {
        return address + (row + (long) column * stride) * Float.BYTES;
    }

    private Address start() {
        return new Address(address);
    }

    public float get(int row, int column) {
        return RawMemory.getFloat(unchecked(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns)));
    }

    /** Sets this, a single column, to scale · source ∘ rowScales + offset. The scales end with its rows. */
    public void setScaled(Vector source, double scale, double[] rowScales, double offset) {
        Blas.requireShape(columns == 1 && source.length() == rows);
        for (int k = 0, first = rowScales.length - rows; k < rows; k++) {
            RawMemory.putFloat(
                    address + (long) k * Float.BYTES, (float) (scale * rowScales[first + k] * source.get(k) + offset));
        }
    }

    /** Sets this, a single column, to the numbers of an array from an index on. */
    public void copyFrom(double[] source, int from) {
        Blas.requireShape(columns == 1);
        for (int k = 0; k < rows; k++) {
            RawMemory.putFloat(address + (long) k * Float.BYTES, (float) source[from + k]);
        }
    }

    /** Copies this, a single column, into an array from an index on. */
    public void copyTo(double[] target, int from) {
        Blas.requireShape(columns == 1);
        for (int k = 0; k < rows; k++) {
            target[from + k] = RawMemory.getFloat(address + (long) k * Float.BYTES);
        }
    }

    /** Copies between this, a single column, and a heap buffer's next bytes, and moves the buffer on. */
    public void copy(ByteBuffer buffer, boolean intoBuffer) {
        Blas.requireShape(columns == 1);
        RawMemory.copyBytes(buffer, address, Math.multiplyExact(rows, Float.BYTES), intoBuffer);
    }

    private static void call(Runnable routine) {
        BlasPermit permit = BlasPermit.take();
        try {
            routine.run();
        } finally {
            permit.release();
        }
    }

    /** Overwrites the lower triangle with its Cholesky factor, or returns false if it is not positive definite. */
    public boolean cholesky() {
        Blas.requireShape(rows == columns);
        int[] info = {0};
        call(() -> info[0] = openblas.LAPACKE_spotrf_work(CblasColMajor, (byte) 'L', rows, start(), stride));
        return info[0] == 0;
    }

    /** this = this R⁻ᵀ, for a lower triangle R. */
    public void divideByRoot(SingleMatrix root) {
        Blas.requireShape(root.rows == columns && root.columns == columns);
        call(() -> cblas_strsm(
                CblasColMajor,
                CblasRight,
                CblasLower,
                CblasTrans,
                CblasNonUnit,
                rows,
                columns,
                1,
                root.start(),
                root.stride,
                start(),
                stride));
    }

    /** Subtracts A Aᵀ from the lower triangle. */
    public void subtractGram(SingleMatrix a) {
        Blas.requireShape(rows == columns && a.rows == rows);
        call(() -> cblas_ssyrk(
                CblasColMajor, CblasLower, CblasNoTrans, rows, a.columns, -1, a.start(), a.stride, 1, start(), stride));
    }

    /** this −= A Bᵀ. */
    public void subtractProduct(SingleMatrix a, SingleMatrix b) {
        Blas.requireShape(a.rows == rows && b.rows == columns && a.columns == b.columns);
        call(() -> cblas_sgemm(
                CblasColMajor,
                CblasNoTrans,
                CblasTrans,
                rows,
                columns,
                a.columns,
                -1,
                a.start(),
                a.stride,
                b.start(),
                b.stride,
                1,
                start(),
                stride));
    }

    /** Overwrites this, a single column, with R⁻¹ or R⁻ᵀ times it, for a lower triangle R. */
    public void solve(SingleMatrix root, boolean transposed) {
        Blas.requireShape(columns == 1 && root.rows == rows && root.columns == rows);
        call(() -> cblas_strsv(
                CblasColMajor,
                CblasLower,
                transposed ? CblasTrans : CblasNoTrans,
                CblasNonUnit,
                rows,
                root.start(),
                root.stride,
                start(),
                1));
    }

    /** Subtracts A x or Aᵀx from this. Both are single columns. */
    public void subtractImage(SingleMatrix a, boolean transposed, SingleMatrix x) {
        Blas.requireShape(columns == 1
                && x.columns == 1
                && rows == (transposed ? a.columns : a.rows)
                && x.rows == (transposed ? a.rows : a.columns));
        call(() -> cblas_sgemv(
                CblasColMajor,
                transposed ? CblasTrans : CblasNoTrans,
                a.rows,
                a.columns,
                -1,
                a.start(),
                a.stride,
                x.start(),
                1,
                1,
                start(),
                1));
    }
}
