package org.chordwise.linalg.arrays;

/** Bounds on the errors of floating-point arithmetic. */
public final class Rounding {
    /** The unit roundoff u. */
    public static final double UNIT = 0x1p-53;

    /** A sum of up to 2³¹ nonnegative products errs by less than this factor, and so does dropping terms in u². */
    public static final double SAFETY = 1 + 1e-5;

    private Rounding() {}

    /** γ: the relative error of so many operations in a row, in any order. */
    public static double gamma(double operations) {
        return SAFETY * operations * UNIT;
    }

    /** A number that is not below aᵀb + constant. */
    public static double dotUpward(double[] a, double[] b, double constant) {
        return BoundedSum.dot(a, b, constant).upper();
    }
}
