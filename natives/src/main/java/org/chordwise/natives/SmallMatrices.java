package org.chordwise.natives;

import java.util.Objects;

/**
 * Kernels for square matrices so small that a call into BLAS would cost more than its arithmetic. Each takes column-major
 * matrices at native addresses, whose shapes their owner has checked.
 */
public final class SmallMatrices {
    private static final int LARGEST = 16;

    private SmallMatrices() {}

    /** Whether the kernels take matrices of this order. */
    public static boolean serve(int order) {
        return order > 0 && order <= LARGEST && Natives.available();
    }

    /** Overwrites the lower triangle with its Cholesky factor, or returns false if it is not positive definite and finite. */
    public static boolean cholesky(long a, int order, int stride) {
        return Preset.smallCholesky(a, checked(order), stride);
    }

    /** inverse = (R Rᵀ)⁻¹, for the lower triangle R. */
    public static void invert(long root, int order, int stride, long inverse, int inverseStride) {
        Preset.smallInvert(root, checked(order), stride, inverse, inverseStride);
    }

    /** result = the symmetric part of a (b c). None has gaps between its columns, and the result may be any of the three. */
    public static void sandwich(long a, long b, long c, int order, long result) {
        Preset.smallSandwich(a, b, c, checked(order), result);
    }

    private static int checked(int order) {
        return Objects.checkIndex(order - 1, LARGEST) + 1;
    }
}
