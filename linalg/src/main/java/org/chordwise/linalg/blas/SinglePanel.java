package org.chordwise.linalg.blas;

/** A tall column-major panel in single precision, with the steps of a Cholesky factorisation. Its top is square. */
public final class SinglePanel {
    private final SingleMatrix whole;
    private final SingleMatrix top;
    private final SingleMatrix rest;

    public SinglePanel(int rows, int columns, Arena arena) {
        Blas.requireShape(rows >= columns && columns > 0);
        whole = SingleMatrix.allocate(rows, columns, arena);
        top = whole.rows(0, columns);
        rest = whole.rows(columns, rows - columns);
    }

    public float get(int row, int column) {
        return whole.get(row, column);
    }

    /** Sets a column from its diagonal down to scale · source ∘ rowScales + offset. The scales end with the panel's rows. */
    public void setColumn(int column, Vector source, double scale, double[] rowScales, double offset) {
        last(whole.rows() - column).column(column).setScaled(source, scale, rowScales, offset);
    }

    private SingleMatrix last(int rows) {
        return whole.rows(whole.rows() - rows, rows);
    }

    /** Subtracts the first columns of S Sᵀ, where S is the last rows of an earlier panel. */
    public void update(SinglePanel source) {
        SingleMatrix first = source.last(whole.rows()).rows(0, top.rows());
        top.subtractGram(first);
        rest.subtractProduct(source.last(rest.rows()), first);
    }

    /** Factors the top, and solves the rest with it. Returns false if the top is not positive definite. */
    public boolean factor() {
        if (!top.cholesky()) {
            return false;
        }
        rest.divideByRoot(top);
        return true;
    }

    /** This panel's step of a forward or a backward solve, on the last rows of a panel of one column. */
    public void solve(boolean forward, SinglePanel vector) {
        SingleMatrix own = vector.last(whole.rows()).rows(0, top.rows());
        SingleMatrix below = vector.last(rest.rows());
        if (forward) {
            own.solve(top, false);
            below.subtractImage(rest, false, own);
        } else {
            own.subtractImage(rest, true, below);
            own.solve(top, true);
        }
    }
}
