package org.chordwise.modelling.internal.cones;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongToDoubleFunction;
import org.chordwise.InvalidInputException;
import org.chordwise.modelling.internal.algebra.Affine;
import org.chordwise.modelling.internal.algebra.Combination;
import org.chordwise.modelling.internal.algebra.Rearrangement;
import org.chordwise.modelling.internal.algebra.Scope;
import org.chordwise.modelling.internal.algebra.Sparse;
import org.chordwise.modelling.internal.algebra.Table;
import org.chordwise.modelling.internal.algebra.Unknowns;
import org.chordwise.modelling.internal.algebra.Variable;
import org.chordwise.modelling.internal.algebra.Wording;

/** That a real or complex matrix is semidefinite. */
public final class MatrixCones {
    /** A matrix may miss symmetry by this share of its largest like coefficient, as one does that was computed in floating point. */
    private static final double ROUNDING = 1e-9;

    private MatrixCones() {}

    public static Membership semidefinite(Affine matrix) {
        if (matrix instanceof Unknowns whole && whole.variable.kind() == Variable.Kind.SYMMETRIC) {
            return Membership.of(Objects.requireNonNull(whole.scope), whole.variable);
        }
        requireSymmetric("A matrix inequality", matrix);
        return ofSymmetric(matrix);
    }

    /** For a matrix that is known to be symmetric. It may have an atom's own unknown. */
    static Membership ofSymmetric(Affine matrix) {
        Combination lower = new Combination(matrix.rows, matrix.rows);
        addHalf(matrix.sparse(), 1, lower);
        return new Membership(Membership.Cone.SEMIDEFINITE, lower.build());
    }

    public static Membership hermitian(Affine real, Affine imaginary) {
        if (real instanceof Unknowns re
                && imaginary instanceof Unknowns im
                && re.variable.equals(im.variable)
                && re.reading == Unknowns.Reading.SYMMETRIC
                && im.reading == Unknowns.Reading.IMAGINARY) {
            return Membership.of(Objects.requireNonNull(re.scope), re.variable);
        }
        List<Sparse> parts = List.of(real.sparse(), imaginary.sparse());
        requireMirrored("A matrix inequality", real.sparse(), 1, parts, "Hermitian matrix");
        requireMirrored("A matrix inequality", imaginary.sparse(), -1, parts, "Hermitian matrix");
        Combination coordinates = new Combination(real.rows, real.rows);
        addHalf(real.sparse(), 1, coordinates);
        addHalf(imaginary.sparse(), -1, coordinates);
        return new Membership(Membership.Cone.HERMITIAN, coordinates.build());
    }

    /** Takes the start of the sentence that refuses it. */
    public static void requireSymmetric(String what, Affine matrix) {
        requireMirrored(what, matrix.sparse(), 1, List.of(matrix.sparse()), "symmetric matrix");
    }

    /** Adds the coordinates of (A + sign Aᵀ)/2: its lower triangle, which goes to the upper one if the sign is −1. */
    private static void addHalf(Sparse a, int sign, Combination coordinates) {
        for (long e = 0; e < a.count(); e++) {
            long position = a.position(e);
            long mirror = a.mirrorOf(position);
            long target = sign > 0 ? Math.max(position, mirror) : Math.min(position, mirror);
            if (position == mirror ? sign > 0 : a.mirrorSign(e) == sign) {
                coordinates.add(target, a, e, position >= mirror ? 1 : 0);
            } else if (position != mirror) {
                coordinates.add(target, a, e, position > mirror ? 0.5 : 0.5 * sign);
            }
        }
    }

    private static void requireMirrored(String what, Sparse a, int sign, List<Sparse> parts, String wanted) {
        Wording.requireSquare(what, a);
        Scope.requireAffine(a, what);
        Combination difference = new Combination(a.rows, a.rows);
        for (long e = 0; e < a.count(); e++) {
            long position = a.position(e);
            if (a.mirrorSign(e) != sign) {
                difference.add(position, a, e, 1);
                difference.add(position, a, a.find(a.mirrorOf(position)), -sign);
            }
        }
        Table miss = difference.build();
        Map<Long, Double> largest = miss.count() == 0 ? Map.of() : largestCoefficients(parts);
        for (long e = 0; e < miss.count(); e++) {
            for (int t = 0; t < miss.terms(e); t++) {
                if (Math.abs(miss.coefficient(e, t)) > ROUNDING * largest.getOrDefault(miss.key(e, t), 0.0)) {
                    int i = a.rowOf(miss.position(e));
                    int j = a.columnOf(miss.position(e));
                    throw new InvalidInputException(what + " needs a " + wanted + ", but "
                            + (sign > 0 ? "entry (" : "the imaginary part of entry (") + i + ", " + j + ") is "
                            + Wording.of(Rearrangement.entry(a, i, j))
                            + (i == j
                                    ? ""
                                    : " and that of (" + j + ", " + i + ") is "
                                            + Wording.of(Rearrangement.entry(a, j, i))));
                }
            }
        }
    }

    private static Map<Long, Double> largestCoefficients(List<Sparse> parts) {
        Map<Long, Double> largest = new HashMap<>();
        for (Sparse a : parts) {
            for (long e = 0; e < a.count(); e++) {
                for (int t = 0; t < a.terms(e); t++) {
                    largest.merge(a.key(e, t), Math.abs(a.coefficient(e, t)), Math::max);
                }
            }
        }
        return largest;
    }

    /** An entry of the real part of a matrix, from its coordinates. */
    public static double real(LongToDoubleFunction coordinates, int order, int i, int j) {
        return coordinates.applyAsDouble((long) Math.max(i, j) * order + Math.min(i, j));
    }

    public static double imaginary(LongToDoubleFunction coordinates, int order, int i, int j) {
        return i == j
                ? 0
                : Integer.signum(i - j) * coordinates.applyAsDouble((long) Math.min(i, j) * order + Math.max(i, j));
    }
}
