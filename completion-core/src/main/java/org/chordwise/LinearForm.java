package org.chordwise;

import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Dyad;
import org.chordwise.spi.model.Limits;

/** A sum of terms, the objective or the left side of a constraint. Indices count from 0. Like terms add up exactly, so a proved
 * bound holds for the terms as they were given, even where large ones cancel. */
public sealed class LinearForm permits Constraint {
    final int matrix;
    private final Problem.Builder builder;
    private final int buildsBefore;
    private final double sign;

    LinearForm(Problem.Builder builder, int matrix, double sign) {
        this.builder = builder;
        this.matrix = matrix;
        this.sign = sign;
        buildsBefore = builder.lineage.builds();
    }

    private BlockBuilder entriesOf(Variable variable) {
        BlockBuilder entries = builder.entriesOf(variable);
        builder.lineage.noteTerm(matrix, buildsBefore);
        return entries;
    }

    /**
     * Adds the term {@code coefficient · X[row, column]}. X is symmetric, so the order of the indices is free.
     *
     * @return this form
     * @throws InvalidInputException if the coefficient is not finite or above 1e100, or the variable is of another
     *     problem
     * @throws IndexOutOfBoundsException if an index is outside the variable
     */
    public LinearForm add(double coefficient, MatrixVariable x, int row, int column) {
        double value = sign * Limits.checked("A coefficient", coefficient);
        entriesOf(x).add(matrix, x.checked(row), x.checked(column), row == column ? value : value / 2);
        return this;
    }

    /**
     * Adds the term {@code coefficient · Re X[row, column]}. The order of the indices is free.
     *
     * @return this form
     * @throws InvalidInputException if the coefficient is not finite or above 1e100, or the variable is of another
     *     problem
     * @throws IndexOutOfBoundsException if an index is outside the variable
     */
    public LinearForm addReal(double coefficient, HermitianVariable x, int row, int column) {
        double value = sign * Limits.checked("A coefficient", coefficient) / (row == column ? 1 : 2);
        int j = 2 * x.checked(row);
        int k = 2 * x.checked(column);
        entriesOf(x).add(matrix, j, k, value);
        entriesOf(x).add(matrix, j + 1, k + 1, value);
        return this;
    }

    /**
     * Adds the term {@code coefficient · Im X[row, column]}. Exchanging the indices changes its sign, and on the diagonal it is 0.
     *
     * @return this form
     * @throws InvalidInputException if the coefficient is not finite or above 1e100, or the variable is of another
     *     problem
     * @throws IndexOutOfBoundsException if an index is outside the variable
     */
    public LinearForm addImaginary(double coefficient, HermitianVariable x, int row, int column) {
        double value = sign * Limits.checked("A coefficient", coefficient) / 2;
        int j = 2 * x.checked(row);
        int k = 2 * x.checked(column);
        entriesOf(x).add(matrix, j + 1, k, value);
        entriesOf(x).add(matrix, j, k + 1, -value);
        return this;
    }

    /**
     * Adds the term {@code coefficient · v[index]}.
     *
     * @return this form
     * @throws InvalidInputException if the coefficient is not finite or above 1e100, or the variable is of another
     *     problem
     * @throws IndexOutOfBoundsException if an index is outside the variable
     */
    public LinearForm add(double coefficient, VectorVariable v, int index) {
        double value = sign * Limits.checked("A coefficient", coefficient);
        entriesOf(v).add(matrix, v.checked(index), index, value);
        return this;
    }

    /**
     * Adds the term {@code coefficient · fᵀ X f}. It joins all the indices where f is not zero into one clique.
     *
     * @return this form
     * @throws InvalidInputException if f has the wrong length, or an entry of the term is not finite or above 1e100
     */
    public LinearForm addRankOne(double coefficient, MatrixVariable x, double[] f) {
        if (f.length != x.size()) {
            throw new InvalidInputException(
                    "The vector has " + f.length + " entries, and the matrix has order " + x.size());
        }
        double largest = Doubles.largestMagnitude(f);
        Limits.checked("A coefficient", coefficient * largest * largest);
        int[] support = IntStream.range(0, f.length).filter(i -> f[i] != 0).toArray();
        Dyad term = new Dyad(sign * coefficient, support, Doubles.gather(f, support));
        if (term.entries() > Limits.ENTRIES) {
            throw new InvalidInputException("The term would pass the limit of " + Limits.ENTRIES + " entries");
        }
        entriesOf(x).add(matrix, term);
        return this;
    }

    @Override
    public String toString() {
        return matrix == BlockData.OBJECTIVE ? "Objective" : "Constraint " + matrix;
    }
}
