package org.chordwise.firstorder.internal.lagrangian;

import java.util.Arrays;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.SparseMatrix;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Positions;
import org.chordwise.natives.SparseRows;
import org.chordwise.spi.algorithm.CostConstants;
import org.chordwise.spi.model.BlockData;

/** The objective and the penalised constraints, on the rows of V and scaled with them. Each constraint has length 1. */
final class Operators {
    /** Threads share a product in pieces of at least about this many entries. */
    private static final int PIECE = 10_000;

    /** What each penalised constraint was multiplied by. */
    final double[] rowScale;

    final double[] rhs;

    /** The root mean square of F0's eigenvalues, or 1 if it is 0. */
    final double costSize;

    private final Worker worker;
    private final int rows;
    private final SparseRows cost;

    /** The constraints by the positions of their pattern, which has both triangles, and its transpose. */
    private final SparseMatrix byConstraint;

    private final SparseMatrix byPosition;
    private final SparseMatrix pattern;

    /** A combination of the constraints. */
    final class Combination {
        private final double[] values = new double[pattern.column.length];
        private final SparseRows matrix = new SparseRows(pattern.start, pattern.column, values);

        void set(double[] weights) {
            inPieces(values.length, values.length, (from, to) -> byPosition.times(weights, from, to, values));
        }

        /** target += scale · this U. */
        void addProduct(double scale, double[] u, double[] target) {
            Operators.this.addProduct(matrix, scale, u, target);
        }

        /** The constraints at sym(U Vᵀ). It overwrites the combination. */
        void measure(double[] u, double[] v, double[] result) {
            inPieces(rows, values.length, (from, to) -> matrix.sample(u, v, u.length / rows, from, to, values));
            inPieces(result.length, values.length, (from, to) -> byConstraint.times(values, from, to, result));
        }
    }

    /** Entries in both triangles, each with its matrix. */
    private static final class Listed {
        final IntList matrix = new IntList();
        final IntList row = new IntList();
        final IntList column = new IntList();
        final DoubleList value = new DoubleList();

        void add(int k, int i, int j, double entry) {
            for (int copy = i == j ? 1 : 0; copy < 2; copy++) {
                matrix.add(k);
                row.add(copy == 0 ? i : j);
                column.add(copy == 0 ? j : i);
                value.add(entry);
            }
        }
    }

    Operators(RowLayout layout, Worker worker) {
        this.worker = worker;
        rows = layout.rows;
        Listed objective = new Listed();
        Listed constraints = new Listed();
        read(layout, objective, constraints);
        SparseMatrix costs = SparseMatrix.of(
                rows, rows, objective.row.toArray(), objective.column.toArray(), objective.value.toArray());
        cost = new SparseRows(costs.start, costs.column, costs.value);
        costSize = costs.value.length == 0 ? 1 : Doubles.norm(costs.value) / Math.sqrt(rows);
        int[] positionOf = new int[constraints.row.size()];
        pattern = patternOf(constraints, positionOf);
        byConstraint = SparseMatrix.of(
                layout.penalised.length,
                pattern.column.length,
                constraints.matrix.toArray(),
                positionOf,
                constraints.value.toArray());
        rowScale = new double[byConstraint.rows()];
        Arrays.setAll(rowScale, byConstraint::normalise);
        rhs = Doubles.times(Doubles.gather(layout.sdp.rhs, layout.penalised), rowScale);
        byPosition = byConstraint.transposed();
    }

    private static void read(RowLayout layout, Listed objective, Listed constraints) {
        int[] number = new int[layout.sdp.constraints()];
        Arrays.fill(number, -1);
        for (int k = 0; k < layout.penalised.length; k++) {
            number[layout.penalised[k]] = k;
        }
        for (int b = 0; b < layout.sdp.blocks.size(); b++) {
            BlockData block = layout.sdp.blocks.get(b);
            int offset = layout.first[b];
            for (int part = BlockData.OBJECTIVE; part < block.parts(); part++) {
                Listed listed = part == BlockData.OBJECTIVE ? objective : constraints;
                int k = part == BlockData.OBJECTIVE ? 0 : number[block.constraints[part]];
                block.entries.forEach(block.from(part), k < 0 ? 0 : block.to(part), (i, j, value) -> {
                    if (layout.rowOf[offset + i] >= 0) {
                        listed.add(
                                k,
                                layout.rowOf[offset + i],
                                layout.rowOf[offset + j],
                                value * layout.scale[offset + i] * layout.scale[offset + j]);
                    }
                });
            }
        }
    }

    /** The distinct positions by rows. It also gives each entry the number of its own. */
    private SparseMatrix patternOf(Listed entries, int[] positionOf) {
        Positions positions = new Positions(
                new Entries(entries.column.toArray(), entries.row.toArray(), new double[positionOf.length]), rows);
        int[] row = new int[positions.count];
        int[] column = new int[positions.count];
        for (int e = 0; e < positionOf.length; e++) {
            positionOf[e] = positions.of[e];
            row[positions.of[e]] = entries.row.get(e);
            column[positions.of[e]] = entries.column.get(e);
        }
        return SparseMatrix.of(rows, rows, row, column, new double[row.length]);
    }

    Combination combination() {
        return new Combination();
    }

    /** target −= F0 U. */
    void subtractCost(double[] u, double[] target) {
        addProduct(cost, -1, u, target);
    }

    private void addProduct(SparseRows matrix, double scale, double[] u, double[] target) {
        int width = u.length / rows;
        if (matrix.entriesBefore(rows) > 0) {
            inPieces(rows, matrix.entriesBefore(rows), (from, to) -> {
                double[] product = new double[(to - from) * width];
                matrix.multiply(u, width, from, to, product, 0);
                Thin.addScaled(target, from * width, scale, product, 0, product.length);
            });
        }
    }

    @FunctionalInterface
    private interface Range {
        void run(int from, int to);
    }

    private void inPieces(int count, int entries, Range work) {
        int pieces = Math.min(entries / PIECE + 1, worker.threads() == 1 ? 1 : 2 * worker.threads());
        worker.forEach(
                pieces,
                (piece, serial) ->
                        work.run((int) ((long) count * piece / pieces), (int) (count * (piece + 1L) / pieces)));
    }

    /** The predicted seconds of one product with the Hessian, and of the vector work that goes with it. */
    double productSeconds(int width) {
        double entries = cost.entriesBefore(rows) + 3.0 * pattern.column.length;
        return CostConstants.REFERENCE.sweepElement() * (width + 8) * entries
                + KernelCosts.ELEMENT * (4.0 * byConstraint.value.length + 12.0 * rows * width + 2000);
    }
}
