package org.chordwise.firstorder.internal.spectral;

import org.chordwise.linalg.arrays.Doubles;

/** F(W) and F0 • W for a matrix W of the scaled problem. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Image(double[] constraints, double cost) {
    /** W • (F0 − Fᵀy). */
    public double at(double[] y) {
        return cost - Doubles.dot(constraints, y);
    }

    /** The image of this matrix plus weight times another. */
    public Image plus(double weight, Image other) {
        double[] sum = constraints.clone();
        Doubles.addScaled(sum, weight, other.constraints);
        return new Image(sum, cost + weight * other.cost);
    }
}
