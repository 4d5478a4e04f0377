package org.chordwise.modelling.internal.cones;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.modelling.internal.algebra.Affine;
import org.chordwise.modelling.internal.algebra.Combination;
import org.chordwise.modelling.internal.algebra.Scope;
import org.chordwise.modelling.internal.algebra.Sparse;
import org.chordwise.modelling.internal.algebra.Terms;
import org.chordwise.modelling.internal.algebra.Unknowns;
import org.chordwise.modelling.internal.algebra.Variable;
import org.jspecify.annotations.Nullable;

/** That a polynomial p is a sum of squares: p = bᵀQb with Q ⪰ 0, where b lists the monomials that its squares can have. */
public final class Gram {
    public final List<Monomial> basis;

    /** Q, unless the basis is empty. */
    public final @Nullable Unknowns matrix;

    /** There is an equation for each: its coefficient in p − bᵀQb is 0. */
    public final List<Monomial> monomials;

    public final Entrywise equations;

    public Gram(Scope scope, SortedMap<Monomial, Affine> polynomial) {
        SortedMap<Monomial, Sparse> p = new TreeMap<>();
        polynomial.forEach((monomial, coefficient) -> {
            scope.requireOwn(coefficient);
            if (coefficient.sparse().count() > 0) {
                p.put(monomial, coefficient.sparse());
            }
        });
        basis = p.isEmpty() ? List.of() : pruned(candidates(p), p.keySet());
        int n = basis.size();
        Unknowns q = n == 0
                ? null
                : new Unknowns(
                        scope, scope.declare("Gram", Variable.Kind.SYMMETRIC, n, n, true), Unknowns.Reading.SYMMETRIC);
        matrix = q;
        Map<Monomial, Integer> rows = new LinkedHashMap<>();
        p.keySet().forEach(monomial -> rows.put(monomial, rows.size()));
        IntList rowOfPair = new IntList();
        forEachPair(
                basis,
                (i, j) ->
                        rowOfPair.add(rows.computeIfAbsent(basis.get(i).times(basis.get(j)), product -> rows.size())));
        monomials = List.copyOf(rows.keySet());
        Combination difference = new Combination(rows.size(), 1);
        for (int row = 0; row < p.size(); row++) {
            difference.add(row, Objects.requireNonNull(p.get(monomials.get(row))), 0, 1);
        }
        if (q != null) {
            forEachPair(
                    basis,
                    (i, j) -> difference.add(rowOfPair.get(i * (i + 1) / 2 + j), q, q.at(i, j), i == j ? -1 : -2));
        }
        equations = Entrywise.zero(difference.build());
    }

    private interface PairSink {
        void accept(int i, int j);
    }

    private static void forEachPair(List<Monomial> basis, PairSink visitor) {
        Terms.requireRoom((double) basis.size() * basis.size());
        for (int i = 0; i < basis.size(); i++) {
            for (int j = 0; j <= i; j++) {
                visitor.accept(i, j);
            }
        }
    }

    /** A square has at most half of p's degree, in all and in each indeterminate, and at least half of its lowest. */
    private static List<Monomial> candidates(SortedMap<Monomial, Sparse> p) {
        Map<String, Integer> highest = new TreeMap<>();
        for (Monomial monomial : p.keySet()) {
            monomial.factors().forEach(name -> highest.merge(name, monomial.exponent(name), Math::max));
        }
        Predicate<Monomial> allowed = monomial -> monomial.factors().stream()
                .allMatch(name -> 2 * monomial.exponent(name) <= highest.getOrDefault(name, 0));
        return Monomial.upTo(p.lastKey().degree() / 2, highest.keySet(), allowed).stream()
                .filter(monomial -> 2 * monomial.degree() >= p.firstKey().degree())
                .toList();
    }

    /** If m² is neither in p nor the product of two others, m's diagonal entry of Q is 0, and so is its row. */
    private static List<Monomial> pruned(List<Monomial> candidates, Set<Monomial> support) {
        List<Monomial> basis = candidates;
        for (int before = -1; basis.size() != before; ) {
            List<Monomial> current = basis;
            Set<Monomial> reached = new HashSet<>(support);
            forEachPair(current, (i, j) -> {
                if (j < i) {
                    reached.add(current.get(i).times(current.get(j)));
                }
            });
            before = current.size();
            basis = current.stream().filter(m -> reached.contains(m.times(m))).toList();
        }
        return basis;
    }

    public List<Membership> memberships() {
        return matrix == null
                ? List.of(equations.membership)
                : List.of(MatrixCones.semidefinite(matrix), equations.membership);
    }
}
