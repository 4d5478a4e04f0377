package org.chordwise;

import java.util.random.RandomGenerator;
import org.chordwise.linalg.symmetric.SymmetricMatrix;

/** The value of a matrix variable. Only its entries on a chordal pattern are stored; the rest are computed. */
public final class SolutionMatrix {
    private final MatrixVariable variable;
    private final SymmetricMatrix matrix;

    SolutionMatrix(MatrixVariable variable, SymmetricMatrix matrix) {
        this.variable = variable;
        this.matrix = matrix;
    }

    /** Returns the order of the matrix. */
    public int order() {
        return variable.size();
    }

    /**
     * Returns any entry. One off the pattern costs a sparse solve, which is kept for the rest of its column.
     *
     * @throws IndexOutOfBoundsException if an index is outside the matrix
     */
    public double get(int row, int column) {
        return matrix.get(variable.checked(row), variable.checked(column));
    }

    /** Returns a Gaussian vector with mean 0 and this matrix as its covariance, for the cost of one sparse solve. */
    public double[] sample(RandomGenerator random) {
        return matrix.sample(random);
    }

    @Override
    public String toString() {
        return "SolutionMatrix[order " + order() + "]";
    }
}
