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

    /** A number that is not below aᵀb + constant. The errors of the additions are exact (Knuth), and added back. */
    public static double dotUpward(double[] a, double[] b, double constant) {
        double sum = constant;
        double lost = 0;
        double magnitude = Math.abs(constant);
        for (int k = 0; k < a.length; k++) {
            double product = a[k] * b[k];
            double next = sum + product;
            double taken = next - sum;
            lost += (sum - (next - taken)) + (product - taken);
            sum = next;
            magnitude += a[k] == 0 || b[k] == 0 ? 0 : Math.abs(product) + Double.MIN_NORMAL;
        }
        double share = gamma(2) + gamma(a.length) * gamma(a.length + 2.0);
        return magnitude == 0 ? 0 : Math.nextUp(sum + Math.nextUp(lost + share * magnitude));
    }
}
