package org.chordwise.linalg.dense;

import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Blas;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.parallel.Worker;

/** The lower triangle of a symmetric matrix as panels of columns, each from its diagonal down, and its Cholesky factor. */
public final class LowerPanels {
    /** It divides every width of a panel. */
    private static final int STRIP = 8;

    private final int order;
    private final int width;
    private final Matrix[] panels;

    private LowerPanels(int order, int width) {
        if (width <= 0 || width % STRIP != 0) {
            throw new IllegalArgumentException("The width of a panel must be a multiple of " + STRIP);
        }
        this.order = order;
        this.width = width;
        panels = new Matrix[Math.floorDiv(order + width - 1, width)];
    }

    /** The memory of one with the usual panels. */
    public static double bytes(int order) {
        return (double) order * (order + (double) BlockSizes.choleskyPanel(order)) / 2 * Double.BYTES;
    }

    public static LowerPanels allocate(int order, int width, Arena arena) {
        LowerPanels lower = new LowerPanels(order, width);
        for (int k = 0; k < lower.panels.length; k++) {
            int height = order - k * lower.width;
            lower.panels[k] = arena.matrix(height, Math.min(lower.width, height));
        }
        return lower;
    }

    static LowerPanels viewOf(Matrix square, int width) {
        LowerPanels lower = new LowerPanels(square.rows(), width);
        for (int k = 0; k < lower.panels.length; k++) {
            int from = k * lower.width;
            lower.panels[k] = square.block(from, from, lower.order - from, Math.min(lower.width, lower.order - from));
        }
        return lower;
    }

    /** Column j from its diagonal down. */
    public Vector fromDiagonal(int j) {
        return panels[j / width].column(j % width).slice(j % width, order - j);
    }

    /** Overwrites the matrix with its Cholesky factor, or returns false if it is not positive definite. */
    public boolean factor(Worker worker) {
        return RightLooking.factor(
                panels.length,
                (target, source) -> {
                    int rows = panels[target].rows();
                    update(panels[target], panels[source].rows(panels[source].rows() - rows, rows));
                },
                (k, serial) -> factorPanel(panels[k], serial),
                worker);
    }

    /** The matrix times a vector. Narrow strips are used from both sides while they are in the cache. */
    public double[] times(double[] v, Worker worker) {
        double[][] parts = new double[worker.threads()][];
        worker.forEach(parts.length, (part, serial) -> {
            Vector argument = serial.scratch().vector(order);
            Vector sum = serial.scratch().zeros(order);
            Vector top = serial.scratch().vector(STRIP);
            argument.copyFrom(v, 0);
            for (int first = part * STRIP; first < order; first += parts.length * STRIP) {
                int count = Math.min(STRIP, order - first);
                Matrix strip = panels[first / width].block(first % width, first % width, order - first, count);
                top.slice(0, count).setSymmetricProduct(square(strip), argument.slice(first, count));
                sum.slice(first, count).addScaled(1, top.slice(0, count));
                rest(sum, strip).multiply(1, below(strip), argument.slice(first, count), 1);
                sum.slice(first, count).multiply(1, below(strip).transposed(), rest(argument, strip), 1);
            }
            parts[part] = sum.toArray();
        });
        for (int part = 1; part < parts.length; part++) {
            Doubles.addScaled(parts[0], 1, parts[part]);
        }
        return parts[0];
    }

    /** target −= the first columns of source sourceᵀ. */
    private static void update(Matrix target, Matrix source) {
        int width = target.columns();
        Matrix top = source.rows(0, width);
        square(target).gram(-1, top, 1);
        below(target).subtractProduct(source.rows(width, source.rows() - width), top.transposed());
    }

    private static boolean factorPanel(Matrix panel, Worker worker) {
        if (!Blas.cholesky(square(panel))) {
            return false;
        }
        Dense.solve(worker, false, square(panel).transposed(), below(panel));
        return true;
    }

    private static Matrix square(Matrix panel) {
        return panel.rows(0, panel.columns());
    }

    private static Matrix below(Matrix panel) {
        return panel.rows(panel.columns(), panel.rows() - panel.columns());
    }

    /** v = (R Rᵀ)⁻¹ v, after {@link #factor}. */
    public void solve(Vector v) {
        for (Matrix panel : panels) {
            Vector own = v.slice(order - panel.rows(), panel.columns());
            own.solve(square(panel));
            rest(v, panel).multiply(-1, below(panel), own, 1);
        }
        for (int k = panels.length - 1; k >= 0; k--) {
            Vector own = v.slice(order - panels[k].rows(), panels[k].columns());
            own.multiply(-1, below(panels[k]).transposed(), rest(v, panels[k]), 1);
            own.solve(square(panels[k]).transposed());
        }
    }

    private Vector rest(Vector v, Matrix panel) {
        int count = panel.rows() - panel.columns();
        return v.slice(order - count, count);
    }
}
