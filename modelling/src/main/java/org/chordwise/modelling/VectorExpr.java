package org.chordwise.modelling;

import java.util.function.Consumer;
import org.chordwise.InvalidInputException;
import org.chordwise.modelling.internal.algebra.Affine;
import org.chordwise.modelling.internal.algebra.Rearrangement;
import org.chordwise.modelling.internal.algebra.Table;
import org.chordwise.modelling.internal.algebra.Wording;
import org.chordwise.modelling.internal.cones.Distinct;
import org.chordwise.modelling.internal.cones.QuadraticRoot;

/** A vector {@linkplain Expr expression}. */
public final class VectorExpr extends Expr<VectorExpr, double[]> {
    VectorExpr(Affine affine) {
        super(affine);
    }

    /** Returns a constant with a copy of these entries. */
    public static VectorExpr of(double... entries) {
        return new VectorExpr(Table.dense(side(entries.length), 1, i -> entries[(int) i]));
    }

    /** Returns the vector of these scalars. */
    public static VectorExpr of(ScalarExpr... entries) {
        return new VectorExpr(Rearrangement.stack(affinesOf(entries), true));
    }

    /** Returns a constant whose entries are all the same. */
    public static VectorExpr filled(int length, double value) {
        return new VectorExpr(Table.filled(side(length), 1, value));
    }

    /** Returns these vectors, one after another. */
    public static VectorExpr stack(VectorExpr... parts) {
        return new VectorExpr(Rearrangement.stack(affinesOf(parts), true));
    }

    /** Returns the number of entries. */
    public int length() {
        return affine.rows;
    }

    /**
     * Returns an entry.
     *
     * @throws IndexOutOfBoundsException if there is none
     */
    public ScalarExpr get(int index) {
        return new ScalarExpr(Rearrangement.entry(affine, index, 0));
    }

    /**
     * Returns the entries from one index to before another.
     *
     * @throws IndexOutOfBoundsException if that range is empty, or leaves the vector
     */
    public VectorExpr slice(int from, int to) {
        return new VectorExpr(Rearrangement.slice(affine, from, to, 0, 1));
    }

    /**
     * Returns the entries at any indices, in their order.
     *
     * @throws IndexOutOfBoundsException if one is outside the vector
     */
    public VectorExpr select(int... indices) {
        return new VectorExpr(Rearrangement.select(affine, indices, new int[] {0}));
    }

    /** Returns this as a matrix of one column. */
    public MatrixExpr asColumn() {
        return new MatrixExpr(affine);
    }

    /** Returns this as a matrix of one row. */
    public MatrixExpr asRow() {
        return asColumn().transpose();
    }

    /** Returns the square matrix with this on its diagonal. */
    public MatrixExpr asDiagonal() {
        return new MatrixExpr(Rearrangement.onDiagonal(affine));
    }

    /** Returns the matrix that has these entries, row after row. */
    public MatrixExpr reshape(int rows, int columns) {
        return new MatrixExpr(Rearrangement.reshape(affine, rows, columns));
    }

    /**
     * Returns xᵀQx, which is convex. Q is replaced by a computed root, through an eigendecomposition of each of its connected parts.
     * Where you know an R with Q = RᵀR, {@code r.times(x).squaredNorm()} is exact, and keeps R's sparsity.
     *
     * @throws InvalidInputException if Q is not constant, symmetric and positive semidefinite
     */
    public ScalarExpr quadraticForm(MatrixExpr q) {
        if (q.rows() != length() || q.columns() != length()) {
            throw Wording.mismatch("make a quadratic form of", affine, q.affine);
        }
        return new MatrixExpr(QuadraticRoot.of(q.affine)).times(this).squaredNorm();
    }

    @Override
    VectorExpr with(Affine other) {
        return new VectorExpr(other);
    }

    @Override
    double[] valueFrom(Consumer<Distinct.Sink> entries) {
        double[] value = new double[length()];
        entries.accept((position, entry) -> value[(int) position] += entry);
        return value;
    }
}
