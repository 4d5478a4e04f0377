package org.chordwise.linalg.blas;

import java.util.Objects;
import org.chordwise.natives.Natives;
import org.chordwise.natives.Scatter;

/** A view of a column-major off-heap matrix. It is valid while its arena holds the numbers. */
public final class Matrix implements Operand {
    /** A transposition moves this many columns at a time: one cache line of each row. */
    private static final int LINE = 8;

    /** Up to so many entries, a loop beats the native call. */
    private static final int SMALL_SCATTER = 64;

    final long address;
    final int stride;
    private final int rows;
    private final int columns;

    Matrix(long address, int rows, int columns, int stride) {
        this.address = address;
        this.rows = rows;
        this.columns = columns;
        this.stride = stride;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public Matrix stored() {
        return this;
    }

    @Override
    public Operand transposed() {
        return new Operand.Transposed(this);
    }

    private long unchecked(int row, int column) {
        return address + (row + (long) column * stride) * Double.BYTES;
    }

    private long at(int row, int column) {
        return unchecked(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns));
    }

    public double get(int row, int column) {
        return RawMemory.get(at(row, column));
    }

    public void set(int row, int column, double value) {
        RawMemory.put(at(row, column), value);
    }

    public void add(int row, int column, double value) {
        long at = at(row, column);
        RawMemory.put(at, RawMemory.get(at) + value);
    }

    public Vector column(int column) {
        return new Vector(unchecked(0, Objects.checkIndex(column, columns)), rows);
    }

    public Matrix block(int row, int column, int height, int width) {
        Objects.checkFromIndexSize(row, height, rows);
        Objects.checkFromIndexSize(column, width, columns);
        return new Matrix(unchecked(row, column), height, width, stride);
    }

    @Override
    public Matrix rows(int from, int count) {
        return block(from, 0, count, columns);
    }

    @Override
    public Matrix columns(int from, int count) {
        return block(0, from, rows, count);
    }

    public void clear() {
        if (stride == rows) {
            RawMemory.clear(address, (long) rows * columns);
            return;
        }
        for (int j = 0; j < columns; j++) {
            RawMemory.clear(unchecked(0, j), rows);
        }
    }

    public void copyFrom(Matrix source) {
        Blas.requireShape(source.rows == rows && source.columns == columns);
        if (stride == rows && source.stride == rows) {
            RawMemory.copy(source.address, address, (long) rows * columns);
            return;
        }
        for (int j = 0; j < columns; j++) {
            RawMemory.copy(source.unchecked(0, j), unchecked(0, j), rows);
        }
    }

    /** this = sourceᵀ. The two must not overlap. */
    public void copyTransposed(Matrix source) {
        Blas.requireShape(source.rows == columns && source.columns == rows);
        long step = (long) source.stride * Double.BYTES;
        int i = 0;
        for (; i + LINE <= rows; i += LINE) {
            for (int j = 0; j < columns; j++) {
                RawMemory.gatherLine(source.unchecked(j, i), step, unchecked(i, j));
            }
        }
        for (; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                RawMemory.put(unchecked(i, j), RawMemory.get(source.unchecked(j, i)));
            }
        }
    }

    /** Sets the strict upper triangle to the transposed lower triangle of the source, which may be this matrix. */
    public void mirrorLowerOf(Matrix source) {
        Blas.requireShape(rows == columns && source.rows == rows && source.columns == rows);
        for (int from = 0; from < rows; from += LINE) {
            int to = Math.min(rows, from + LINE);
            for (int j = from + 1; j < to; j++) {
                for (int i = from; i < j; i++) {
                    RawMemory.put(unchecked(i, j), RawMemory.get(source.unchecked(j, i)));
                }
            }
            if (to < rows) {
                block(from, to, LINE, rows - to).copyTransposed(source.block(to, from, rows - to, LINE));
            }
        }
    }

    public void mirrorLower() {
        mirrorLowerOf(this);
    }

    /** this = (this + thisᵀ) / 2. */
    public void symmetrise() {
        Blas.requireShape(rows == columns);
        for (int from = 0; from < rows; from += LINE) {
            for (int i = from + 1; i < rows; i++) {
                for (int j = from, to = Math.min(i, from + LINE); j < to; j++) {
                    double mean = 0.5 * (RawMemory.get(unchecked(i, j)) + RawMemory.get(unchecked(j, i)));
                    RawMemory.put(unchecked(i, j), mean);
                    RawMemory.put(unchecked(j, i), mean);
                }
            }
        }
    }

    /** this += scale · other. */
    public void addScaled(double scale, Matrix other) {
        Blas.requireShape(other.rows == rows && other.columns == columns);
        if (stride == rows && other.stride == rows && (long) rows * columns <= Integer.MAX_VALUE) {
            new Vector(address, rows * columns).addScaled(scale, new Vector(other.address, rows * columns));
            return;
        }
        for (int j = 0; j < columns; j++) {
            column(j).addScaled(scale, other.column(j));
        }
    }

    /** this[index[r], index[c]] −= source[r − firstRow, c − firstColumn], wherever r ≥ c. */
    public void subtractScattered(Matrix source, int[] index, int firstRow, int firstColumn) {
        if ((long) source.rows * source.columns > SMALL_SCATTER && Natives.available()) {
            Scatter.subtractLower(source.view(), index, firstRow, firstColumn, view());
            return;
        }
        for (int j = 0; j < source.columns; j++) {
            for (int i = Math.max(0, firstColumn + j - firstRow); i < source.rows; i++) {
                add(index[firstRow + i], index[firstColumn + j], -source.get(i, j));
            }
        }
    }

    private Scatter.View view() {
        return new Scatter.View(address, rows, columns, stride);
    }

    /** this = alpha · a b + beta · this. */
    public void multiply(double alpha, Operand a, Operand b, double beta) {
        Blas.gemm(alpha, a, b, beta, this);
    }

    public void setProduct(Operand a, Operand b) {
        multiply(1, a, b, 0);
    }

    public void subtractProduct(Operand a, Operand b) {
        multiply(-1, a, b, 1);
    }

    /** The lower triangle of this = alpha · a aᵀ + beta · this. */
    public void gram(double alpha, Operand a, double beta) {
        Blas.syrk(alpha, a, beta, this);
    }

    /** this = R⁻¹ this, where R is a lower triangle or its transpose. */
    public void solveLeft(Operand triangle) {
        Blas.trsm(true, triangle, this);
    }

    /** this = this R⁻¹, where R is a lower triangle or its transpose. */
    public void solveRight(Operand triangle) {
        Blas.trsm(false, triangle, this);
    }

    /** this = R this, where R is a lower triangle or its transpose. */
    public void multiplyLeft(Operand triangle) {
        Blas.trmm(triangle, this);
    }
}
