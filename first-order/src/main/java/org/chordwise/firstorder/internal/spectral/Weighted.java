package org.chordwise.firstorder.internal.spectral;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.symmetric.Lookup;

/** A unit vector of one block with a number: its eigenvalue, or its weight in X. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Weighted(int block, double weight, double[] vector) {
    /** The axes of P V Pᵀ, heaviest first, where P is orthonormal and V has a block for each of P's, in order. */
    public static List<Weighted> axes(Factors basis, IntFunction<Lookup> blocks, Arena scratch) {
        List<Weighted> axes = new ArrayList<>();
        List<Integer> numbers = basis.blocks();
        for (int k = 0; k < numbers.size(); k++) {
            List<double[]> columns = basis.of(numbers.get(k));
            Eigenpairs pairs = Eigenpairs.of(columns.size(), blocks.apply(k), scratch);
            for (int a = 0; a < columns.size(); a++) {
                axes.add(new Weighted(
                        numbers.get(k),
                        Math.max(0, pairs.values()[a]),
                        Factors.combination(columns, pairs.vectors()[a])));
            }
        }
        axes.sort(Comparator.comparingDouble(axis -> -axis.weight()));
        return axes;
    }

    /** The vectors alone. */
    public static Factors basis(List<Weighted> axes) {
        Factors basis = new Factors();
        axes.forEach(axis -> basis.add(axis.block(), axis.vector()));
        return basis;
    }

    /** The factor of Σ weight · v vᵀ. */
    public static Factors factor(List<Weighted> axes) {
        Factors factor = new Factors();
        axes.forEach(axis -> factor.add(axis.block(), Doubles.scaled(Math.sqrt(axis.weight()), axis.vector())));
        return factor;
    }
}
