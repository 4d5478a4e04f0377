package org.chordwise.internal.dense;

import java.util.Arrays;
import org.chordwise.internal.blas.Arena;
import org.chordwise.internal.blas.SinglePanel;
import org.chordwise.internal.blas.Vector;
import org.chordwise.internal.parallel.Worker;
import org.chordwise.internal.util.Doubles;

/** An approximate inverse of a symmetric matrix: the Cholesky factor, in single precision, of it scaled to a unit diagonal. */
public final class SingleFactor {
    private static final int WIDTH = 256;

    /** Added to every entry. It is far below rounding, and keeps products from becoming subnormal, which is slow. */
    private static final double FLOOR = 1e-12;

    private final SinglePanel[] panels;
    private final SinglePanel vector;
    private final Vector staged;
    private final double[] scales;

    public SingleFactor(int order, Arena arena) {
        panels = new SinglePanel[(order + WIDTH - 1) / WIDTH];
        Arrays.setAll(panels, k -> new SinglePanel(order - k * WIDTH, Math.min(WIDTH, order - k * WIDTH), arena));
        vector = new SinglePanel(order, 1, arena);
        staged = arena.vector(order);
        scales = new double[order];
    }

    /** Returns false if the matrix is not positive definite in single precision. The matrix is left as it is. */
    public boolean factor(LowerPanels matrix, Worker worker) {
        Arrays.setAll(scales, j -> 1 / Math.sqrt(matrix.fromDiagonal(j).get(0)));
        worker.forEach(panels.length, (k, member) -> {
            for (int j = k * WIDTH; j < Math.min(scales.length, (k + 1) * WIDTH); j++) {
                panels[k].setColumn(j % WIDTH, matrix.fromDiagonal(j), scales[j], scales, FLOOR);
            }
        });
        return RightLooking.factor(
                panels.length,
                (target, source) -> panels[target].update(panels[source]),
                (k, member) -> panels[k].factor(),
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
