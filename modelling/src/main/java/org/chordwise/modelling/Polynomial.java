package org.chordwise.modelling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.chordwise.InvalidInputException;
import org.chordwise.modelling.internal.algebra.Affine;
import org.chordwise.modelling.internal.algebra.Products;
import org.chordwise.modelling.internal.algebra.Sparse;
import org.chordwise.modelling.internal.algebra.Sum;
import org.chordwise.modelling.internal.algebra.Table;
import org.chordwise.modelling.internal.algebra.Wording;
import org.chordwise.modelling.internal.cones.Monomial;

/**
 * An immutable polynomial in named indeterminates, whose coefficients are {@linkplain Expr expressions}. Its operations throw what
 * theirs do. Indeterminates belong to no model, and two of one name are the same.
 */
public final class Polynomial {
    private static final int MOST_SHOWN = 20;

    final SortedMap<Monomial, Affine> terms;

    Polynomial(SortedMap<Monomial, Affine> terms) {
        this.terms = terms;
    }

    private static Polynomial term(Monomial monomial, Affine coefficient) {
        return new Polynomial(new TreeMap<>(Map.of(monomial, coefficient)));
    }

    /** Returns a constant. */
    public static Polynomial of(double constant) {
        return term(Monomial.ONE, Table.of(constant));
    }

    /** Returns an indeterminate. */
    public static Polynomial indeterminate(String name) {
        if (name.isEmpty()) {
            throw new InvalidInputException("An indeterminate needs a name");
        }
        return term(Monomial.of(name), Table.ONE);
    }

    /** Returns so many indeterminates, named as x[0], x[1] and so on. */
    public static Polynomial[] indeterminates(String name, int count) {
        return IntStream.range(0, Expr.side(count))
                .mapToObj(k -> indeterminate(name + "[" + k + "]"))
                .toArray(Polynomial[]::new);
    }

    /** Returns the sum. */
    public Polynomial plus(Polynomial other) {
        SortedMap<Monomial, Affine> sum = new TreeMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> add(sum, monomial, coefficient));
        return new Polynomial(sum);
    }

    private static void add(SortedMap<Monomial, Affine> sum, Monomial monomial, Affine coefficient) {
        sum.merge(monomial, coefficient, (a, b) -> Sum.of(a, 1, b));
    }

    /** Returns this with a scalar added. */
    public Polynomial plus(ScalarExpr scalar) {
        return plus(term(Monomial.ONE, scalar.affine));
    }

    /** Returns this with a constant added. */
    public Polynomial plus(double constant) {
        return plus(of(constant));
    }

    /** Returns the difference. */
    public Polynomial minus(Polynomial other) {
        return plus(other.times(-1));
    }

    /** Returns this with a scalar taken away. */
    public Polynomial minus(ScalarExpr scalar) {
        return plus(scalar.negate());
    }

    /** Returns this with a constant taken away. */
    public Polynomial minus(double constant) {
        return plus(-constant);
    }

    /** Returns the product. */
    public Polynomial times(Polynomial other) {
        SortedMap<Monomial, Affine> product = new TreeMap<>();
        terms.forEach((left, a) ->
                other.terms.forEach((right, b) -> add(product, left.times(right), Products.kronecker(a, b))));
        return new Polynomial(product);
    }

    /** Returns this times a scalar. */
    public Polynomial times(ScalarExpr scalar) {
        return times(term(Monomial.ONE, scalar.affine));
    }

    /** Returns a multiple. */
    public Polynomial times(double factor) {
        return times(of(factor));
    }

    /**
     * Returns a power.
     *
     * @throws InvalidInputException if the exponent is negative, or it or the degree would pass 1,000
     */
    public Polynomial pow(int exponent) {
        Polynomial power = of(1);
        for (int k = degree("An exponent", exponent); k > 0; k--) {
            power = power.times(this);
        }
        return power;
    }

    static int degree(String what, int degree) {
        if (degree < 0 || degree > Monomial.MOST_DEGREE) {
            throw new InvalidInputException(what + " must be from 0 to " + Monomial.MOST_DEGREE + ", not " + degree);
        }
        return degree;
    }

    /** Returns the partial derivative by an indeterminate. */
    public Polynomial derivative(Polynomial indeterminate) {
        String name = indeterminate.name();
        SortedMap<Monomial, Affine> derivative = new TreeMap<>();
        terms.forEach((monomial, coefficient) -> {
            if (monomial.exponent(name) > 0) {
                derivative.put(monomial.over(name), Sum.scaled(monomial.exponent(name), coefficient));
            }
        });
        return new Polynomial(derivative);
    }

    /** Returns the coefficient of a monomial, such as {@code x.times(y)} or {@code Polynomial.of(1)}. */
    public ScalarExpr coefficient(Polynomial monomial) {
        return new ScalarExpr(terms.getOrDefault(monomial.monomial(), Table.of(0)));
    }

    /**
     * Returns the value where the indeterminates have the given values.
     *
     * @throws InvalidInputException if one of the polynomial's has none
     */
    public ScalarExpr at(Polynomial[] indeterminates, double... values) {
        if (indeterminates.length != values.length) {
            throw new InvalidInputException(
                    "There are " + values.length + " values for " + indeterminates.length + " indeterminates");
        }
        Map<String, Double> point = new HashMap<>();
        for (int k = 0; k < values.length; k++) {
            if (point.put(indeterminates[k].name(), values[k]) != null) {
                throw new InvalidInputException(indeterminates[k] + " is given two values");
            }
        }
        ScalarExpr sum = ScalarExpr.of(0);
        for (Map.Entry<Monomial, Affine> term : terms.entrySet()) {
            ScalarExpr product = new ScalarExpr(term.getValue());
            for (String name : term.getKey().factors()) {
                Double value = point.get(name);
                if (value == null) {
                    throw new InvalidInputException(name + " is given no value");
                }
                product = product.times(value);
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    private Monomial monomial() {
        Sparse only = terms.size() == 1 ? terms.values().iterator().next().sparse() : null;
        if (only == null || !only.isConstant() || only.constant(only.find(0)) != 1) {
            throw new InvalidInputException(this + " is not a monomial with the coefficient 1");
        }
        return terms.firstKey();
    }

    String name() {
        if (monomial().degree() != 1) {
            throw new InvalidInputException(this + " is not an indeterminate");
        }
        return monomial().factors().get(0);
    }

    /** The polynomial with these constant coefficients. */
    static Polynomial of(List<Monomial> monomials, IntToDoubleFunction coefficients) {
        SortedMap<Monomial, Affine> terms = new TreeMap<>();
        for (int k = 0; k < monomials.size(); k++) {
            terms.put(monomials.get(k), Table.of(coefficients.applyAsDouble(k)));
        }
        return new Polynomial(terms);
    }

    Polynomial value(LongToDoubleFunction values) {
        List<Affine> coefficients = List.copyOf(terms.values());
        return of(List.copyOf(terms.keySet()), k -> coefficients.get(k).sparse().valueAt(0, values));
    }

    /** Returns its first terms, by ascending degree. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        int shown = 0;
        for (Map.Entry<Monomial, Affine> term : terms.entrySet()) {
            Sparse coefficient = term.getValue().sparse();
            if (coefficient.count() == 0) {
                continue;
            }
            if (shown++ == MOST_SHOWN) {
                return text + " + …";
            }
            if (coefficient.isConstant()) {
                Wording.append(text, coefficient.constant(0), term.getKey().toString());
            } else {
                Wording.append(text, 1, ("(" + Wording.of(coefficient) + ") " + term.getKey()).strip());
            }
        }
        return shown == 0 ? "0" : text.toString();
    }
}
