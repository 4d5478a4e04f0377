package org.chordwise.firstorder.internal.splitting;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.SparseMatrix;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Blas;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.SparseGram;
import org.jspecify.annotations.Nullable;

/**
 * Solves with A Aᵀ, which is factored once. An inequality has a slack of its own, so the part of A Aᵀ for a set G of them is
 * S + G Gᵀ, with a diagonal S. They can be folded into H = I + Gᵀ S⁻¹ G. With the other rows E, and p = Aᵀw without the slacks,
 *
 * <pre>E H⁻¹ Eᵀ w_E = r_E − E H⁻¹ Gᵀ S⁻¹ r_G        H p = Gᵀ S⁻¹ r_G + Eᵀ w_E        S w_G = r_G − G p</pre>
 *
 * Bounds on single entries leave H diagonal, so they are always folded, and cost no factor. All the inequalities are folded
 * where they are many on few variables, which would fill A Aᵀ.
 */
final class NormalEquations {
    /** The diagonal is raised by this share, or by a hundred times more and so on, so that dependent rows can be factored. */
    private static final double FIRST_SHIFT = 1e-13;

    /** Beside an H that is not diagonal, the other rows have a dense factor and a solve each, so they must be this few. */
    private static final int MOST_DENSE = 500;

    /** With up to so many other rows, H⁻¹ Eᵀ is stored, which spares every second solve with H. */
    private static final int MOST_STORED = 8;

    private final boolean foldsAll;
    private final int[] folded;
    private final int[] kept;
    private final SparseMatrix keptRows;

    /** The diagonal of 1/√S, and the transpose of G over √S. */
    private final double[] inverseRoots;

    private final SparseMatrix weighted;

    /** The root of the inverse of H's diagonal. */
    private final double[] damping;

    /** The matrix whose Gram matrix is factored, and its transpose. */
    private final SparseMatrix rows;

    private final SparseMatrix columns;

    NormalEquations(PackedProblem problem) {
        SparseMatrix a = problem.a;
        int[] inequalities = rowsWhere(a, k -> problem.slackOf[k] >= 0);
        IntPredicate isBound = k -> problem.slackOf[k] >= 0 && a.size(k) <= 2;
        double equalities = a.rows() - inequalities.length;
        foldsAll = equalities <= MOST_DENSE
                && Arrays.stream(inequalities).anyMatch(isBound.negate())
                && a.select(inequalities).products() + equalities * (a.columns + a.value.length)
                        < a.select(rowsWhere(a, isBound.negate())).transposed().products();
        IntPredicate isFolded = foldsAll ? k -> problem.slackOf[k] >= 0 : isBound;
        folded = rowsWhere(a, isFolded);
        kept = rowsWhere(a, isFolded.negate());
        keptRows = a.select(kept);
        inverseRoots = new double[folded.length];
        weighted = withoutSlacks(problem);
        damping = Doubles.filled(a.columns, 1);
        for (int at = 0; at < damping.length; at++) {
            for (int e = weighted.start[at]; e < weighted.start[at + 1]; e++) {
                damping[at] = 1 / Math.hypot(1 / damping[at], weighted.value[e]);
            }
        }
        rows = foldsAll ? weighted : a.select(kept);
        for (int e = 0; !foldsAll && e < rows.value.length; e++) {
            rows.value[e] *= damping[rows.column[e]];
        }
        columns = rows.transposed();
    }

    private static int[] rowsWhere(SparseMatrix a, IntPredicate test) {
        return IntStream.range(0, a.rows()).filter(test).toArray();
    }

    private SparseMatrix withoutSlacks(PackedProblem problem) {
        SparseMatrix a = problem.a;
        IntList variables = new IntList();
        IntList inequalities = new IntList();
        DoubleList values = new DoubleList();
        for (int i = 0; i < folded.length; i++) {
            int k = folded[i];
            for (int e = a.start[k]; e < a.start[k + 1]; e++) {
                inverseRoots[i] = a.column[e] == problem.slackOf[k] ? 1 / Math.abs(a.value[e]) : inverseRoots[i];
            }
            for (int e = a.start[k]; e < a.start[k + 1]; e++) {
                if (a.column[e] != problem.slackOf[k]) {
                    variables.add(a.column[e]);
                    inequalities.add(i);
                    values.add(a.value[e] * inverseRoots[i]);
                }
            }
        }
        return SparseMatrix.of(a.columns, folded.length, variables.toArray(), inequalities.toArray(), values.toArray());
    }

    /** The products that forming the matrix takes. */
    double products() {
        return columns.products() / 2;
    }

    /** Forms and orders the matrix that is to be factored. */
    SparseGram gram() {
        return new SparseGram(rows, columns, Doubles.filled(rows.rows(), foldsAll ? 1 : 0));
    }

    /** The inverse of A Aᵀ. The arena holds its factors. */
    UnaryOperator<double[]> inverse(SparseGram gram, Arena arena, Worker worker) {
        long mark = arena.mark();
        double[] inverseDiagonal = Doubles.times(damping, damping);
        for (double shift = FIRST_SHIFT; ; shift *= 100) {
            UnaryOperator<double[]> factored = gram.factor(shift, arena, worker);
            if (factored != null && !foldsAll) {
                UnaryOperator<double[]> inverseOfH = pull -> Doubles.times(pull, inverseDiagonal);
                return folded.length == 0 ? factored : unfolded(inverseOfH, factored);
            }
            UnaryOperator<double[]> ofKept = factored == null ? null : denseInverse(factored, shift, arena);
            if (factored != null && ofKept != null) {
                return unfolded(factored, ofKept);
            }
            arena.release(mark);
        }
    }

    /** The inverse of E H⁻¹ Eᵀ, or null if the shift is too small. */
    private @Nullable UnaryOperator<double[]> denseInverse(
            UnaryOperator<double[]> inverseOfH, double shift, Arena arena) {
        Matrix schur = arena.matrix(kept.length, kept.length);
        for (int k = 0; k < kept.length; k++) {

            schur.column(k).copyFrom(keptRows.times(inverseOfH.apply(keptRow(k))), 0);
            schur.set(k, k, keptRows.size(k) == 0 ? 1 : (1 + shift) * schur.get(k, k));
        }
        Vector own = arena.vector(kept.length);
        return !Blas.cholesky(schur)
                ? null
                : rhs -> {
                    own.copyFrom(rhs, 0);
                    own.solve(schur);
                    own.solve(schur.transposed());
                    return own.toArray();
                };
    }

    private double[] keptRow(int k) {
        return combination(Doubles.scatter(new double[] {1}, new int[] {k}, kept.length));
    }

    /** Eᵀw. */
    private double[] combination(double[] w) {
        double[] sum = new double[damping.length];
        keptRows.addTransposed(1, w, sum);
        return sum;
    }

    private UnaryOperator<double[]> unfolded(UnaryOperator<double[]> inverseOfH, UnaryOperator<double[]> ofKept) {
        double[][] spread = new double[kept.length <= MOST_STORED ? kept.length : 0][];
        Arrays.setAll(spread, k -> inverseOfH.apply(keptRow(k)));
        return rhs -> {
            double[] scaled = Doubles.times(Doubles.gather(rhs, folded), inverseRoots);
            double[] p = inverseOfH.apply(weighted.times(scaled));
            double[] own = Doubles.gather(rhs, kept);
            if (own.length > 0) {
                Doubles.addScaled(own, -1, keptRows.times(p));
                own = ofKept.apply(own);
                for (int k = 0; k < spread.length; k++) {
                    Doubles.addScaled(p, own[k], spread[k]);
                }
                if (spread.length == 0) {
                    Doubles.addScaled(p, 1, inverseOfH.apply(combination(own)));
                }
            }
            weighted.addTransposed(-1, p, scaled);
            double[] w = Doubles.scatter(own, kept, rhs.length);
            for (int i = 0; i < folded.length; i++) {
                w[folded[i]] = scaled[i] * inverseRoots[i];
            }
            return w;
        };
    }
}
