package org.chordwise.modelling.internal.algebra;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.chordwise.spi.model.Limits;
import org.jspecify.annotations.Nullable;

/** A matrix whose terms are all stored. */
public final class Table extends Sparse {
    public static final Table ONE = of(1);

    private final long[] positions;
    private final int[] start;
    private final Terms terms;

    Table(int rows, int columns, @Nullable Scope scope, long[] positions, int[] start, Terms terms) {
        super(rows, columns, scope);
        this.positions = positions;
        this.start = start;
        this.terms = terms;
    }

    public static Table of(double value) {
        return filled(1, 1, value);
    }

    public static Table filled(int rows, int columns, double value) {
        return dense(rows, columns, value == 0 ? 0 : (long) rows * columns, position -> value);
    }

    public static Table dense(int rows, int columns, LongToDoubleFunction values) {
        return dense(rows, columns, (long) rows * columns, values);
    }

    private static Table dense(int rows, int columns, long count, LongToDoubleFunction values) {
        Terms.requireRoom((double) count);
        long[] positions = new long[(int) count];
        Terms terms = new Terms(positions.length);
        for (long position = 0; position < count; position++) {
            double value = Limits.checked("A constant", values.applyAsDouble(position));
            if (value != 0) {
                positions[terms.size] = position;
                terms.add(CONSTANT, value, 0);
            }
        }
        int[] start = new int[terms.size + 1];
        Arrays.setAll(start, entry -> entry);
        return new Table(rows, columns, null, Arrays.copyOf(positions, terms.size), start, terms.trimmed());
    }

    public static Table identity(int order) {
        return Rearrangement.onDiagonal(filled(order, 1, 1));
    }

    @Override
    public long count() {
        return positions.length;
    }

    @Override
    public long position(long entry) {
        return positions[(int) entry];
    }

    @Override
    long firstFrom(long position) {
        if (positions.length == size()) {
            return position;
        }
        int found = Arrays.binarySearch(positions, position);
        return found >= 0 ? found : -found - 1;
    }

    @Override
    public int terms(long entry) {
        return start[(int) entry + 1] - start[(int) entry];
    }

    @Override
    long allTerms() {
        return terms.size;
    }

    void copyTerms(long entry, Terms to) {
        to.append(terms, start[(int) entry], start[(int) entry + 1]);
    }

    /** This constant matrix times one unknown. The two share all but their keys. */
    Table timesUnknown(Scope owner, long key) {
        return new Table(rows, columns, owner, positions, start, terms.withKey(key));
    }

    @Override
    public long key(long entry, int term) {
        return terms.keys[start[(int) entry] + term];
    }

    @Override
    public double coefficient(long entry, int term) {
        return terms.high[start[(int) entry] + term];
    }

    @Override
    public double remainder(long entry, int term) {
        return terms.low[start[(int) entry] + term];
    }
}
