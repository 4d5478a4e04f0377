package org.chordwise.internal.dense;

import java.util.concurrent.atomic.AtomicBoolean;
import org.chordwise.internal.blas.Arena;
import org.chordwise.internal.blas.Blas;
import org.chordwise.internal.blas.Matrix;
import org.chordwise.internal.blas.Vector;
import org.chordwise.internal.parallel.Worker;

/** The lower triangle of a symmetric matrix as panels of columns, each from its diagonal down, and its Cholesky factor. */
public final class LowerPanels {
    private final int order;
    private final int width;
    private final Matrix[] panels;

    private LowerPanels(int order) {
        this.order = order;
        width = panelWidth(order);
        panels = new Matrix[Math.floorDiv(order + width - 1, width)];
    }

    /** Wider panels run dgemm faster, and narrower ones leave less to the slower triangular solves. */
    private static int panelWidth(int order) {
        return order < 1200 ? 96 : order < 3000 ? 192 : 256;
    }

    public static double bytes(int order) {
        return (double) order * (order + (double) panelWidth(order)) / 2 * Double.BYTES;
    }

    public static LowerPanels allocate(int order, Arena arena) {
        LowerPanels lower = new LowerPanels(order);
        for (int k = 0; k < lower.panels.length; k++) {
            int height = order - k * lower.width;
            lower.panels[k] = arena.matrix(height, Math.min(lower.width, height));
        }
        return lower;
    }

    static LowerPanels viewOf(Matrix square) {
        LowerPanels lower = new LowerPanels(square.rows());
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

    /** Right-looking Cholesky. The task that updates the next panel factors it too, beside the other updates. */
    public boolean factor(Worker worker) {
        AtomicBoolean definite = new AtomicBoolean(panels.length == 0 || factorPanel(panels[0], worker));
        for (int k = 0; k + 1 < panels.length && definite.get(); k++) {
            Matrix source = panels[k];
            int next = k + 1;
            worker.forEach(panels.length - next, (ahead, member) -> {
                Matrix target = panels[next + ahead];
                update(target, source.rows(source.rows() - target.rows(), target.rows()));
                if (ahead == 0) {
                    definite.set(factorPanel(target, member));
                }
            });
        }
        return definite.get();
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
