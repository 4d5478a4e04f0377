package org.chordwise.natives;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The kernels of {@link SparseRows} in Java, for a platform without the native ones. */
final class PortableRows {
    private PortableRows() {}

    static void multiply(SparseRows c, double[] v, int width, int from, int to, double[] result, int at) {
        Arrays.fill(result, at, at + (to - from) * width, 0);
        for (int i = from, row = at; i < to; i++, row += width) {
            for (int e = c.start[i]; e < c.start[i + 1]; e++) {
                for (int k = 0, other = c.index[e] * width; k < width; k++) {
                    result[row + k] += c.value[e] * v[other + k];
                }
            }
        }
    }

    static void sample(SparseRows c, double[] u, double[] v, int width, int from, int to, double[] result) {
        for (int i = from; i < to; i++) {
            for (int e = c.start[i]; e < c.start[i + 1]; e++) {
                result[e] = 0;
                for (int k = 0; k < width; k++) {
                    result[e] += u[i * width + k] * v[c.index[e] * width + k];
                }
            }
        }
    }

    /**
     * With g = (C V)_i, the best row is u = t g / ‖g‖, where t maximises cost · t² + 2 t ‖g‖ within the shell. The row
     * moves to u + β (u − v). That is scaled to the length t where t is at a bound, and else only kept in the shell.
     */
    static double sweep(
            SparseRows c, double @Nullable [] shells, double[] v, int width, int from, int to, double momentum) {
        double[] g = new double[width];
        double moved = 0;
        for (int i = from, row = from * width; i < to; i++, row += width) {
            multiply(c, v, width, i, i + 1, g, 0);
            double pull = length(g);
            double least = shells == null ? 1 : shells[2 * i];
            double cost = shells == null ? 0 : shells[2 * i + 1];
            double radius = pull >= -cost ? 1 : Math.max(least, pull / -cost);
            for (int k = 0; k < width; k++) {
                g[k] = pull > 0 ? (1 + momentum) * radius * g[k] - momentum * pull * v[row + k] : v[row + k];
            }
            double length = length(g);
            if (radius < 1 && radius > least) {
                radius = Math.min(1, Math.max(least, length / pull));
            }
            for (int k = 0; k < width && length > 0; k++) {
                double next = radius / length * g[k];
                moved += pull * (next - v[row + k]) * (next - v[row + k]);
                v[row + k] = next;
            }
        }
        return moved;
    }

    private static double length(double[] vector) {
        double sum = 0;
        for (double entry : vector) {
            sum += entry * entry;
        }
        return Math.sqrt(sum);
    }
}
