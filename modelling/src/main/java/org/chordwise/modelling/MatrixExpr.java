package org.chordwise.modelling;

import java.util.function.Consumer;
import org.chordwise.InvalidInputException;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.modelling.internal.algebra.Affine;
import org.chordwise.modelling.internal.algebra.Atom;
import org.chordwise.modelling.internal.algebra.Combination;
import org.chordwise.modelling.internal.algebra.Products;
import org.chordwise.modelling.internal.algebra.Rearrangement;
import org.chordwise.modelling.internal.algebra.Table;
import org.chordwise.modelling.internal.cones.Distinct;
import org.chordwise.modelling.internal.cones.MatrixCones;
import org.chordwise.spi.model.FullMatrices;
import org.chordwise.spi.model.Limits;

/**
 * A matrix {@linkplain Expr expression}. A matrix variable stores nothing, and {@link #get}, {@link #diagonal}, {@link #trace},
 * {@link #slice} and {@link #dot} with a sparse constant read only the entries that they need. So its order may be large.
 */
public final class MatrixExpr extends Expr<MatrixExpr, double[][]> {
    MatrixExpr(Affine affine) {
        super(affine);
    }

    /** Returns a constant with a copy of these rows, which must be of one length. */
    public static MatrixExpr of(double[][] rows) {
        int columns = side(rows[side(rows.length) - 1].length);
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != columns) {
                throw new InvalidInputException(
                        "Row " + i + " has " + rows[i].length + " entries, and the last row has " + columns);
            }
        }
        return new MatrixExpr(
                Table.dense(rows.length, columns, at -> rows[(int) (at / columns)][(int) (at % columns)]));
    }

    /**
     * Returns a constant from triplets: entry (i[k], j[k]) has values[k]. Repeated ones add up. A symmetric matrix needs both triangles.
     *
     * @throws IndexOutOfBoundsException if a triplet is outside the matrix
     */
    public static MatrixExpr sparse(int rows, int columns, int[] i, int[] j, double[] values) {
        if (i.length != values.length || j.length != values.length) {
            throw new InvalidInputException("The triplets have " + i.length + " rows, " + j.length + " columns and "
                    + values.length + " values");
        }
        Combination matrix = new Combination(side(rows), side(columns));
        for (int k = 0; k < values.length; k++) {
            if (i[k] < 0 || i[k] >= rows || j[k] < 0 || j[k] >= columns) {
                throw new IndexOutOfBoundsException("Triplet " + k + ", at (" + i[k] + ", " + j[k] + "), is outside a "
                        + rows + " × " + columns + " matrix");
            }
            matrix.add((long) i[k] * columns + j[k], Table.ONE, 0, Limits.checked("A constant", values[k]));
        }
        return new MatrixExpr(matrix.build());
    }

    /** Returns the identity. */
    public static MatrixExpr identity(int order) {
        return new MatrixExpr(Table.identity(side(order)));
    }

    /** Returns a constant whose entries are all the same. One of zeros takes no memory. */
    public static MatrixExpr filled(int rows, int columns, double value) {
        return new MatrixExpr(Table.filled(side(rows), side(columns), value));
    }

    /** Returns these matrices side by side. */
    public static MatrixExpr horizontal(MatrixExpr... parts) {
        return new MatrixExpr(Rearrangement.stack(affinesOf(parts), false));
    }

    /** Returns these matrices one below another. */
    public static MatrixExpr vertical(MatrixExpr... parts) {
        return new MatrixExpr(Rearrangement.stack(affinesOf(parts), true));
    }

    /** Returns the number of rows. */
    public int rows() {
        return affine.rows;
    }

    /** Returns the number of columns. */
    public int columns() {
        return affine.columns;
    }

    /**
     * Returns an entry.
     *
     * @throws IndexOutOfBoundsException if there is none
     */
    public ScalarExpr get(int row, int column) {
        return new ScalarExpr(Rearrangement.entry(affine, row, column));
    }

    /**
     * Returns a row.
     *
     * @throws IndexOutOfBoundsException if there is none
     */
    public VectorExpr row(int row) {
        return slice(row, row + 1, 0, columns()).flatten();
    }

    /**
     * Returns a column.
     *
     * @throws IndexOutOfBoundsException if there is none
     */
    public VectorExpr column(int column) {
        return new VectorExpr(slice(0, rows(), column, column + 1).affine);
    }

    /**
     * Returns the block of the rows and the columns from one index to before another.
     *
     * @throws IndexOutOfBoundsException if that block is empty, or leaves the matrix
     */
    public MatrixExpr slice(int fromRow, int toRow, int fromColumn, int toColumn) {
        return new MatrixExpr(Rearrangement.slice(affine, fromRow, toRow, fromColumn, toColumn));
    }

    /**
     * Returns the submatrix on any rows and columns, in their order.
     *
     * @throws IndexOutOfBoundsException if one is outside the matrix
     */
    public MatrixExpr select(int[] rows, int[] columns) {
        return new MatrixExpr(Rearrangement.select(affine, rows, columns));
    }

    /** Returns all the entries, row after row. */
    public VectorExpr flatten() {
        return new VectorExpr(Rearrangement.reshape(affine, affine.size(), 1));
    }

    /** Returns the transpose. */
    public MatrixExpr transpose() {
        return new MatrixExpr(Rearrangement.transpose(affine));
    }

    /** Returns the diagonal of a square matrix. */
    public VectorExpr diagonal() {
        return new VectorExpr(Rearrangement.diagonal(affine));
    }

    /** Returns the trace of a square matrix. For that of a product, {@link #dot} is far cheaper. */
    public ScalarExpr trace() {
        return diagonal().sum();
    }

    /** Returns the sum of each row. */
    public VectorExpr rowSums() {
        return new VectorExpr(Rearrangement.rowSums(affine));
    }

    /** Returns the sum of each column. */
    public VectorExpr columnSums() {
        return new VectorExpr(Rearrangement.columnSums(affine));
    }

    /** Returns the matrix product. */
    public MatrixExpr times(MatrixExpr right) {
        return new MatrixExpr(Products.matrix(affine, right.affine));
    }

    /** Returns the product with a vector. */
    public VectorExpr times(VectorExpr right) {
        return new VectorExpr(Products.matrix(affine, right.affine));
    }

    /** Returns the Kronecker product, whose block (i, j) is this matrix's entry (i, j) times the other. */
    public MatrixExpr kronecker(MatrixExpr right) {
        return new MatrixExpr(Products.kronecker(affine, right.affine));
    }

    /** Returns the largest eigenvalue of a symmetric matrix. It is convex. */
    public ScalarExpr largestEigenvalue() {
        MatrixCones.requireSymmetric("An eigenvalue", affine);
        return convex(Atom.Kind.LARGEST_EIGENVALUE);
    }

    /** Returns the largest singular value. It is convex. */
    public ScalarExpr spectralNorm() {
        return convex(Atom.Kind.SPECTRAL_NORM);
    }

    @Override
    MatrixExpr with(Affine other) {
        return new MatrixExpr(other);
    }

    @Override
    double[][] valueFrom(Consumer<Distinct.Sink> entries) {
        FullMatrices.requireRoom(rows(), columns());
        double[][] value = new double[rows()][columns()];
        entries.accept((position, entry) -> value[affine.rowOf(position)][affine.columnOf(position)] += entry);
        return value;
    }

    /** A value of this shape with every entry given. */
    double[][] valueOf(Lookup entries) {
        return valueFrom(sink -> {
            for (long at = 0; at < affine.size(); at++) {
                sink.add(at, entries.get(affine.rowOf(at), affine.columnOf(at)));
            }
        });
    }
}
