package org.chordwise.modelling.internal.forms;

import java.util.function.LongToDoubleFunction;
import org.chordwise.HermitianMatrix;
import org.chordwise.HermitianVariable;
import org.chordwise.LinearForm;
import org.chordwise.MatrixVariable;
import org.chordwise.Solution;
import org.chordwise.SolutionMatrix;
import org.chordwise.Variable;
import org.chordwise.VectorVariable;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.modelling.internal.cones.MatrixCones;
import org.chordwise.modelling.internal.cones.Membership;
import org.jspecify.annotations.Nullable;

/** A variable of the solver's problem, by the coordinates of a {@link Membership}. */
final class Block {
    /** An entry off a sparse pattern costs a solve. After so many reads for each row, the whole matrix is computed and kept. */
    private static final int READS_PER_ROW = 16;

    /** Up to this order, which takes 72 MB. */
    private static final int LARGEST_KEPT = 3000;

    private final Variable variable;
    private final int order;

    Block(Variable variable) {
        this.variable = variable;
        order = variable.size();
    }

    void add(LinearForm form, double coefficient, long coordinate) {
        if (variable instanceof VectorVariable vector) {
            form.add(coefficient, vector, (int) coordinate);
            return;
        }
        int i = (int) (coordinate / order);
        int j = (int) (coordinate % order);
        if (variable instanceof MatrixVariable matrix) {
            form.add(coefficient, matrix, i, j);
        } else if (i >= j) {
            form.addReal(coefficient, (HermitianVariable) variable, i, j);
        } else {
            form.addImaginary(coefficient, (HermitianVariable) variable, j, i);
        }
    }

    LongToDoubleFunction value(Solution solution) {
        if (variable instanceof VectorVariable vector) {
            double[] value = solution.value(vector);
            return coordinate -> value[(int) coordinate];
        }
        if (variable instanceof MatrixVariable matrix) {
            return byCoordinate(new Kept(solution.value(matrix)));
        }
        return byCoordinate(solution.value((HermitianVariable) variable));
    }

    LongToDoubleFunction dualSlack(Solution solution) {
        if (variable instanceof VectorVariable vector) {
            return coordinate -> solution.dualSlack(vector, (int) coordinate);
        }
        if (variable instanceof MatrixVariable matrix) {
            return byCoordinate((i, j) -> solution.dualSlack(matrix, i, j));
        }
        return byCoordinate(solution.dualSlack((HermitianVariable) variable));
    }

    private LongToDoubleFunction byCoordinate(HermitianMatrix matrix) {
        return byCoordinate((i, j) -> i >= j ? matrix.real(i, j) : matrix.imaginary(j, i));
    }

    private LongToDoubleFunction byCoordinate(Lookup matrix) {
        return coordinate -> matrix.get((int) (coordinate / order), (int) (coordinate % order));
    }

    /** The block that has these coordinates, in X or else in Y. See {@link HermitianVariable} for the real matrix of a complex one. */
    Lookup stored(LongToDoubleFunction coordinates, boolean ofX) {
        if (variable instanceof VectorVariable) {
            return (i, j) -> i == j ? coordinates.applyAsDouble(i) : 0;
        }
        if (variable instanceof MatrixVariable) {
            return (i, j) -> MatrixCones.real(coordinates, order, i, j);
        }
        double share = ofX ? 0.5 : 1;
        return (i, j) -> share
                * (i % 2 == j % 2
                        ? MatrixCones.real(coordinates, order, i / 2, j / 2)
                        : (i % 2 - j % 2) * MatrixCones.imaginary(coordinates, order, i / 2, j / 2));
    }

    private static final class Kept implements Lookup {
        private final SolutionMatrix matrix;
        private double @Nullable [][] whole;
        private long reads;

        Kept(SolutionMatrix matrix) {
            this.matrix = matrix;
        }

        @Override
        public synchronized double get(int row, int column) {
            if (whole == null && matrix.order() <= LARGEST_KEPT && ++reads > (long) READS_PER_ROW * matrix.order()) {
                whole = matrix.toArray();
            }
            return whole == null ? matrix.get(row, column) : whole[row][column];
        }
    }
}
