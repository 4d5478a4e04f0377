package org.chordwise;

/** An equation or inequality. Terms are added to its left side. */
public final class Constraint extends LinearForm {
    /** That of the builder which first had it. */
    final Lineage origin;

    Constraint(Problem.Builder builder, int index, Lineage origin) {
        super(builder, index, 1);
        this.origin = origin;
    }

    /** Returns the constraint's place among the problem's constraints, from 0. */
    public int index() {
        return matrix;
    }

    @Override
    public Constraint add(double coefficient, MatrixVariable x, int row, int column) {
        super.add(coefficient, x, row, column);
        return this;
    }

    @Override
    public Constraint addReal(double coefficient, HermitianVariable x, int row, int column) {
        super.addReal(coefficient, x, row, column);
        return this;
    }

    @Override
    public Constraint addImaginary(double coefficient, HermitianVariable x, int row, int column) {
        super.addImaginary(coefficient, x, row, column);
        return this;
    }

    @Override
    public Constraint add(double coefficient, VectorVariable v, int index) {
        super.add(coefficient, v, index);
        return this;
    }

    @Override
    public Constraint addRankOne(double coefficient, MatrixVariable x, double[] f) {
        super.addRankOne(coefficient, x, f);
        return this;
    }
}
