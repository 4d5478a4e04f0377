package org.chordwise.linalg.arrays;

import java.util.Arrays;

/** Arithmetic on vectors in heap arrays. */
public final class Doubles {
    private Doubles() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static double largestMagnitude(double[] a) {
        double largest = 0;
        for (double value : a) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** target += scale · source. */
    public static void addScaled(double[] target, double scale, double[] source) {
        for (int k = 0; k < target.length; k++) {
            target[k] += scale * source[k];
        }
    }

    public static double[] scaled(double scale, double[] a) {
        double[] result = new double[a.length];
        addScaled(result, scale, a);
        return result;
    }

    /** The entrywise product. */
    public static double[] times(double[] a, double[] b) {
        double[] result = new double[a.length];
        for (int k = 0; k < a.length; k++) {
            result[k] = a[k] * b[k];
        }
        return result;
    }

    public static double[] filled(int length, double value) {
        double[] result = new double[length];
        Arrays.fill(result, value);
        return result;
    }

    /** result[k] = values[indices[k]]. */
    public static double[] gather(double[] values, int[] indices) {
        double[] result = new double[indices.length];
        for (int k = 0; k < indices.length; k++) {
            result[k] = values[indices[k]];
        }
        return result;
    }

    /** result[indices[k]] = values[k], and zero elsewhere. */
    public static double[] scatter(double[] values, int[] indices, int length) {
        double[] result = new double[length];
        for (int k = 0; k < indices.length; k++) {
            result[indices[k]] = values[k];
        }
        return result;
    }
}
