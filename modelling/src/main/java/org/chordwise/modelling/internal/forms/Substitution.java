package org.chordwise.modelling.internal.forms;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.modelling.internal.algebra.Combination;
import org.chordwise.modelling.internal.algebra.Products;
import org.chordwise.modelling.internal.algebra.Scope;
import org.chordwise.modelling.internal.algebra.Sparse;
import org.chordwise.modelling.internal.algebra.Variable;
import org.chordwise.modelling.internal.cones.Membership;
import org.jspecify.annotations.Nullable;

/**
 * A program in which each matrix variable X with a constant bound aX + C ⪰ 0 is replaced by (S − C) / a. The slack S takes X's keys,
 * and is a semidefinite variable, so the bound needs no equations. That is done only where −C looks semidefinite, as in X ⪰ εI.
 * Then X is no smaller than the shift, and no digits are lost to it.
 */
final class Substitution {
    /** The bound of a variable, and the same as a condition on S. */
    private record Bound(Sparse body, Membership ofSlack) {}

    final Program program;

    /** By the variable's first key. */
    private final NavigableMap<Long, Bound> bounds = new TreeMap<>();

    private final IdentityHashMap<Membership, Membership> replaced = new IdentityHashMap<>();
    private final IdentityHashMap<Membership, Membership> originals = new IdentityHashMap<>();

    Substitution(Scope scope, Program given) {
        Set<Variable> taken = new HashSet<>();
        given.memberships().stream()
                .map(membership -> membership.whole)
                .filter(Objects::nonNull)
                .forEach(taken::add);
        for (Membership membership : given.memberships()) {
            Variable bounded = boundedBy(membership, scope);
            if (bounded != null && taken.add(bounded)) {
                Membership ofSlack = Membership.of(scope, bounded);
                bounds.put(bounded.firstKey(), new Bound(membership.body, ofSlack));
                replaced.put(membership, ofSlack);
            }
        }
        if (bounds.isEmpty()) {
            program = given;
            return;
        }
        List<Membership> memberships = given.memberships().stream()
                .map(old -> replaced.computeIfAbsent(
                        old, same -> old.whole != null ? old : new Membership(old.cone, substituted(old.body))))
                .toList();
        replaced.forEach((old, now) -> originals.put(now, old));
        program = new Program(given.sense(), substituted(given.objective()), memberships);
    }

    boolean isEmpty() {
        return bounds.isEmpty();
    }

    /** The variable X, if the membership is such a bound. */
    private static @Nullable Variable boundedBy(Membership matrix, Scope scope) {
        Sparse body = matrix.body;
        if (!matrix.isMatrix() || matrix.whole != null || body.count() != matrix.dimension()) {
            return null;
        }
        long first = body.key(0, body.terms(0) - 1);
        Variable x = first == Sparse.CONSTANT || Scope.isAtom(first) ? null : scope.variableOf(first);
        Variable.Kind kind =
                matrix.cone == Membership.Cone.HERMITIAN ? Variable.Kind.HERMITIAN : Variable.Kind.SYMMETRIC;
        if (x == null || x.kind() != kind || x.rows() != matrix.order()) {
            return null;
        }
        for (long e = 0; e < body.count(); e++) {
            long at = body.position(e);
            int last = body.terms(e) - 1;
            double c = body.constant(e);
            double ofRow = body.constant(body.find(body.at(body.rowOf(at), body.rowOf(at))));
            double ofColumn = body.constant(body.find(body.at(body.columnOf(at), body.columnOf(at))));
            if (last != (c == 0 ? 0 : 1)
                    || body.key(e, last) != x.firstKey() + at
                    || body.coefficient(e, last) != factorOf(body)
                    || body.remainder(e, last) != 0
                    || ofRow > 0
                    || c * c > Rounding.SAFETY * ofRow * ofColumn) {
                return null;
            }
        }
        return x;
    }

    /** The a of a bound. */
    private static double factorOf(Sparse bound) {
        return bound.coefficient(0, bound.terms(0) - 1);
    }

    private @Nullable Bound boundOf(long key) {
        Map.Entry<Long, Bound> last = bounds.floorEntry(key);
        return last != null && key - last.getKey() < last.getValue().body.size() ? last.getValue() : null;
    }

    private static long coordinateOf(long key, Bound bound) {
        return key - bound.ofSlack.body.key(0, 0);
    }

    private Sparse substituted(Sparse expression) {
        return Products.substituted(expression, key -> {
            Bound bound = boundOf(key);
            if (bound == null) {
                return null;
            }
            // With B = aX + C in S's keys, (S − C) / a = ((1 + a) S − B) / a.
            long at = coordinateOf(key, bound);
            Combination difference = new Combination(1, 1);
            difference.add(0, bound.ofSlack.body, at, 1);
            difference.add(0, bound.ofSlack.body, at, factorOf(bound.body));
            difference.add(0, bound.body, bound.body.find(at), -1);
            return Products.quotient(difference.build(), factorOf(bound.body));
        });
    }

    /** A solution of this program as one of the given. */
    Assignment restored(Assignment own) {
        return new Assignment() {
            @Override
            public double value(long key) {
                Bound bound = boundOf(key);
                return bound == null
                        ? own.value(key)
                        : (own.value(key) - bound.body.constant(bound.body.find(coordinateOf(key, bound))))
                                / factorOf(bound.body);
            }

            @Override
            public double rate(long key) {
                Bound bound = boundOf(key);
                return own.rate(key) / (bound == null ? 1 : factorOf(bound.body));
            }

            @Override
            public LongToDoubleFunction multiplier(Membership membership) {
                return own.multiplier(replaced.getOrDefault(membership, membership));
            }
        };
    }

    /** A solution of a program like the given, as a point of this. */
    Assignment reduced(Assignment given) {
        return new Assignment() {
            @Override
            public double value(long key) {
                Bound bound = boundOf(key);
                return bound == null
                        ? given.value(key)
                        : bound.body.valueAt(coordinateOf(key, bound), given::valueOrOne);
            }

            @Override
            public LongToDoubleFunction multiplier(Membership membership) {
                return given.multiplier(originals.getOrDefault(membership, membership));
            }
        };
    }
}
