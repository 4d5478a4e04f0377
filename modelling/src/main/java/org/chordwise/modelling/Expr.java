package org.chordwise.modelling;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongToDoubleFunction;
import org.chordwise.InvalidInputException;
import org.chordwise.modelling.internal.algebra.Affine;
import org.chordwise.modelling.internal.algebra.Atom;
import org.chordwise.modelling.internal.algebra.Products;
import org.chordwise.modelling.internal.algebra.Rearrangement;
import org.chordwise.modelling.internal.algebra.Sparse;
import org.chordwise.modelling.internal.algebra.Sum;
import org.chordwise.modelling.internal.algebra.Wording;
import org.chordwise.modelling.internal.cones.Distinct;
import org.chordwise.spi.model.Limits;

/**
 * An immutable real scalar, vector or matrix, which is a constant or depends on the variables of one {@link Model}. It is sparse, and
 * indices count from 0.
 *
 * <p>An expression is affine, but for the convex functions such as {@link #norm}. Those may be scaled and added like any scalar, and
 * stand wherever the model stays convex: in what is minimised, and on the small side of an inequality.
 *
 * <p>An operation throws {@link InvalidInputException} if the shapes do not fit, if a number is not finite or above 1e100, if both
 * factors of a product have variables, or if the variables are of two models.
 *
 * @param <E> its own type
 * @param <V> the type of its value
 */
public abstract sealed class Expr<E extends Expr<E, V>, V> permits ScalarExpr, VectorExpr, MatrixExpr {
    final Affine affine;

    Expr(Affine affine) {
        this.affine = affine;
    }

    abstract E with(Affine other);

    /** A value of this shape, from its entries by position. The others are 0. */
    abstract V valueFrom(Consumer<Distinct.Sink> entries);

    final V value(LongToDoubleFunction values) {
        return valueFrom(sink -> {
            Sparse sparse = affine.sparse();
            for (long e = 0; e < sparse.count(); e++) {
                sink.add(sparse.position(e), sparse.value(e, values));
            }
        });
    }

    /** Returns the sum. Adding n terms one by one takes time in proportion to n. */
    public final E plus(E other) {
        Wording.requireSameShape("add", affine, other.affine);
        return with(Sum.of(affine, 1, other.affine));
    }

    /** Returns the difference. */
    public final E minus(E other) {
        Wording.requireSameShape("subtract", affine, other.affine);
        return with(Sum.of(affine, -1, other.affine));
    }

    /** Returns the negative. */
    public final E negate() {
        return times(-1);
    }

    /** Returns a multiple. */
    public final E times(double factor) {
        return with(Sum.scaled(Limits.checked("A factor", factor), affine));
    }

    /** Returns each entry times a scalar, as in t · I. */
    public final E times(ScalarExpr factor) {
        return with(Products.kronecker(affine, factor.affine));
    }

    /** Returns each entry over a number. */
    public final E dividedBy(double divisor) {
        return with(Products.quotient(affine, divisor));
    }

    /** Returns the product entry by entry. */
    public final E hadamard(E other) {
        return with(Products.entrywise(affine, other.affine));
    }

    /** Returns the inner product: the sum of the products of like entries, which for matrices is the trace of AᵀB. */
    public final ScalarExpr dot(E other) {
        return new ScalarExpr(Products.inner(affine, other.affine));
    }

    /** Returns the sum of all entries. */
    public final ScalarExpr sum() {
        return new ScalarExpr(Rearrangement.total(affine));
    }

    /** Returns the root of the sum of the squared entries: the absolute value, the Euclidean norm or the Frobenius norm. It is convex. */
    public final ScalarExpr norm() {
        return convex(Atom.Kind.NORM);
    }

    /** Returns the sum of the squared entries. It is convex. */
    public final ScalarExpr squaredNorm() {
        return convex(Atom.Kind.SQUARED_NORM);
    }

    /** Returns the sum of the absolute values of all entries. It is convex. */
    public final ScalarExpr norm1() {
        return convex(Atom.Kind.NORM_1);
    }

    /** Returns the largest absolute value of any entry. It is convex. */
    public final ScalarExpr normInfinity() {
        return convex(Atom.Kind.NORM_INFINITY);
    }

    final ScalarExpr convex(Atom.Kind kind) {
        return new ScalarExpr(Atom.of(kind, affine));
    }

    static List<Affine> affinesOf(Expr<?, ?>[] parts) {
        return Arrays.stream(parts).map(part -> part.affine).toList();
    }

    static int side(int length) {
        if (length < 1 || length > Limits.TOTAL_ORDER) {
            throw new InvalidInputException("A side cannot be " + length + ": it is from 1 to " + Limits.TOTAL_ORDER);
        }
        return length;
    }

    /** Returns a variable's name, a scalar's first terms, or else the shape and the names of the variables. */
    @Override
    public final String toString() {
        return Wording.of(affine);
    }
}
