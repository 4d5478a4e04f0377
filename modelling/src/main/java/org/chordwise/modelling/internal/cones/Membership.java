package org.chordwise.modelling.internal.cones;

import java.util.function.LongConsumer;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.chordwise.modelling.internal.algebra.Affine;
import org.chordwise.modelling.internal.algebra.Scope;
import org.chordwise.modelling.internal.algebra.Sparse;
import org.chordwise.modelling.internal.algebra.Unknowns;
import org.chordwise.modelling.internal.algebra.Variable;
import org.chordwise.spi.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * An affine body g that must lie in a cone. Its multiplier λ lies in the dual cone, and the Lagrangian of a minimum f is f − ⟨λ, g⟩.
 * A coordinate of either is a position of the body. A matrix has those that a {@link Variable} of its kind has keys for.
 */
public final class Membership {
    public enum Cone {
        ZERO,
        NONNEGATIVE,
        SECOND_ORDER,
        ROTATED,
        SEMIDEFINITE,
        HERMITIAN
    }

    public final Cone cone;
    public final Sparse body;

    /** The matrix variable that the body is, if it is nothing more. */
    public final @Nullable Variable whole;

    public Membership(Cone cone, Affine body) {
        this.cone = cone;
        this.body = body.sparse();
        whole = isMatrix() && body instanceof Unknowns unknowns ? unknowns.variable : null;
        if (whole == null) {
            requireUsable(this.body);
        }
    }

    /** Products may have left the range that each factor was in. */
    public static void requireUsable(Sparse body) {
        for (long e = 0; e < body.count(); e++) {
            for (int t = 0; t < body.terms(e); t++) {
                Limits.checked("A coefficient", body.coefficient(e, t));
            }
        }
    }

    /** That a symmetric or Hermitian variable is semidefinite. */
    public static Membership of(Scope scope, Variable matrix) {
        return new Membership(
                matrix.kind() == Variable.Kind.HERMITIAN ? Cone.HERMITIAN : Cone.SEMIDEFINITE,
                new Unknowns(scope, matrix, Unknowns.Reading.PLAIN));
    }

    public boolean isMatrix() {
        return cone == Cone.SEMIDEFINITE || cone == Cone.HERMITIAN;
    }

    /** The length of a vector, or the order of a matrix. */
    public int order() {
        return body.rows;
    }

    /** The number of coordinates. */
    public long dimension() {
        return cone == Cone.SEMIDEFINITE ? order() * (order() + 1L) / 2 : body.size();
    }

    /** Visits them in ascending order. */
    public void forEachCoordinate(LongConsumer visitor) {
        for (int i = 0; i < body.rows; i++) {
            for (int j = 0, end = cone == Cone.SEMIDEFINITE ? i + 1 : body.columns; j < end; j++) {
                visitor.accept(body.at(i, j));
            }
        }
    }

    /** Visits the entries of the body that are at coordinates. */
    public void forEachEntry(LongConsumer visitor) {
        if (whole != null) {
            forEachCoordinate(visitor);
        } else {
            for (long entry = 0; entry < body.count(); entry++) {
                visitor.accept(entry);
            }
        }
    }

    /** Whether it is of the nonnegative cone, and every entry is above a margin at the given values. */
    public boolean exceeds(double margin, LongToDoubleFunction values) {
        return cone == Cone.NONNEGATIVE
                && LongStream.range(0, order()).allMatch(coordinate -> body.valueAt(coordinate, values) > margin);
    }

    /** The largest product of a coefficient of the body and its coordinate's multiplier. */
    public double largestTerm(LongToDoubleFunction multiplier) {
        double[] largest = {0};
        forEachEntry(entry -> {
            double size = Math.abs(multiplier.applyAsDouble(body.position(entry)));
            for (int t = 0; t < body.terms(entry); t++) {
                largest[0] = Math.max(largest[0], size * Math.abs(body.coefficient(entry, t)));
            }
        });
        return largest[0];
    }

    /** How often a coordinate counts in the inner product: twice off the diagonal of a matrix. */
    public int weight(long coordinate) {
        return isMatrix() && coordinate % (order() + 1L) != 0 ? 2 : 1;
    }
}
