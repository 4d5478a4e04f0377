package org.chordwise.linalg.blas;

import java.nio.ByteBuffer;
import java.util.Objects;

/** A view of contiguous off-heap numbers. It is valid while its arena holds them. */
public final class Vector {
    /** Below this length a loop beats the call into BLAS. */
    private static final int SHORT = 48;

    final long address;
    private final int length;

    Vector(long address, int length) {
        this.address = address;
        this.length = length;
    }

    public int length() {
        return length;
    }

    /** Where the numbers are, for a native library that reads them in place. */
    public long address() {
        return address;
    }

    private long at(int index) {
        return address + (long) Objects.checkIndex(index, length) * Double.BYTES;
    }

    public double get(int index) {
        return RawMemory.get(at(index));
    }

    public void set(int index, double value) {
        RawMemory.put(at(index), value);
    }

    public void add(int index, double value) {
        long at = at(index);
        RawMemory.put(at, RawMemory.get(at) + value);
    }

    public Vector slice(int from, int count) {
        return new Vector(address + (long) Objects.checkFromIndexSize(from, count, length) * Double.BYTES, count);
    }

    /** The column-major matrix that starts at the given entry. */
    public Matrix matrix(int from, int rows, int columns) {
        Blas.requireShape(rows >= 0 && columns >= 0);
        return new Matrix(slice(from, Math.multiplyExact(rows, columns)).address, rows, columns, Math.max(1, rows));
    }

    public void clear() {
        RawMemory.clear(address, length);
    }

    public void copyFrom(Vector source) {
        Blas.requireShape(source.length == length);
        RawMemory.copy(source.address, address, length);
    }

    /** Fills this vector from the array, starting at its entry {@code from}. */
    public void copyFrom(double[] source, int from) {
        RawMemory.copyIn(source, Objects.checkFromIndexSize(from, length, source.length), address, length);
    }

    public void copyTo(double[] target, int from) {
        RawMemory.copyOut(address, target, Objects.checkFromIndexSize(from, length, target.length), length);
    }

    /** Reads from a heap buffer in the machine's byte order. */
    public void copyFrom(ByteBuffer source) {
        RawMemory.copy(source, address, length, false);
    }

    public void copyTo(ByteBuffer target) {
        RawMemory.copy(target, address, length, true);
    }

    public double[] toArray() {
        double[] array = new double[length];
        copyTo(array, 0);
        return array;
    }

    public double dot(Vector other) {
        Blas.requireShape(other.length == length);
        if (length > SHORT) {
            return Blas.dot(this, other);
        }
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += get(k) * other.get(k);
        }
        return sum;
    }

    /** this += scale · other. */
    public void addScaled(double scale, Vector other) {
        Blas.requireShape(other.length == length);
        if (length > SHORT) {
            Blas.axpy(scale, other, this);
            return;
        }
        for (int k = 0; k < length; k++) {
            add(k, scale * other.get(k));
        }
    }

    public void scale(double factor) {
        if (length > SHORT) {
            Blas.scal(factor, this);
            return;
        }
        for (int k = 0; k < length; k++) {
            set(k, factor * get(k));
        }
    }

    /** this = alpha · a x + beta · this, for an {@code a} with at least one column. */
    public void multiply(double alpha, Operand a, Vector x, double beta) {
        Blas.gemv(alpha, a, x, beta, this);
    }

    /** this = a x, for the symmetric matrix in the lower triangle of a. */
    public void setSymmetricProduct(Matrix a, Vector x) {
        Blas.symv(a, x, this);
    }

    /** this = R⁻¹ this, where R is a lower triangle or its transpose. */
    public void solve(Operand triangle) {
        Blas.trsv(triangle, true, this);
    }
}
