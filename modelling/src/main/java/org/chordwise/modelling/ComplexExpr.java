package org.chordwise.modelling;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.function.UnaryOperator;
import org.chordwise.modelling.internal.algebra.Wording;

/**
 * An immutable complex matrix, whose two parts are {@linkplain Expr expressions}. Its operations throw what theirs do. For single
 * entries, diagonals and traces, use those of {@link #real} and {@link #imaginary}.
 */
public final class ComplexExpr {
    private final MatrixExpr real;
    private final MatrixExpr imaginary;

    private ComplexExpr(MatrixExpr real, MatrixExpr imaginary) {
        this.real = real;
        this.imaginary = imaginary;
    }

    /** Returns the matrix with these parts. */
    public static ComplexExpr of(MatrixExpr real, MatrixExpr imaginary) {
        Wording.requireSameShape("make a complex matrix of", real.affine, imaginary.affine);
        return new ComplexExpr(real, imaginary);
    }

    /** Returns a real matrix as a complex one. */
    public static ComplexExpr of(MatrixExpr real) {
        return new ComplexExpr(real, MatrixExpr.filled(real.rows(), real.columns(), 0));
    }

    /** Returns a constant with a copy of these parts. */
    public static ComplexExpr of(double[][] real, double[][] imaginary) {
        return of(MatrixExpr.of(real), MatrixExpr.of(imaginary));
    }

    /** Returns these matrices side by side. */
    public static ComplexExpr horizontal(ComplexExpr... parts) {
        return joined(parts, MatrixExpr::horizontal);
    }

    /** Returns these matrices one below another. */
    public static ComplexExpr vertical(ComplexExpr... parts) {
        return joined(parts, MatrixExpr::vertical);
    }

    private static ComplexExpr joined(ComplexExpr[] parts, Function<MatrixExpr[], MatrixExpr> join) {
        return new ComplexExpr(
                join.apply(Arrays.stream(parts).map(ComplexExpr::real).toArray(MatrixExpr[]::new)),
                join.apply(Arrays.stream(parts).map(ComplexExpr::imaginary).toArray(MatrixExpr[]::new)));
    }

    /** Returns the real part. */
    public MatrixExpr real() {
        return real;
    }

    /** Returns the imaginary part. */
    public MatrixExpr imaginary() {
        return imaginary;
    }

    /** Returns the sum. */
    public ComplexExpr plus(ComplexExpr other) {
        return new ComplexExpr(real.plus(other.real), imaginary.plus(other.imaginary));
    }

    /** Returns the difference. */
    public ComplexExpr minus(ComplexExpr other) {
        return new ComplexExpr(real.minus(other.real), imaginary.minus(other.imaginary));
    }

    /** Returns a real multiple. */
    public ComplexExpr times(double factor) {
        return map(part -> part.times(factor));
    }

    /** Returns each entry times a real scalar. */
    public ComplexExpr times(ScalarExpr factor) {
        return map(part -> part.times(factor));
    }

    /** Returns the matrix product. */
    public ComplexExpr times(ComplexExpr right) {
        return product(right, MatrixExpr::times);
    }

    /** Returns the Kronecker product. */
    public ComplexExpr kronecker(ComplexExpr right) {
        return product(right, MatrixExpr::kronecker);
    }

    private ComplexExpr product(ComplexExpr right, BinaryOperator<MatrixExpr> times) {
        return new ComplexExpr(
                times.apply(real, right.real).minus(times.apply(imaginary, right.imaginary)),
                times.apply(real, right.imaginary).plus(times.apply(imaginary, right.real)));
    }

    /** Returns the transpose, without conjugation. */
    public ComplexExpr transpose() {
        return map(MatrixExpr::transpose);
    }

    /** Returns the conjugate transpose. */
    public ComplexExpr adjoint() {
        return new ComplexExpr(real.transpose(), imaginary.transpose().negate());
    }

    /** Returns a block, as {@link MatrixExpr#slice} does. */
    public ComplexExpr slice(int fromRow, int toRow, int fromColumn, int toColumn) {
        return map(part -> part.slice(fromRow, toRow, fromColumn, toColumn));
    }

    private ComplexExpr map(UnaryOperator<MatrixExpr> operation) {
        return new ComplexExpr(operation.apply(real), operation.apply(imaginary));
    }

    /** Returns the real part of the trace of AᴴB. For Hermitian matrices that is the trace of AB. */
    public ScalarExpr dot(ComplexExpr other) {
        return real.dot(other.real).plus(imaginary.dot(other.imaginary));
    }

    /** Returns the Frobenius norm. It is convex. */
    public ScalarExpr norm() {
        return MatrixExpr.vertical(real, imaginary).norm();
    }

    ComplexValue value(LongToDoubleFunction values) {
        return new ComplexValue(real.value(values), imaginary.value(values));
    }

    @Override
    public String toString() {
        return "(" + real + ") + i (" + imaginary + ")";
    }
}
