package org.chordwise.modelling;

import java.util.Arrays;

/** The value of a {@link ComplexExpr}. */
public final class ComplexValue {
    private final double[][] real;
    private final double[][] imaginary;

    ComplexValue(double[][] real, double[][] imaginary) {
        this.real = real;
        this.imaginary = imaginary;
    }

    /** Returns a copy of the real part. */
    public double[][] real() {
        return copy(real);
    }

    /** Returns a copy of the imaginary part. */
    public double[][] imaginary() {
        return copy(imaginary);
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public String toString() {
        return "ComplexValue[" + real.length + " × " + real[0].length + "]";
    }
}
