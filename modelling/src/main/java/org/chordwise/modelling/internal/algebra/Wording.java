package org.chordwise.modelling.internal.algebra;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.chordwise.InvalidInputException;
import org.chordwise.ProblemTooLargeException;

/** Short descriptions of expressions, in the names of their variables. */
public final class Wording {
    private static final int MOST_LISTED = 6;

    private Wording() {}

    /** A scalar's first terms, a variable's name, or else the shape and the variables. */
    public static String of(Affine expression) {
        if (expression instanceof Unknowns whole) {
            String part = whole.variable.kind() != Variable.Kind.HERMITIAN
                    ? ""
                    : whole.reading == Unknowns.Reading.IMAGINARY ? "Im " : "Re ";
            return part + whole.variable.name();
        }
        if (expression.size() == 1) {
            return ofScalar(expression.sparse());
        }
        return expression.isConstant()
                ? "a constant " + shapeOf(expression)
                : "a " + shapeOf(expression) + variablesIn(expression);
    }

    /** The same, and always with the shape. */
    public static String withShape(Affine expression) {
        return expression instanceof Unknowns || expression.size() == 1
                ? of(expression) + " (" + expression.rows + " × " + expression.columns + ")"
                : of(expression);
    }

    /** The refusal of two shapes. Takes what was tried, such as "add". */
    public static InvalidInputException mismatch(String verb, Affine left, Affine right) {
        return new InvalidInputException(
                "Cannot " + verb + " " + withShape(left) + " and " + withShape(right) + ": the shapes do not fit");
    }

    public static void requireSameShape(String verb, Affine left, Affine right) {
        if (left.rows != right.rows || left.columns != right.columns) {
            throw mismatch(verb, left, right);
        }
    }

    public static void requireSquare(String what, Affine matrix) {
        if (matrix.rows != matrix.columns) {
            throw new InvalidInputException(what + " needs a square matrix, and got " + withShape(matrix));
        }
    }

    private static String shapeOf(Affine expression) {
        return expression.rows + " × " + expression.columns + (expression.columns == 1 ? " vector" : " matrix");
    }

    /** Nothing for a sum that is too large to be worked out. */
    private static String variablesIn(Affine expression) {
        Sparse sparse;
        try {
            sparse = expression.sparse();
        } catch (ProblemTooLargeException e) {
            return "";
        }
        Scope scope = Objects.requireNonNull(expression.scope);
        Set<String> names = new LinkedHashSet<>();
        for (long e = 0; e < sparse.count() && names.size() <= MOST_LISTED; e++) {
            for (int t = 0; t < sparse.terms(e); t++) {
                long key = sparse.key(e, t);
                if (key != Sparse.CONSTANT) {
                    names.add(
                            Scope.isAtom(key)
                                    ? scope.nameOf(key)
                                    : scope.variableOf(key).name());
                }
            }
        }
        return names.isEmpty() ? "" : " in " + listed(names);
    }

    /** The first few, with commas. */
    public static String listed(Collection<String> names) {
        return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? ", …" : "");
    }

    private static String ofScalar(Sparse scalar) {
        StringBuilder text = new StringBuilder();
        int terms = scalar.count() == 0 ? 0 : scalar.terms(0);
        for (int t = 0; t < Math.min(terms, MOST_LISTED); t++) {
            long key = scalar.key(0, t);
            append(
                    text,
                    scalar.coefficient(0, t),
                    key == Sparse.CONSTANT
                            ? ""
                            : Objects.requireNonNull(scalar.scope).nameOf(key));
        }
        return terms == 0 ? "0" : terms > MOST_LISTED ? text + " + …" : text.toString();
    }

    /** Adds a term to the text of a sum. A constant has no name. */
    public static void append(StringBuilder sum, double coefficient, String name) {
        sum.append(sum.isEmpty() ? (coefficient < 0 ? "-" : "") : coefficient < 0 ? " - " : " + ");
        double size = Math.abs(coefficient);
        sum.append(name.isEmpty() ? number(size) : size == 1 ? name : number(size) + " " + name);
    }

    public static String number(double value) {
        return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }
}
