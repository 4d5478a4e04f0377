package org.chordwise.firstorder.internal.bundle;

import java.util.Arrays;
import java.util.function.Function;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Blas;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.dense.DenseStep;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.symmetric.Lookup;

/**
 * Minimises ½ vᵀQ v − cᵀv over v = svec(V), for a small block-diagonal V ⪰ 0 of trace 1. It is a feasible
 * predictor-corrector method with U = mat(Q v − c) + ηI, whose step solves (Q + V⁻¹ ⊛ U) dv + t dη = svec(T) − u for a
 * target T, with t = svec(I) and tᵀdv = 0.
 */
final class QuadraticSdp {
    private static final int MOST_ITERATIONS = 40;
    private static final double FRACTION = 0.95;

    private final int order;
    private final int size;

    // For each entry of an svec: its row and column, and what turns it into each of its two halves of the matrix.
    private final int[] row;
    private final int[] column;
    private final double[] half;
    private final double[] identity;

    QuadraticSdp(int[] blockOrders) {
        order = Arrays.stream(blockOrders).sum();
        size = Arrays.stream(blockOrders).map(n -> n * (n + 1) / 2).sum();
        row = new int[size];
        column = new int[size];
        half = new double[size];
        identity = new double[size];
        for (int b = 0, first = 0, at = 0; b < blockOrders.length; first += blockOrders[b++]) {
            for (int i = 0; i < blockOrders[b]; i++) {
                for (int j = 0; j <= i; j++, at++) {
                    row[at] = first + i;
                    column[at] = first + j;
                    half[at] = i == j ? 0.5 : Math.sqrt(0.5);
                    identity[at] = i == j ? 1 : 0;
                }
            }
        }
    }

    int size() {
        return size;
    }

    /** The svec of a matrix, read on its lower triangle. */
    double[] svec(Lookup matrix) {
        double[] v = new double[size];
        Arrays.setAll(v, at -> 2 * half[at] * matrix.get(row[at], column[at]));
        return v;
    }

    private Matrix mat(double[] v, Arena scratch) {
        Matrix matrix = scratch.matrix(order, order);
        matrix.clear();
        for (int at = 0; at < size; at++) {
            matrix.add(row[at], column[at], half[at] * v[at]);
            matrix.add(column[at], row[at], half[at] * v[at]);
        }
        return matrix;
    }

    /** Returns V, to a duality gap of the accuracy or as near as rounding allows. Q is given in full. */
    double[][] solve(Matrix q, double[] c, double accuracy, Worker worker) {
        Arena scratch = worker.scratch();
        long mark = scratch.mark();
        double[] v = Doubles.scaled(1.0 / order, identity);
        double[] u = times(q, v, scratch);
        Doubles.addScaled(u, -1, c);
        double[] spectrum = Blas.eigenvalues(mat(u, scratch), false, scratch);
        Doubles.addScaled(u, 0.3 * (spectrum[order - 1] - spectrum[0]) + accuracy - spectrum[0], identity);
        for (int k = 0; k < MOST_ITERATIONS && Doubles.dot(v, u) > accuracy && step(q, v, u, worker); k++) {
            scratch.release(mark);
        }
        Matrix solution = mat(v, scratch);
        double[][] rows = new double[order][];
        Arrays.setAll(rows, i -> solution.column(i).toArray());
        scratch.release(mark);
        return rows;
    }

    private double[] times(Matrix q, double[] v, Arena scratch) {
        Vector argument = scratch.vector(size);
        Vector product = scratch.vector(size);
        argument.copyFrom(v, 0);
        product.setSymmetricProduct(q, argument);
        return product.toArray();
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Move(double[] dv, double[] du, double length) {}

    /** Moves v and u, or returns false where rounding allows no more. */
    private boolean step(Matrix q, double[] v, double[] u, Worker worker) {
        Arena scratch = worker.scratch();
        Matrix vRoot = mat(v, scratch);
        Matrix uRoot = mat(u, scratch);
        Matrix inverse = scratch.matrix(order, order);
        if (!Blas.cholesky(vRoot) || !Blas.cholesky(uRoot)) {
            return false;
        }
        Dense.invert(worker, vRoot, inverse);
        Matrix system = scratch.copyOf(q);
        addKronecker(system, inverse, mat(u, scratch));
        if (!Dense.cholesky(worker, system)) {
            return false;
        }
        double[] alongTrace = solved(system, identity, scratch);
        Function<double[], Move> towards = rhs -> {
            double[] dv = solved(system, rhs, scratch);
            double dEta = Doubles.dot(identity, dv) / Doubles.dot(identity, alongTrace);
            Doubles.addScaled(dv, -dEta, alongTrace);
            double[] du = times(q, dv, scratch);
            Doubles.addScaled(du, dEta, identity);
            double primal = DenseStep.longest(vRoot, mat(dv, scratch), 1 / FRACTION, scratch);
            return new Move(dv, du, FRACTION * DenseStep.longest(uRoot, mat(du, scratch), primal, scratch));
        };
        double[] rhs = Doubles.scaled(-1, u);
        Move predictor = towards.apply(rhs);
        Matrix second = Dense.product(
                worker, inverse, Dense.product(worker, mat(predictor.dv(), scratch), mat(predictor.du(), scratch)));
        second.symmetrise();
        double centring = Math.max(0.01, Math.pow(1 - predictor.length(), 2));
        Doubles.addScaled(rhs, centring * Doubles.dot(v, u) / order, svec(inverse::get));
        Doubles.addScaled(rhs, -predictor.length(), svec(second::get));
        Move move = towards.apply(rhs);
        if (!(move.length() > 0)) {
            return false;
        }
        Doubles.addScaled(v, move.length(), move.dv());
        Doubles.addScaled(u, move.length(), move.du());
        return true;
    }

    private double[] solved(Matrix root, double[] rhs, Arena scratch) {
        Vector solution = scratch.vector(size);
        solution.copyFrom(rhs, 0);
        solution.solve(root);
        solution.solve(root.transposed());
        return solution.toArray();
    }

    /** Adds the lower triangle of the map from svec(D) to svec(sym(A D B)). */
    private void addKronecker(Matrix system, Matrix a, Matrix b) {
        for (int first = 0; first < size; first++) {
            double[] ai = a.column(row[first]).toArray();
            double[] aj = a.column(column[first]).toArray();
            double[] bi = b.column(row[first]).toArray();
            double[] bj = b.column(column[first]).toArray();
            Vector target = system.column(first);
            for (int at = first; at < size; at++) {
                int k = row[at];
                int l = column[at];
                target.add(
                        at, half[first] * half[at] * (ai[k] * bj[l] + ai[l] * bj[k] + aj[k] * bi[l] + aj[l] * bi[k]));
            }
        }
    }
}
