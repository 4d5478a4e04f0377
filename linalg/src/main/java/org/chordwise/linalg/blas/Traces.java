package org.chordwise.linalg.blas;

import org.chordwise.natives.Natives;
import org.chordwise.natives.TraceMatrices;
import org.chordwise.natives.TraceTerms;

/** The inner products of sparse symmetric matrices A_t with products of low rank, G_r = Σ (X p_k) (Z q_k)ᵀ. */
public final class Traces {
    private Traces() {}

    /**
     * Sets result[t, r] = A_t • (G_r + G_rᵀ), for each t from the product's own first on. X and Z are read only from the
     * first place of the first product's first matrix on.
     */
    public static void compute(
            TraceMatrices matrices, TraceTerms terms, Matrix x, Matrix z, Matrix result, Arena scratch) {
        if (!Natives.available()) {
            portable(matrices, terms, x, z, result);
            return;
        }
        Blas.requireShape(isPacked(x, matrices.order, terms.columns)
                && isPacked(z, matrices.order, terms.columns)
                && isPacked(result, matrices.count(), terms.products()));
        long mark = scratch.mark();
        Matrix room = scratch.matrix(8, Math.toIntExact(matrices.room(terms) / 8 + 1));
        matrices.traces(terms, x.address, z.address, room.address, result.address);
        scratch.release(mark);
    }

    private static boolean isPacked(Matrix matrix, int rows, int leastColumns) {
        return matrix.rows() == rows && matrix.stride == rows && matrix.columns() >= leastColumns;
    }

    /** The same in Java, term by term. */
    static void portable(TraceMatrices matrices, TraceTerms terms, Matrix x, Matrix z, Matrix result) {
        result.clear();
        for (int r = 0; r < terms.products(); r++) {
            int place = matrices.firstPlace[terms.from[r]];
            for (int k = terms.termStart[r]; k < terms.termStart[r + 1]; k++) {
                double[] u = combination(terms, 2 * k, x, place);
                double[] v = combination(terms, 2 * k + 1, z, place);
                for (int t = terms.from[r]; t < matrices.count(); t++) {
                    result.add(t, r, trace(matrices, t, u, v));
                }
            }
        }
    }

    private static double[] combination(TraceTerms terms, int vector, Matrix source, int firstRow) {
        double[] sum = new double[source.rows()];
        for (int e = terms.vectorStart[vector]; e < terms.vectorStart[vector + 1]; e++) {
            for (int i = firstRow; i < sum.length; i++) {
                sum[i] += terms.value[e] * source.get(i, terms.column[e]);
            }
        }
        return sum;
    }

    /** A_t • (u vᵀ + v uᵀ), which for scale · f fᵀ is 2 scale (fᵀu) (fᵀv). */
    private static double trace(TraceMatrices matrices, int t, double[] u, double[] v) {
        double listed = 0;
        double alongU = 0;
        double alongV = 0;
        for (int e = matrices.start[t]; e < matrices.start[t + 1]; e++) {
            int a = matrices.first[e];
            int b = matrices.second[e];
            listed += matrices.weight[e] * (u[a] * v[b] + v[a] * u[b]);
            alongU += matrices.weight[e] * u[a];
            alongV += matrices.weight[e] * v[a];
        }
        return matrices.scale[t] == 0 ? listed : 2 * matrices.scale[t] * alongU * alongV;
    }
}
