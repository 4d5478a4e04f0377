package org.chordwise.spi.model;

import org.chordwise.InvalidInputException;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.linalg.dense.Eigensystem;
import org.chordwise.linalg.symmetric.Lookup;

/** Gives the user a matrix of a solution in full, or as a factor. */
public final class FullMatrices {
    private FullMatrices() {}

    /** Refuses an array that the heap could never hold. */
    public static void requireRoom(int rows, int columns) {
        double bytes = (double) Double.BYTES * rows * columns;
        if (bytes > (double) Runtime.getRuntime().maxMemory()) {
            throw new ProblemTooLargeException(
                    "Java's heap has no room for an array of " + rows + " × " + columns + ". Read single entries",
                    bytes);
        }
    }

    public static double[][] symmetric(Lookup matrix, int order) {
        requireRoom(order, order);
        double[][] full = new double[order][order];
        for (int j = 0; j < order; j++) {
            for (int i = j; i < order; i++) {
                full[i][j] = matrix.get(i, j);
                full[j][i] = full[i][j];
            }
        }
        return full;
    }

    /** The rows of V, where V Vᵀ is the matrix without its eigenvalues up to a share of the largest. */
    public static double[][] factor(Lookup matrix, int order, double share) {
        if (!(share >= 0 && share < 1)) {
            throw new InvalidInputException(
                    "The share of the largest eigenvalue must be from 0 to below 1, not " + share);
        }
        requireRoom(order, order);
        return new Eigensystem(matrix, order).factor(share);
    }
}
