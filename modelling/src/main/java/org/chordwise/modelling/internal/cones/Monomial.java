package org.chordwise.modelling.internal.cones;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.chordwise.InvalidInputException;
import org.chordwise.modelling.internal.algebra.Terms;
import org.jspecify.annotations.Nullable;

/** A product of powers of named indeterminates. Monomials are ordered by degree, and then as in a dictionary. */
public final class Monomial implements Comparable<Monomial> {
    public static final Monomial ONE = new Monomial(List.of());

    /** No sum of squares of a higher degree could be solved, and each factor takes memory. */
    public static final int MOST_DEGREE = 1000;

    /** The names, ascending, each as often as its exponent says. */
    private final List<String> factors;

    private Monomial(List<String> factors) {
        this.factors = factors;
    }

    public static Monomial of(String name) {
        return new Monomial(List.of(name));
    }

    /** All those in the given indeterminates whose degree is at most so high, and which pass a test that their factors pass too. */
    public static SortedSet<Monomial> upTo(int degree, Collection<String> names, Predicate<Monomial> allowed) {
        SortedSet<Monomial> all = new TreeSet<>(List.of(ONE));
        Set<Monomial> last = Set.of(ONE);
        for (int d = 1; d <= degree && !last.isEmpty(); d++) {
            Terms.requireRoom((double) last.size() * names.size() * d);
            last = last.stream()
                    .flatMap(lower -> names.stream().map(name -> lower.times(of(name))))
                    .filter(allowed)
                    .collect(Collectors.toSet());
            all.addAll(last);
        }
        return all;
    }

    public List<String> factors() {
        return factors;
    }

    public int degree() {
        return factors.size();
    }

    public int exponent(String name) {
        return Collections.frequency(factors, name);
    }

    public Monomial times(Monomial other) {
        if (degree() + other.degree() > MOST_DEGREE) {
            throw new InvalidInputException("The degree of a polynomial may be at most " + MOST_DEGREE);
        }
        List<String> both = new ArrayList<>(factors);
        both.addAll(other.factors);
        Collections.sort(both);
        return new Monomial(both);
    }

    /** With one factor fewer. */
    public Monomial over(String name) {
        List<String> rest = new ArrayList<>(factors);
        rest.remove(name);
        return new Monomial(rest);
    }

    @Override
    public int compareTo(Monomial other) {
        int order = Integer.compare(degree(), other.degree());
        for (int k = 0; order == 0 && k < degree(); k++) {
            order = factors.get(k).compareTo(other.factors.get(k));
        }
        return order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Monomial monomial && factors.equals(monomial.factors);
    }

    @Override
    public int hashCode() {
        return factors.hashCode();
    }

    /** It is empty for 1. */
    @Override
    public String toString() {
        return factors.stream()
                .distinct()
                .map(name -> exponent(name) == 1 ? name : name + "^" + exponent(name))
                .collect(Collectors.joining(" "));
    }
}
