package org.chordwise.modelling.internal.cones;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongPredicate;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.modelling.internal.algebra.Combination;
import org.chordwise.modelling.internal.algebra.Sparse;
import org.chordwise.modelling.internal.algebra.Table;
import org.chordwise.modelling.internal.algebra.Terms;

/** The entries of a matrix as a vector. Zeros are left out, and two that mirror each other count as one. */
public final class Distinct {
    /** Receives an entry of a matrix. */
    public interface Sink {
        void add(long position, double value);
    }

    private final Sparse matrix;
    private final long[] entries;

    /** For each, the sign of the mirror that it also stands for, or 0. */
    private final int[] mirrors;

    /** Takes whether a negated mirror says the same too, and which entries are wanted. */
    Distinct(Sparse matrix, boolean eitherSign, LongPredicate wanted) {
        this.matrix = matrix;
        Terms.requireRoom((double) matrix.count());
        long[] kept = new long[(int) matrix.count()];
        IntList signs = new IntList();
        for (long e = 0; e < matrix.count(); e++) {
            int sign = matrix.mirrorSign(e);
            sign = eitherSign ? sign : Math.max(0, sign);
            long position = matrix.position(e);
            if (matrix.terms(e) > 0 && (sign == 0 || position < matrix.mirrorOf(position)) && wanted.test(e)) {
                kept[signs.size()] = e;
                signs.add(sign);
            }
        }
        entries = Arrays.copyOf(kept, signs.size());
        mirrors = signs.toArray();
    }

    int size() {
        return entries.length;
    }

    boolean isPair(int k) {
        return mirrors[k] != 0;
    }

    Table vector() {
        return vector(1, 0);
    }

    /** With the factor high + low on those that stand for a pair. */
    Table vector(double high, double low) {
        Combination vector = new Combination(size(), 1);
        for (int k = 0; k < size(); k++) {
            vector.add(k, matrix, entries[k], isPair(k) ? high : 1, isPair(k) ? low : 0);
        }
        return vector.build();
    }

    /** Turns the vector's multipliers into the matrix's. A pair shares its own evenly. */
    void spread(IntToDoubleFunction multipliers, Sink sink) {
        for (int k = 0; k < size(); k++) {
            long position = matrix.position(entries[k]);
            double share = multipliers.applyAsDouble(k) / (isPair(k) ? 2 : 1);
            sink.add(position, share);
            if (isPair(k)) {
                sink.add(matrix.mirrorOf(position), mirrors[k] * share);
            }
        }
    }
}
