package org.chordwise.linalg.supernodal;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Vector;

/** Moves a matrix inside the cone by the least raise of its diagonal, within a factor of four, that lets it factor. */
public final class DiagonalRepair {
    private DiagonalRepair() {}

    /** Returns the largest raise, which bounds how far the matrix was from the cone. */
    public static double raise(Layout layout, Vector values, BooleanSupplier factors) {
        if (factors.getAsBoolean()) {
            return 0;
        }
        double[] diagonal = new double[layout.order()];
        Arrays.setAll(diagonal, v -> values.get(layout.offsetOf(v, v)));
        double largest = Doubles.largestMagnitude(diagonal);
        double unit = largest > 0 ? largest : 1;
        // Each entry rises by a share of itself, so that the raise respects the scaling of the variables.
        for (double share = 1e-15; share < Double.MAX_VALUE; share *= 4) {
            for (int v = 0; v < diagonal.length; v++) {
                values.set(
                        layout.offsetOf(v, v),
                        diagonal[v] + share * (diagonal[v] > 0 ? diagonal[v] + share * unit : unit));
            }
            if (factors.getAsBoolean()) {
                return share * unit * (1 + share);
            }
        }
        throw new IllegalArgumentException("The matrix is not finite");
    }
}
