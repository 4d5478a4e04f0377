package org.chordwise;

import java.util.random.RandomGenerator;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.FullMatrices;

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

    /**
     * Returns all the entries.
     *
     * @throws ProblemTooLargeException if the heap cannot hold them
     */
    public double[][] toArray() {
        return FullMatrices.symmetric(matrix, order());
    }

    /**
     * Returns the rows of a matrix V with V Vᵀ = X, but for the eigenvalues up to a share of the largest, such as 1e-6. Its columns are
     * orthogonal, and the longest comes first. It takes a full eigendecomposition.
     *
     * @throws InvalidInputException if the share is not from 0 to below 1
     * @throws ProblemTooLargeException if the heap cannot hold X
     */
    public double[][] factor(double share) {
        return FullMatrices.factor(matrix, order(), share);
    }

    @Override
    public String toString() {
        return "SolutionMatrix[order " + order() + "]";
    }
}
