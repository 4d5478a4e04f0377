package org.chordwise.linalg.dense;

import java.util.Arrays;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.SinglePanel;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;

/** An approximate inverse of a symmetric matrix: the Cholesky factor, in single precision, of it scaled to a unit diagonal. */
public final class SingleFactor {

    /** Added to every entry. It is far below rounding, and keeps products from becoming subnormal, which is slow. */
    public static final double FLOOR = 1e-12;

    private final int width;
    private final SinglePanel[] panels;
    private final SinglePanel vector;
    private final Vector staged;
    private final double[] scales;

    public SingleFactor(int order, int width, Arena arena) {
        this.width = width;
        panels = new SinglePanel[(order + width - 1) / width];
        Arrays.setAll(panels, k -> new SinglePanel(order - k * width, Math.min(width, order - k * width), arena));
        vector = new SinglePanel(order, 1, arena);
        staged = arena.vector(order);
        scales = new double[order];
    }

    /** Returns false if the matrix is not positive definite in single precision. The matrix is left as it is. */
    public boolean factor(LowerPanels matrix, Worker worker) {
        Arrays.setAll(scales, j -> 1 / Math.sqrt(matrix.fromDiagonal(j).get(0)));
        worker.forEach(panels.length, (k, serial) -> {
            for (int j = k * width; j < Math.min(scales.length, (k + 1) * width); j++) {
                panels[k].setColumn(j % width, matrix.fromDiagonal(j), scales[j], scales, FLOOR);
            }
        });
        return RightLooking.factor(
                panels.length,
                (target, source) -> panels[target].update(panels[source]),
                (k, serial) -> panels[k].factor(),
                worker);
    }

    /** The matrix's inverse times a vector, roughly. */
    public double[] solve(double[] rhs) {
        double size = Doubles.largestMagnitude(Doubles.times(rhs, scales));
        staged.copyFrom(rhs, 0);
        vector.setColumn(0, staged, size > 0 ? 1 / size : 0, scales, 0);
        for (SinglePanel panel : panels) {
            panel.solve(true, vector);
        }
        for (int k = panels.length - 1; k >= 0; k--) {
            panels[k].solve(false, vector);
        }
        double[] solution = new double[rhs.length];
        Arrays.setAll(solution, j -> size * scales[j] * vector.get(j, 0));
        return solution;
    }

    /** 1/√diagonal. */
    public double[] scales() {
        return scales;
    }
}
