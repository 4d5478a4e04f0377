package org.chordwise.firstorder.internal.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.jspecify.annotations.Nullable;

/** Vectors by block: a basis, or the columns of F in a matrix F Fᵀ. The vectors themselves are never changed. */
public final class Factors {
    /** What is left of a new vector, below this length, is rounding. */
    private static final double DEPENDENT = 1e-7;

    private final TreeMap<Integer, List<double[]>> columns = new TreeMap<>();

    /** The blocks that have vectors, ascending. */
    public List<Integer> blocks() {
        return List.copyOf(columns.keySet());
    }

    public List<double[]> of(int block) {
        return columns.getOrDefault(block, List.of());
    }

    public int size() {
        return columns.values().stream().mapToInt(List::size).sum();
    }

    public Factors add(int block, double[] column) {
        columns.computeIfAbsent(block, b -> new ArrayList<>()).add(column);
        return this;
    }

    /** Adds weight · F Fᵀ. */
    public Factors add(double weight, Factors other) {
        other.columns.forEach((block, list) ->
                list.forEach(column -> add(block, Doubles.scaled(Math.sqrt(weight), column))));
        return this;
    }

    /** Extends an orthonormal basis by what is new in some unit vectors. */
    public void extend(Factors vectors) {
        vectors.columns.forEach((block, list) -> list.forEach(vector -> {
            double[] rest = orthonormal(vector, of(block));
            if (rest != null) {
                add(block, rest);
            }
        }));
    }

    /** The unit vector that is left of one when an orthonormal list is taken out, twice, or null if nothing is. */
    public static double @Nullable [] orthonormal(double[] vector, List<double[]> basis) {
        double[] rest = vector.clone();
        for (int pass = 0; pass < 2; pass++) {
            basis.forEach(column -> Doubles.addScaled(rest, -Doubles.dot(rest, column), column));
        }
        double length = Doubles.norm(rest);
        return length > DEPENDENT * Doubles.norm(vector) ? Doubles.scaled(1 / length, rest) : null;
    }

    /** Σ weights[k] · columns[k]. */
    public static double[] combination(List<double[]> columns, double[] weights) {
        double[] sum = new double[columns.get(0).length];
        for (int k = 0; k < weights.length; k++) {
            Doubles.addScaled(sum, weights[k], columns.get(k));
        }
        return sum;
    }

    /** F Fᵀ with each block that has many more columns than the rank cut down to its heaviest axes. */
    public Factors truncated(int rank, Arena scratch) {
        Factors kept = new Factors();
        columns.forEach((block, list) -> {
            if (list.size() <= rank + rank / 2) {
                list.forEach(column -> kept.add(block, column));
                return;
            }
            Eigenpairs axes = Eigenpairs.of(list.size(), (i, j) -> Doubles.dot(list.get(i), list.get(j)), scratch);
            for (int k = 0; k < rank; k++) {
                kept.add(block, combination(list, axes.vectors()[k]));
            }
        });
        return kept;
    }
}
