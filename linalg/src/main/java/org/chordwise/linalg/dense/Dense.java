package org.chordwise.linalg.dense;

import org.chordwise.linalg.blas.Blas;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Operand;
import org.chordwise.linalg.blas.Small;
import org.chordwise.linalg.blas.Spectrum;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Worker;

/** Dense operations that share their columns or rows among a worker's threads when they are large enough. */
public final class Dense {

    private Dense() {}

    private static int parts(Worker worker, double flops) {
        return (int) Math.min(worker.threads(), flops * KernelCosts.FLOP / KernelCosts.WORTH_SHARING + 1);
    }

    /** Where a part starts, on a multiple of 8 so that the kernels of BLAS see whole tiles. */
    private static int boundary(int size, int part, int parts) {
        return part == parts ? size : (int) ((long) size * part / parts) & -8;
    }

    /** c = alpha · a b + beta · c. */
    public static void multiply(Worker worker, Matrix c, double alpha, Operand a, Operand b, double beta) {
        int parts = parts(worker, 2.0 * c.rows() * c.columns() * a.columns());
        if (parts == 1) {
            c.multiply(alpha, a, b, beta);
            return;
        }
        boolean byRows = c.rows() > c.columns();
        int size = Math.max(c.rows(), c.columns());
        worker.forEach(parts, (part, serial) -> {
            int from = boundary(size, part, parts);
            int count = boundary(size, part + 1, parts) - from;
            if (byRows) {
                c.rows(from, count).multiply(alpha, a.rows(from, count), b, beta);
            } else {
                c.columns(from, count).multiply(alpha, a, b.columns(from, count), beta);
            }
        });
    }

    /** The product a b, in scratch memory. */
    public static Matrix product(Worker worker, Operand a, Operand b) {
        Matrix c = worker.scratch().matrix(a.rows(), b.columns());
        multiply(worker, c, 1, a, b, 0);
        return c;
    }

    /** The lower triangle of c = alpha · a aᵀ + beta · c. */
    public static void gram(Worker worker, Matrix c, double alpha, Operand a, double beta) {
        gram(worker, c, alpha, a, beta, BlockSizes.TRIANGLE_PANEL);
    }

    static void gram(Worker worker, Matrix c, double alpha, Operand a, double beta, int panelWidth) {
        int n = c.rows();
        if (n < 2 * panelWidth || parts(worker, (double) n * n * a.columns()) == 1) {
            c.gram(alpha, a, beta);
            return;
        }
        worker.forEach(Math.floorDiv(n + panelWidth - 1, panelWidth), (panel, serial) -> {
            int from = panel * panelWidth;
            int width = Math.min(panelWidth, n - from);
            int below = n - from - width;
            c.block(from, from, width, width).gram(alpha, a.rows(from, width), beta);
            c.block(from + width, from, below, width)
                    .multiply(
                            alpha,
                            a.rows(from + width, below),
                            a.rows(from, width).transposed(),
                            beta);
        });
    }

    /** b = R⁻¹ b if {@code left}, otherwise b R⁻¹, where R is a lower triangle or its transpose. */
    public static void solve(Worker worker, boolean left, Operand triangle, Matrix b) {
        int parts = parts(worker, (double) b.rows() * b.columns() * triangle.rows());
        int size = left ? b.columns() : b.rows();
        Worker.Task task = (part, serial) -> {
            int from = boundary(size, part, parts);
            int count = boundary(size, part + 1, parts) - from;
            if (left) {
                b.columns(from, count).solveLeft(triangle);
            } else {
                b.rows(from, count).solveRight(triangle);
            }
        };
        if (parts == 1) {
            task.run(0, worker);
        } else {
            worker.forEach(parts, task);
        }
    }

    /** Sets the columns of the target to the eigenvectors from the first on. */
    public static void eigenvectors(Worker worker, Spectrum spectrum, int first, Matrix target) {
        int size = target.columns();
        int parts = Math.min(size / 16 + 1, parts(worker, 2.0 * target.rows() * target.rows() * size));
        worker.forEach(parts, (part, serial) -> {
            int from = boundary(size, part, parts);
            spectrum.vectors(
                    first + from, target.columns(from, boundary(size, part + 1, parts) - from), serial.scratch());
        });
    }

    /** Overwrites the lower triangle with its Cholesky factor, or returns false if it is not positive definite. */
    public static boolean cholesky(Worker worker, Matrix a) {
        return a.rows() < 3 * BlockSizes.TRIANGLE_PANEL
                ? Blas.cholesky(a)
                : LowerPanels.viewOf(a, BlockSizes.choleskyPanel(a.rows())).factor(worker);
    }

    /**
     * inverse = Wᵀ W with W = R⁻¹. Solving for its columns one by one would cost the same, but their errors would not
     * be those of any one symmetric matrix, and differences of its entries would be lost. A panel of either
     * triangle needs only the rows from that panel on.
     */
    public static void invert(Worker worker, Matrix root, Matrix inverse) {
        if (Small.invert(root, inverse)) {
            return;
        }
        // About eight panels, so that a small matrix too has some for each thread.
        invert(worker, root, inverse, Math.max(32, Math.min(BlockSizes.TRIANGLE_PANEL, (root.rows() / 8) & -8)));
    }

    static void invert(Worker worker, Matrix root, Matrix inverse, int panelWidth) {
        int n = root.rows();
        long mark = worker.scratch().mark();
        Matrix w = worker.scratch().matrix(n, n);
        forEachPanel(worker, n, panelWidth, (from, width) -> {
            Matrix columns = w.block(from, from, n - from, width);
            columns.clear();
            for (int k = 0; k < width; k++) {
                columns.set(k, k, 1);
            }
            columns.solveLeft(root.block(from, from, n - from, n - from));
            inverse.block(from, from, n - from, width).copyFrom(columns);
        });
        forEachPanel(
                worker,
                n,
                panelWidth,
                (from, width) -> inverse.block(from, from, n - from, width)
                        .multiplyLeft(w.block(from, from, n - from, n - from).transposed()));
        inverse.mirrorLower();
        worker.scratch().release(mark);
    }

    @FunctionalInterface
    private interface PanelTask {
        void run(int from, int width);
    }

    private static void forEachPanel(Worker worker, int n, int width, PanelTask task) {
        if (parts(worker, (double) n * n * n) > 1) {
            worker.forEach(
                    Math.floorDiv(n + width - 1, width),
                    (panel, serial) -> task.run(panel * width, Math.min(width, n - panel * width)));
            return;
        }
        for (int from = 0; from < n; from += width) {
            task.run(from, Math.min(width, n - from));
        }
    }
}
