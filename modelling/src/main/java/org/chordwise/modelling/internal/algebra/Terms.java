package org.chordwise.modelling.internal.algebra;

import java.util.Arrays;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.spi.model.Limits;

/** A growing list of keys, each with a coefficient high + low of about 32 digits. */
public final class Terms {
    /** The heap that a term takes on its way to the solver, at the least. */
    private static final double BYTES = 64;

    /** A sum that is this small beside its terms is what their own rounding has left of a 0. */
    private static final double NOISE = 0x1p-102;

    long[] keys;
    double[] high;
    double[] low;
    int size;

    Terms(int capacity) {
        this(new long[capacity], new double[capacity], new double[capacity], 0);
    }

    private Terms(long[] keys, double[] high, double[] low, int size) {
        this.keys = keys;
        this.high = high;
        this.low = low;
        this.size = size;
    }

    /** The same coefficients, shared, all with one key. Neither list may change after that. */
    Terms withKey(long key) {
        long[] same = new long[keys.length];
        Arrays.fill(same, key);
        return new Terms(same, high, low, size);
    }

    /** Refuses so many terms if the heap could never hold them. */
    public static void requireRoom(double count) {
        // Asking for the size of the heap would be felt by a million small expressions.
        if (count > Short.MAX_VALUE
                && (count > Limits.ENTRIES
                        || BYTES * count > (double) Runtime.getRuntime().maxMemory())) {
            throw new ProblemTooLargeException(
                    "Java's heap has no room for an expression of " + (long) count + " terms", BYTES * count);
        }
    }

    /** The two parts may overlap. */
    void add(long key, double large, double small) {
        reserve(size + 1);
        set(size++, key, large, small);
    }

    private void reserve(int capacity) {
        if (capacity > keys.length) {
            requireRoom(capacity);
            resize(Math.max(capacity, size + size / 2 + 2));
        }
    }

    private void set(int at, long key, double large, double small) {
        keys[at] = key;
        high[at] = large + small;
        low[at] = errorOfSum(large, small);
    }

    /** Writes a term anywhere within the capacity, and leaves the size alone. */
    void setProduct(int at, long key, double aHigh, double aLow, double bHigh, double bLow) {
        set(at, key, aHigh * bHigh, errorOfProduct(aHigh, aLow, bHigh, bLow));
    }

    /** Adds the terms {@code from .. to} of a list, which may be this one. */
    void append(Terms source, int from, int to) {
        reserve(size + to - from);
        System.arraycopy(source.keys, from, keys, size, to - from);
        System.arraycopy(source.high, from, high, size, to - from);
        System.arraycopy(source.low, from, low, size, to - from);
        size += to - from;
    }

    /** Whether the terms {@code from .. to} ascend by key, and so need no joining. */
    boolean areDistinctAndNotZero(int from, int to) {
        for (int k = from; k < to; k++) {
            if (high[k] == 0 || (k > from && keys[k - 1] >= keys[k])) {
                return false;
            }
        }
        return true;
    }

    /** Adds these terms to another list by ascending key, with like ones summed, and none that is 0. */
    void joinInto(Terms joined) {
        int[] order = order();
        for (int k = 0; k < order.length; ) {
            long key = keys[order[k]];
            double large = 0;
            double small = 0;
            double rounded = 0;
            for (; k < order.length && keys[order[k]] == key; k++) {
                double term = high[order[k]];
                small += errorOfSum(large, term) + low[order[k]];
                large += term;
                rounded += low[order[k]] == 0 ? 0 : Math.abs(term);
            }
            // The test lets an overflow through, to be refused when it is used.
            if (!(Math.abs(large + small) <= NOISE * rounded) || Double.isInfinite(rounded)) {
                joined.add(key, large, small);
            }
        }
    }

    void addProduct(long key, double aHigh, double aLow, double bHigh, double bLow) {
        add(key, aHigh * bHigh, errorOfProduct(aHigh, aLow, bHigh, bLow));
    }

    /** What the product of two such numbers has beyond aHigh · bHigh as it is rounded. */
    static double errorOfProduct(double aHigh, double aLow, double bHigh, double bLow) {
        return Math.fma(aHigh, bHigh, -(aHigh * bHigh)) + (aHigh * bLow + aLow * bHigh);
    }

    /** What a + b loses by rounding (Knuth). */
    static double errorOfSum(double a, double b) {
        double sum = a + b;
        double taken = sum - a;
        return (a - (sum - taken)) + (b - taken);
    }

    /** The indices by ascending key. */
    int[] order() {
        return Sorting.order(size == keys.length ? keys : Arrays.copyOf(keys, size));
    }

    Terms trimmed() {
        if (size < keys.length) {
            resize(size);
        }
        return this;
    }

    private void resize(int capacity) {
        keys = Arrays.copyOf(keys, capacity);
        high = Arrays.copyOf(high, capacity);
        low = Arrays.copyOf(low, capacity);
    }
}
