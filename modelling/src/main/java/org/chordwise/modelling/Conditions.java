package org.chordwise.modelling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.chordwise.modelling.internal.algebra.Affine;
import org.chordwise.modelling.internal.algebra.Scope;
import org.chordwise.modelling.internal.algebra.Sum;
import org.chordwise.modelling.internal.algebra.Wording;
import org.chordwise.modelling.internal.cones.Entrywise;
import org.chordwise.modelling.internal.cones.Gram;
import org.chordwise.modelling.internal.cones.MatrixCones;
import org.chordwise.modelling.internal.cones.Membership;
import org.chordwise.modelling.internal.forms.Assignment;
import org.jspecify.annotations.Nullable;

/** Makes each kind of {@link Condition}: its cones, and the way back to its slack and its multiplier. */
final class Conditions {
    private final Scope scope;

    /** The bound of one side. The body is sign · (expression − bound), so the optimum grows with the bound by sign · λ. */
    private record Side(int sign, Affine body, Entrywise rows) {}

    Conditions(Scope scope) {
        this.scope = scope;
    }

    private Affine difference(int sign, Affine left, Affine right) {
        scope.requireOwn(left);
        scope.requireOwn(right);
        Wording.requireSameShape("compare", left, right);
        Affine larger = sign > 0 ? left : right;
        Affine smaller = sign > 0 ? right : left;
        return smaller.isConstant() && smaller.sparse().count() == 0 ? larger : Sum.of(larger, -1, smaller);
    }

    private Side equation(Affine left, Affine right) {
        Affine body = difference(1, left, right);
        return new Side(1, body, Entrywise.zero(body));
    }

    private Side inequality(int sign, Affine left, Affine right) {
        Affine body = difference(sign, left, right);
        return new Side(sign, body, Entrywise.nonnegative(body));
    }

    <V> Condition<V> equal(Expr<?, V> left, Affine right, Supplier<String> statement) {
        return entrywise(left, List.of(equation(left.affine, right)), statement);
    }

    /** A bound that is null is none. */
    <V> Condition<V> between(
            @Nullable Affine low, Expr<?, V> middle, @Nullable Affine high, Supplier<String> statement) {
        scope.requireOwn(middle.affine);
        List<Side> sides = new ArrayList<>();
        if (low != null) {
            sides.add(inequality(1, middle.affine, low));
        }
        if (high != null) {
            sides.add(inequality(-1, middle.affine, high));
        }
        return entrywise(middle, sides, statement);
    }

    private <V> Condition<V> entrywise(Expr<?, V> shape, List<Side> sides, Supplier<String> statement) {
        return new Condition<>(
                scope,
                statement,
                sides.stream().map(side -> side.rows.membership).toList(),
                values -> shape.valueFrom(sink -> {
                    for (long at = 0; at < shape.affine.size(); at++) {
                        double least = Double.POSITIVE_INFINITY;
                        for (Side side : sides) {
                            least = Math.min(least, side.body.sparse().valueAt(at, values));
                        }
                        sink.add(at, least);
                    }
                }),
                (assignment, sense) -> multiplier(shape, sides, assignment, sense));
    }

    private static <V> V multiplier(Expr<?, V> shape, List<Side> sides, Assignment assignment, int sense) {
        return shape.valueFrom(sink -> {
            for (Side side : sides) {
                LongToDoubleFunction own = assignment.multiplier(side.rows.membership);
                side.rows.spread(k -> sense * side.sign * own.applyAsDouble(k), sink);
            }
        });
    }

    Condition<ComplexValue> equal(ComplexExpr left, ComplexExpr right) {
        Side real = equation(left.real().affine, right.real().affine);
        Side imaginary = equation(left.imaginary().affine, right.imaginary().affine);
        return new Condition<>(
                scope,
                () -> left + " = " + right,
                List.of(real.rows.membership, imaginary.rows.membership),
                left.minus(right)::value,
                (assignment, sense) -> new ComplexValue(
                        multiplier(left.real(), List.of(real), assignment, sense),
                        multiplier(left.real(), List.of(imaginary), assignment, sense)));
    }

    /** sign · (left − right) ⪰ 0. */
    Condition<double[][]> semidefinite(int sign, MatrixExpr left, MatrixExpr right, Supplier<String> statement) {
        MatrixExpr body = new MatrixExpr(difference(sign, left.affine, right.affine));
        Membership cone = MatrixCones.semidefinite(body.affine);
        return new Condition<>(scope, statement, List.of(cone), body::value, (assignment, sense) -> {
            LongToDoubleFunction own = assignment.multiplier(cone);
            return body.valueOf((i, j) -> sense * sign * MatrixCones.real(own, cone.order(), i, j));
        });
    }

    Condition<ComplexValue> semidefinite(int sign, ComplexExpr left, ComplexExpr right, Supplier<String> statement) {
        MatrixExpr real = new MatrixExpr(difference(sign, left.real().affine, right.real().affine));
        MatrixExpr imaginary = new MatrixExpr(difference(sign, left.imaginary().affine, right.imaginary().affine));
        Membership cone = MatrixCones.hermitian(real.affine, imaginary.affine);
        return new Condition<>(
                scope, statement, List.of(cone), ComplexExpr.of(real, imaginary)::value, (assignment, sense) -> {
                    LongToDoubleFunction own = assignment.multiplier(cone);
                    return new ComplexValue(
                            real.valueOf((i, j) -> sense * sign * MatrixCones.real(own, cone.order(), i, j)),
                            real.valueOf((i, j) -> sense * sign * MatrixCones.imaginary(own, cone.order(), i, j)));
                });
    }

    Condition<Polynomial> sumOfSquares(Polynomial polynomial) {
        Gram gram = new Gram(scope, polynomial.terms);
        Condition<Polynomial> condition = new Condition<>(
                scope,
                () -> polynomial + " is a sum of squares",
                gram.memberships(),
                polynomial::value,
                (assignment, sense) -> {
                    LongToDoubleFunction own = assignment.multiplier(gram.equations.membership);
                    double[] moments = new double[gram.monomials.size()];
                    gram.equations.spread(own::applyAsDouble, (row, moment) -> moments[(int) row] = sense * moment);
                    return Polynomial.of(gram.monomials, row -> moments[row]);
                });
        condition.gram = gram;
        return condition;
    }
}
