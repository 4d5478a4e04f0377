package org.chordwise.modelling.internal.algebra;

import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The entries that may differ from 0, numbered by ascending position. Each is a list of terms, by ascending key. A key names an
 * unknown, and a coefficient is the sum of two doubles, so that it is rounded only once, when the solver gets it.
 */
public abstract sealed class Sparse extends Affine permits Table, Unknown, Unknowns {
    /** The key of the constant term. */
    public static final long CONSTANT = -1;

    public static final long ABSENT = -1;

    Sparse(int rows, int columns, @Nullable Scope scope) {
        super(rows, columns, scope);
    }

    @Override
    public final Sparse sparse() {
        return this;
    }

    // Unless a kind says otherwise, it has every entry.

    public long count() {
        return size();
    }

    public long position(long entry) {
        return entry;
    }

    /** The first entry at or after a position. */
    long firstFrom(long position) {
        return position;
    }

    public abstract int terms(long entry);

    /** The terms of all entries together, or a bound on them. */
    long allTerms() {
        return count();
    }

    public abstract long key(long entry, int term);

    /** The nearest double. */
    public abstract double coefficient(long entry, int term);

    /** What the coefficient has beyond that. */
    public double remainder(long entry, int term) {
        return 0;
    }

    /** The entry at a position, or {@link #ABSENT}. */
    public final long find(long position) {
        long entry = firstFrom(position);
        return entry < count() && position(entry) == position ? entry : ABSENT;
    }

    public final double constant(long entry) {
        return entry != ABSENT && terms(entry) > 0 && key(entry, 0) == CONSTANT ? coefficient(entry, 0) : 0;
    }

    /** Takes the value of each key, that of {@link #CONSTANT} included. */
    public final double valueAt(long position, LongToDoubleFunction values) {
        long entry = find(position);
        return entry == ABSENT ? 0 : value(entry, values);
    }

    public final double value(long entry, LongToDoubleFunction values) {
        double sum = 0;
        for (int t = 0, terms = terms(entry); t < terms; t++) {
            sum += coefficient(entry, t) * values.applyAsDouble(key(entry, t));
        }
        return sum;
    }

    /** 1 or −1 if the entry across the diagonal is that multiple of this one, and otherwise 0. */
    public final int mirrorSign(long entry) {
        long mirror = rows == columns ? find(mirrorOf(position(entry))) : ABSENT;
        if (mirror == ABSENT || mirror == entry || terms(entry) == 0 || terms(mirror) != terms(entry)) {
            return 0;
        }
        int sign = coefficient(entry, 0) == coefficient(mirror, 0) ? 1 : -1;
        for (int t = 0; t < terms(entry); t++) {
            if (key(entry, t) != key(mirror, t) || coefficient(entry, t) != sign * coefficient(mirror, t)) {
                return 0;
            }
        }
        return sign;
    }
}
