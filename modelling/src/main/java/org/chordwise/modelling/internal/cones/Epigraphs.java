package org.chordwise.modelling.internal.cones;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.chordwise.InvalidInputException;
import org.chordwise.modelling.internal.algebra.Affine;
import org.chordwise.modelling.internal.algebra.Atom;
import org.chordwise.modelling.internal.algebra.Products;
import org.chordwise.modelling.internal.algebra.Rearrangement;
import org.chordwise.modelling.internal.algebra.Scope;
import org.chordwise.modelling.internal.algebra.Sparse;
import org.chordwise.modelling.internal.algebra.Sum;
import org.chordwise.modelling.internal.algebra.Table;
import org.chordwise.modelling.internal.algebra.Unknown;
import org.chordwise.modelling.internal.algebra.Unknowns;
import org.chordwise.modelling.internal.algebra.Variable;
import org.chordwise.modelling.internal.algebra.Wording;

/** The cones that keep the unknown t of each atom above its function. That says the same wherever a smaller t is never worse. */
public final class Epigraphs {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_TWO_REMAINDER = Math.fma(-ROOT_TWO, ROOT_TWO, 2) / (2 * ROOT_TWO);

    private final Scope scope;

    /** They are kept, so that a later solve knows their multipliers. */
    private final Map<Long, List<Membership>> made = new HashMap<>();

    public Epigraphs(Scope scope) {
        this.scope = scope;
    }

    /** Refuses an expression in which an atom has a coefficient of the other sign. Takes the words around its name. */
    public static void requireSign(Sparse expression, int sign, String before, String after) {
        forEachAtom(expression, (key, coefficient) -> {
            if (sign * coefficient < 0) {
                throw new InvalidInputException(
                        before + Objects.requireNonNull(expression.scope).nameOf(key) + after);
            }
        });
    }

    private static void forEachAtom(Sparse expression, BiConsumer<Long, Double> visitor) {
        for (long e = 0; !(expression instanceof Unknowns) && e < expression.count(); e++) {
            for (int t = expression.terms(e) - 1; t >= 0 && Scope.isAtom(expression.key(e, t)); t--) {
                visitor.accept(expression.key(e, t), expression.coefficient(e, t));
            }
        }
    }

    /** Those of all atoms in the expressions. */
    public List<Membership> of(List<Sparse> expressions) {
        SortedSet<Long> keys = new TreeSet<>();
        expressions.forEach(expression -> forEachAtom(expression, (key, coefficient) -> keys.add(key)));
        made.keySet().retainAll(keys);
        List<Membership> all = new ArrayList<>();
        keys.forEach(key -> all.addAll(made.computeIfAbsent(key, this::make)));
        return all;
    }

    private List<Membership> make(long key) {
        Atom atom = scope.atom(key);
        Unknown t = new Unknown(scope, key);
        return switch (atom.kind()) {
            case NORM -> List.of(new Membership(Membership.Cone.SECOND_ORDER, column(t, ofSameLength(atom))));
            case SQUARED_NORM ->
                List.of(new Membership(Membership.Cone.ROTATED, column(t, Table.of(0.5), ofSameLength(atom))));
            case NORM_1 -> {
                Table v = distinct(atom).vector(2, 0);
                Affine sizes = scope.plain(
                        "|" + Wording.of(atom.argument()) + "|", Variable.Kind.VECTOR, Math.max(1, v.rows), 1);
                yield List.of(nonnegative(
                        v.rows == 0 ? t : column(Sum.of(t, -1, Rearrangement.total(sizes)), around(v, sizes))));
            }
            case NORM_INFINITY -> {
                Table v = distinct(atom).vector();
                yield List.of(nonnegative(
                        v.rows == 0 ? t : around(v, Products.kronecker(t, Table.filled(v.rows, 1, 1)))));
            }
            case LARGEST_EIGENVALUE, SPECTRAL_NORM -> {
                Affine matrix = atom.symmetric();
                yield List.of(MatrixCones.ofSymmetric(
                        Sum.of(Products.kronecker(t, Table.identity(matrix.rows)), -1, matrix)));
            }
        };
    }

    private static Distinct distinct(Atom atom) {
        return new Distinct(atom.argument(), true, entry -> true);
    }

    /** A symmetric matrix needs only half of its entries. */
    private static Table ofSameLength(Atom atom) {
        return distinct(atom).vector(ROOT_TWO, ROOT_TWO_REMAINDER);
    }

    /** It is nonnegative where |v| ≤ sizes. */
    private static Table around(Affine v, Affine sizes) {
        return column(Sum.of(sizes, -1, v), Sum.of(sizes, 1, v));
    }

    private static Membership nonnegative(Affine vector) {
        return new Membership(Membership.Cone.NONNEGATIVE, vector);
    }

    private static Table column(Affine... parts) {
        return Rearrangement.stack(List.of(parts), true);
    }
}
