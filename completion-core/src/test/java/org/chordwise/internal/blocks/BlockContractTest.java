package org.chordwise.internal.blocks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.chordwise.Plan;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.chordal.Permutations;
import org.chordwise.linalg.Plain;
import org.chordwise.linalg.RandomPattern;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.DiagonalLayout;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.newton.RowSink;

/** What every kind of block must do, against the dense formulas. */
class BlockContractTest {
    private static final int CONSTRAINTS = 17;

    /** One block with random data, at a random point whose X is its own completion. */
    private static final class Fixture implements AutoCloseable {
        final Arena arena = new Arena();
        final Worker worker = Worker.serial(new Arena());
        final Random random;
        final int order;
        final Layout layout;
        final double[][][] a = new double[CONSTRAINTS][][];
        final double[][] x;
        final double[][] z;
        final Block block;

        Fixture(long seed, Plan.Kind kind) {
            random = new Random(seed);
            order = 2 + random.nextInt(70);
            layout = switch (kind) {
                case DIAGONAL -> new DiagonalLayout(order);
                case DENSE -> new SupernodalLayout(CliqueTree.complete(order));
                default -> new RandomPattern(random, order).layout;
            };
            BlockBuilder data = new BlockBuilder();
            for (int k = 0; k < CONSTRAINTS; k++) {
                a[k] = constraint(k, kind);
                int constraint = k;
                layout.forEachPosition((u, v, offset) -> data.add(constraint, u, v, a[constraint][u][v]));
            }
            ConstraintTable table = new ConstraintTable(
                    data.build(order, kind == Plan.Kind.DIAGONAL ? Cone.NONNEGATIVE : Cone.SEMIDEFINITE),
                    layout,
                    Permutations.identity(CONSTRAINTS));
            block = Block.of(kind, layout, seed % 2 == 0, table, arena, 1);
            double[][] y = definite();
            x = Plain.inverse(definite());
            z = Plain.inverse(y);
            RandomPattern.store(layout, x, block.x);
            RandomPattern.store(layout, y, block.y);
            assertTrue(block.factorPrimal(worker) && block.factorDual(worker));
            block.invert(worker);
        }

        /** Full, of rank one, small and of rank two, with two full rows, or with a few entries: each takes another way. */
        private double[][] constraint(int k, Plan.Kind kind) {
            if (k == 9 || k == 14 || k == 15) {
                return squareOnClique();
            }
            if (k % 5 == 1 && kind == Plan.Kind.DENSE) {
                double[] f = random.ints(order, -3, 4)
                        .asDoubleStream()
                        .map(value -> value + 0.5)
                        .toArray();
                return Plain.of(order, (i, j) -> -2 * f[i] * f[j]);
            }
            if (k % 5 == 3 && kind == Plan.Kind.DENSE && order > 4) {
                double[] p = Arrays.copyOf(new double[] {1, -1}, order);
                double[] q = Arrays.copyOf(k < 5 ? new double[] {0, 0.3, -0.3} : new double[] {0, 0, 2, -7}, order);
                return Plain.of(order, (i, j) -> p[i] * q[j] + q[i] * p[j]);
            }
            double[][] matrix = symmetric((u, v) ->
                    k % 5 == 0 || (k % 5 == 2 && Math.min(u, v) < 2) || random.nextInt(layout.size()) < 3 ? 1 : 0);
            matrix[k % order][k % order] += 1;
            return matrix;
        }

        /** f fᵀ for an f on up to four vertices that the pattern joins. */
        private double[][] squareOnClique() {
            double[][] pattern = symmetric((u, v) -> 1);
            double[] f = new double[order];
            for (int k = 0, first = random.nextInt(order), size = 0; k < order && size < 4; k++) {
                int v = (first + k) % order;
                if (IntStream.range(0, order).allMatch(u -> f[u] == 0 || pattern[u][v] != 0)) {
                    f[v] = random.nextInt(-3, 4) + 0.5;
                    size++;
                }
            }
            return Plain.of(order, (i, j) -> f[i] * f[j]);
        }

        double[][] symmetric(Lookup mask) {
            double[][] matrix = new double[order][order];
            layout.forEachPosition((u, v, offset) -> {
                matrix[u][v] = mask.get(u, v) * random.nextGaussian();
                matrix[v][u] = matrix[u][v];
            });
            return matrix;
        }

        private double[][] definite() {
            double[][] matrix = symmetric((u, v) -> 1);
            for (int v = 0; v < order; v++) {
                matrix[v][v] = 0.5 + Arrays.stream(matrix[v]).map(Math::abs).sum();
            }
            return matrix;
        }

        @Override
        public void close() {
            arena.close();
            worker.scratch().close();
        }
    }

    @Property(seed = "21", tries = 90)
    void schurRowsAreTheDenseFormula(@ForAll long seed, @ForAll("storedKinds") Plan.Kind kind) {
        try (Fixture f = new Fixture(seed, kind)) {
            double[][] b = new double[CONSTRAINTS][CONSTRAINTS];
            RowSink sink = (row, columns, values, from, to, scale) ->
                    IntStream.range(from, to).forEach(k -> b[row][columns[k]] += scale * values[k]);
            f.block.schurShare().addRows(0, 6, sink, f.worker);
            f.block.schurShare().addRows(6, CONSTRAINTS, sink, f.worker);
            for (int j = 0; j < CONSTRAINTS; j++) {
                double[][] product = Plain.times(Plain.times(f.x, f.a[j]), f.z);
                for (int i = 0; i < CONSTRAINTS; i++) {
                    double expected = i < j ? 0 : Plain.dot(f.a[i], product);
                    assertEquals(expected, b[j][i], 1e-9 * (1 + Math.abs(expected)));
                }
            }
        }
    }

    @Property(seed = "22", tries = 60)
    void theProductWithACombinationIsTheDenseFormula(@ForAll long seed, @ForAll("storedKinds") Plan.Kind kind) {
        try (Fixture f = new Fixture(seed, kind)) {
            double[] v = f.random.doubles(CONSTRAINTS).toArray();
            double[][] sum = new double[f.order][f.order];
            for (int k = 0; k < CONSTRAINTS; k++) {
                sum = Plain.plus(sum, v[k], f.a[k]);
            }
            RandomPattern.assertOnPattern(
                    f.layout,
                    Plain.times(Plain.times(f.x, sum), f.z),
                    f.block.productOf(v, f.block.target, f.worker),
                    1e-10);
        }
    }

    @Property(seed = "25", tries = 40)
    void slicesSumToTheirRow(@ForAll long seed, @ForAll("storedKinds") Plan.Kind kind) {
        try (Fixture f = new Fixture(seed, kind)) {
            double[] difference = new double[CONSTRAINTS];
            for (int slice = -1; slice < 3; slice++) {
                double sign = slice < 0 ? -1 : 1;
                RowSink sink = (row, columns, values, from, to, scale) ->
                        IntStream.range(from, to).forEach(k -> difference[columns[k]] += sign * scale * values[k]);
                if (slice < 0) {
                    f.block.schurShare().addRows(0, 1, sink, f.worker);
                } else {
                    f.block.schurShare().addSlice(0, slice, 3, sink, f.worker);
                }
            }
            assertArrayEquals(new double[CONSTRAINTS], difference, 1e-10);
        }
    }

    /** Along a short step the completion of X + h dX is linear in h, so every kind gives the derivative. */
    @Property(seed = "23", tries = 60)
    void theCorrectorIsTheDerivativeOfTheProduct(@ForAll long seed, @ForAll("storedKinds") Plan.Kind kind) {
        try (Fixture f = new Fixture(seed, kind)) {
            double[][] dy = f.symmetric((u, v) -> 1);
            double[][] product = Plain.times(Plain.times(f.x, dy), f.z);
            double[][] dx = Plain.of(f.order, (i, j) -> -f.x[i][j] - (product[i][j] + product[j][i]) / 2);
            RandomPattern.store(f.layout, dy, f.block.dy);
            RandomPattern.store(f.layout, dx, f.block.dx);
            double h = 1e-6;
            f.block.secondOrder(2 * h, true, f.block.target, f.worker);

            Vector moved = RandomPattern.store(f.layout, Plain.plus(f.x, h, dx), f.arena.vector(f.layout.size()));
            double[][] change = Plain.plus(Plain.of(f.order, f.block.primalMatrix(moved.toArray())), -1, f.x);
            double[][] expected = Plain.times(Plain.times(Plain.of(f.order, (i, j) -> change[i][j] / h), dy), f.z);
            RandomPattern.assertOnPattern(f.layout, expected, f.block.target, 1e-7);
        }
    }

    @Property(seed = "24", tries = 60)
    void aStepAgainstTheMatrixItselfHasLengthOneOverItsScale(@ForAll long seed, @ForAll("storedKinds") Plan.Kind kind) {
        try (Fixture f = new Fixture(seed, kind)) {
            f.block.dx.copyFrom(f.block.x);
            f.block.dx.scale(-4);
            f.block.dy.copyFrom(f.block.y);
            assertEquals(0.25, f.block.primalStep(1, f.worker), 2e-3);
            assertEquals(3, f.block.dualStep(3, f.worker), 1e-12);
        }
    }

    @Provide
    Arbitrary<Plan.Kind> storedKinds() {
        return Arbitraries.of(Plan.Kind.DIAGONAL, Plan.Kind.DENSE, Plan.Kind.COMPLETION);
    }
}
