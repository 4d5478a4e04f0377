package org.chordwise.modelling.internal.algebra;

import java.util.Arrays;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.spi.model.Limits;

/** A growing list of keys, each with a coefficient high + low of about 32 digits. */
public final class Terms {
    /** The heap that a term takes on its way to the solver, at the least. */
    private static final double BYTES = 64;

    long[] keys;
    double[] high;
    double[] low;
    int size;

    Terms(int capacity) {
        keys = new long[capacity];
        high = new double[capacity];
        low = new double[capacity];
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
        if (size == keys.length) {
            requireRoom(size + 1.0);
            resize(size + size / 2 + 2);
        }
        keys[size] = key;
        high[size] = large + small;
        low[size] = errorOfSum(large, small);
        size++;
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
