package org.chordwise.modelling.internal.algebra;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.chordwise.InvalidInputException;
import org.chordwise.spi.model.Limits;
import org.jspecify.annotations.Nullable;

/** Products of two matrices, of which one is constant. The work follows the entries of the sparser one. */
public final class Products {
    private Products() {}

    private static Combination start(long rows, long columns, Affine left, Affine right) {
        if (!left.isConstant() && !right.isConstant()) {
            throw new InvalidInputException("Cannot multiply " + Wording.of(left) + " and " + Wording.of(right)
                    + ": one must be constant. For a convex quadratic, use squaredNorm or quadraticForm");
        }
        return new Combination(rows, columns).of(left).of(right);
    }

    public static Table matrix(Affine a, Affine b) {
        if (a.columns != b.rows) {
            throw Wording.mismatch("multiply", a, b);
        }
        Combination product = start(a.rows, b.columns, a, b);
        Sparse left = a.sparse();
        Sparse right = b.sparse();
        if (left instanceof Unknowns) {
            Terms.requireRoom((double) left.rows * (double) right.count());
            // Taken column by column, the contributions come in the order of their positions, and need no sorting.
            Sparse transposed = Rearrangement.transpose(right).sparse();
            for (int i = 0; i < left.rows; i++) {
                for (long f = 0; f < transposed.count(); f++) {
                    long at = transposed.position(f);
                    long ofLeft = left.at(i, transposed.columnOf(at));
                    product.addProduct(right.at(i, transposed.rowOf(at)), left, ofLeft, transposed, f);
                }
            }
            return product.build();
        }
        for (long e = 0; e < left.count(); e++) {
            int i = left.rowOf(left.position(e));
            long first = right.at(left.columnOf(left.position(e)), 0);
            for (long f = right.firstFrom(first), end = right.firstFrom(first + right.columns); f < end; f++) {
                product.addProduct(right.at(i, (int) (right.position(f) - first)), left, e, right, f);
            }
        }
        return product.build();
    }

    /** With a scalar on one side, it is that multiple of the other. */
    public static Table kronecker(Affine a, Affine b) {
        long columns = (long) a.columns * b.columns;
        Combination product = start((long) a.rows * b.rows, columns, a, b);
        Sparse left = a.sparse();
        Sparse right = b.sparse();
        if (left instanceof Table constant && isOneUnknown(right)) {
            return constant.timesUnknown(Objects.requireNonNull(right.scope), right.key(0, 0));
        }
        Terms.requireRoom((double) left.count() * (double) right.count());
        for (long e = 0; e < left.count(); e++) {
            long at = left.position(e);
            long corner = (long) left.rowOf(at) * b.rows * columns + (long) left.columnOf(at) * b.columns;
            for (long f = 0; f < right.count(); f++) {
                long within = right.position(f);
                product.addProduct(corner + right.rowOf(within) * columns + right.columnOf(within), left, e, right, f);
            }
        }
        return product.build();
    }

    private static boolean isOneUnknown(Sparse a) {
        return !a.isConstant()
                && a.size() == 1
                && a.count() == 1
                && a.terms(0) == 1
                && a.key(0, 0) != Sparse.CONSTANT
                && a.coefficient(0, 0) == 1
                && a.remainder(0, 0) == 0;
    }

    public static Table entrywise(Affine a, Affine b) {
        Wording.requireSameShape("multiply the entries of", a, b);
        return paired(start(a.rows, a.columns, a, b), a.sparse(), b.sparse(), position -> position);
    }

    public static Table inner(Affine a, Affine b) {
        Wording.requireSameShape("take the inner product of", a, b);
        return paired(start(1, 1, a, b), a.sparse(), b.sparse(), position -> 0);
    }

    private static Table paired(Combination product, Sparse a, Sparse b, LongUnaryOperator target) {
        Sparse fewer = a.count() <= b.count() ? a : b;
        Sparse more = a.count() <= b.count() ? b : a;
        for (long e = 0; e < fewer.count(); e++) {
            long position = fewer.position(e);
            product.addProduct(target.applyAsLong(position), fewer, e, more, more.find(position));
        }
        return product.build();
    }

    /** An expression with a scalar in place of each unknown for which there is one. */
    public static Table substituted(Sparse a, Function<Long, @Nullable Sparse> scalars) {
        Combination result = new Combination(a.rows, a.columns).of(a);
        for (long e = 0; e < a.count(); e++) {
            for (int t = 0; t < a.terms(e); t++) {
                long key = a.key(e, t);
                Sparse scalar = key == Sparse.CONSTANT ? Table.ONE : scalars.apply(key);
                scalar = scalar != null ? scalar : new Unknown(Objects.requireNonNull(a.scope), key);
                result.add(a.position(e), scalar, scalar.find(0), a.coefficient(e, t), a.remainder(e, t));
            }
        }
        return result.build();
    }

    /** The reciprocal is taken to 32 digits, so that 3 x / 3 is x. */
    public static Table quotient(Affine a, double divisor) {
        double high = Limits.checked("The reciprocal of a divisor", 1 / Limits.checked("A divisor", divisor));
        Combination quotient = new Combination(a.rows, a.columns);
        quotient.addAll(a.sparse(), position -> position, high, Math.fma(-high, divisor, 1) / divisor);
        return quotient.build();
    }
}
