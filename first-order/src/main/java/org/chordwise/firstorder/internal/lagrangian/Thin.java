package org.chordwise.firstorder.internal.lagrangian;

import org.chordwise.firstorder.internal.spectral.Eigenpairs;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;

/** Arithmetic on thin matrices that are held row after row, with a width that is a multiple of four. */
final class Thin {
    private Thin() {}

    static double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0, a.length);
    }

    /** Four sums do not wait for each other. */
    static double dot(double[] a, int from, double[] b, int otherFrom, int length) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = from, j = otherFrom, end = from + length; i < end; i += 4, j += 4) {
            first += a[i] * b[j];
            second += a[i + 1] * b[j + 1];
            third += a[i + 2] * b[j + 2];
            fourth += a[i + 3] * b[j + 3];
        }
        return (first + second) + (third + fourth);
    }

    static void addScaled(double[] target, int at, double scale, double[] source, int from, int length) {
        for (int i = at, j = from, end = at + length; i < end; i += 4, j += 4) {
            target[i] += scale * source[j];
            target[i + 1] += scale * source[j + 1];
            target[i + 2] += scale * source[j + 2];
            target[i + 3] += scale * source[j + 3];
        }
    }

    /** Uᵀf. */
    static double[] along(double[] u, double[] f) {
        double[] sum = new double[u.length / f.length];
        for (int row = 0; row < f.length; row++) {
            addScaled(sum, 0, f[row], u, row * sum.length, sum.length);
        }
        return sum;
    }

    /** U += scale · f pᵀ. */
    static void addOuter(double[] u, double scale, double[] f, double[] p) {
        for (int row = 0; row < f.length; row++) {
            addScaled(u, row * p.length, scale * f[row], p, 0, p.length);
        }
    }

    /** The eigenpairs of UᵀU, descending. */
    static Eigenpairs axes(double[] u, int width, Arena scratch) {
        long mark = scratch.mark();
        Vector staged = scratch.vector(u.length);
        staged.copyFrom(u, 0);
        Matrix gram = scratch.matrix(width, width);
        gram.gram(1, staged.matrix(0, width, u.length / width), 0);
        Eigenpairs axes = Eigenpairs.of(width, gram::get, scratch);
        scratch.release(mark);
        return axes;
    }
}
