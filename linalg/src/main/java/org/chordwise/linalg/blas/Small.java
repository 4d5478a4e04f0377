package org.chordwise.linalg.blas;

import org.chordwise.natives.SmallMatrices;

/** Whole operations on a small square matrix in one native call. Each returns false, and does nothing, for any other. */
public final class Small {
    private Small() {}

    /** inverse = (R Rᵀ)⁻¹, for the lower triangle R. */
    public static boolean invert(Matrix root, Matrix inverse) {
        int n = root.rows();
        if (!SmallMatrices.serve(n)) {
            return false;
        }
        Blas.requireShape(root.columns() == n && inverse.rows() == n && inverse.columns() == n);
        SmallMatrices.invert(root.address, n, root.stride, inverse.address, inverse.stride);
        return true;
    }

    /** result = sym(a b c), for squares that each fill a vector. The result may be any of them. */
    public static boolean sandwich(int order, Vector a, Vector b, Vector c, Vector result) {
        if (!SmallMatrices.serve(order)) {
            return false;
        }
        int size = order * order;
        Blas.requireShape(a.length() == size && b.length() == size && c.length() == size && result.length() == size);
        SmallMatrices.sandwich(a.address, b.address, c.address, order, result.address);
        return true;
    }
}
