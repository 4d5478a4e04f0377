package org.chordwise.modelling.internal.algebra;

import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.chordwise.linalg.dense.Eigensystem;
import org.chordwise.spi.model.FullMatrices;

/** A convex function of an affine matrix. In an expression it is an unknown of its own, which a cone keeps above the function. */
public record Atom(Kind kind, Sparse argument) {
    public enum Kind {
        NORM("norm"),
        SQUARED_NORM("squaredNorm"),
        NORM_1("norm1"),
        NORM_INFINITY("normInfinity"),
        LARGEST_EIGENVALUE("largestEigenvalue"),
        SPECTRAL_NORM("spectralNorm");

        private final String word;

        Kind(String word) {
            this.word = word;
        }
    }

    /** The function as a scalar. */
    public static Affine of(Kind kind, Affine argument) {
        Sparse sparse = argument.sparse();
        Scope.requireAffine(sparse, "The argument of " + kind.word);
        Atom atom = new Atom(kind, sparse);
        return argument.scope == null || sparse.count() == 0
                ? Table.of(atom.value(key -> 1))
                : argument.scope.declare(atom);
    }

    public double value(LongToDoubleFunction values) {
        DoubleStream sizes =
                LongStream.range(0, argument.count()).mapToDouble(e -> Math.abs(argument.value(e, values)));
        return switch (kind) {
            case NORM -> Math.sqrt(sizes.map(size -> size * size).sum());
            case SQUARED_NORM -> sizes.map(size -> size * size).sum();
            case NORM_1 -> sizes.sum();
            case NORM_INFINITY -> sizes.max().orElse(0);
            case LARGEST_EIGENVALUE, SPECTRAL_NORM -> {
                Sparse matrix = symmetric().sparse();
                FullMatrices.requireRoom(matrix.rows, matrix.rows);
                yield Eigensystem.largestOf((i, j) -> matrix.valueAt(matrix.at(i, j), values), matrix.rows);
            }
        };
    }

    /** The matrix whose largest eigenvalue the function is. For the spectral norm of A it is [0 Aᵀ; A 0]. */
    public Affine symmetric() {
        if (kind == Kind.LARGEST_EIGENVALUE) {
            return argument;
        }
        int first = argument.columns;
        long order = (long) first + argument.rows;
        Combination both = new Combination(order, order);
        both.addAll(argument, at -> (first + argument.rowOf(at)) * order + argument.columnOf(at), 1, 0);
        both.addAll(argument, at -> argument.columnOf(at) * order + first + argument.rowOf(at), 1, 0);
        return both.build();
    }

    @Override
    public String toString() {
        return kind.word + "(" + Wording.of(argument) + ")";
    }
}
