package org.chordwise.linalg.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.chordwise.linalg.Plain;
import org.chordwise.linalg.RandomPattern;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Operand;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.ThreadPool;
import org.chordwise.linalg.parallel.Worker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DenseTest {
    @ParameterizedTest
    @CsvSource({"1, 1, 96", "33, 1, 8", "97, 2, 96", "97, 2, 16", "400, 3, 24"})
    void theFactorInvertsTheMatrix(int order, int threads, int width) {
        double[][] a = new RandomPattern(new Random(order), order).definite();
        double[][] expected = Plain.inverse(a);
        try (Arena arena = new Arena();
                ThreadPool pool = new ThreadPool(threads, StopSignal.unlimited())) {
            Matrix root = arena.matrix(order, order);
            LowerPanels panels = LowerPanels.allocate(order, width, arena);
            for (int j = 0; j < order; j++) {
                root.column(j).copyFrom(a[j], 0);
                panels.fromDiagonal(j).copyFrom(a[j], j);
            }
            Matrix inverse = arena.matrix(order, order);
            assertTrue(Dense.cholesky(pool, root));
            Dense.invert(pool, root, inverse, width);
            for (int j = 0; j < order; j++) {
                assertArrayEquals(expected[j], inverse.column(j).toArray(), 1e-12);
            }

            Vector unit = arena.zeros(order);
            unit.set(order / 2, 1);
            assertTrue(panels.factor(pool));
            panels.solve(unit);
            assertArrayEquals(expected[order / 2], unit.toArray(), 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, Double.NaN, Double.POSITIVE_INFINITY})
    void aBadLastPivotIsReported(double pivot) {
        try (Arena arena = new Arena()) {
            Matrix a = arena.zeros(400 * 400).matrix(0, 400, 400);
            for (int k = 0; k < 400; k++) {
                a.set(k, k, k == 399 ? pivot : 1);
            }
            assertFalse(Dense.cholesky(Worker.serial(arena), a));
        }
    }

    /** The first two fill the diagonal and a few more entries, and the last passes the limit of a sparse factor. */
    @ParameterizedTest
    @CsvSource({"0, 1, true", "300, 3, true", "20000, 2, false"})
    void aProductSkipsTheZerosOfASparseFactor(int entries, int threads, boolean sparse) {
        int order = 250;
        Random random = new Random(entries);
        double[][] z = Plain.of(order, (i, j) -> Math.sin(i * j + i + j));
        double[][] s = Plain.of(order, (i, j) -> i == j ? i % 7 - 3 : 0);
        for (int k = 0; k < entries; k++) {
            int i = random.nextInt(order);
            int j = random.nextInt(order);
            s[i][j] = random.nextGaussian();
            s[j][i] = s[i][j];
        }
        double[][] expected = Plain.times(s, z);
        try (Arena arena = new Arena();
                ThreadPool pool = new ThreadPool(threads, StopSignal.unlimited())) {
            Operand product =
                    SparseProduct.of(pool, stored(s, arena), stored(z, arena), BlockSizes.mostSparseEntries(order));
            assertEquals(sparse, product instanceof Operand.Transposed);
            for (int j = 0; j < order; j++) {
                for (int i = 0; i < order; i++) {
                    assertEquals(expected[i][j], product.stored().get(sparse ? j : i, sparse ? i : j), 1e-11);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 64, 128})
    void aGramMatrixIsTheSameInPanelsOfAnyWidth(int width) {
        int order = 300;
        double[][] a = Plain.of(order, (i, j) -> Math.sin(i * j + i + j));
        double[][] expected = Plain.times(a, a);
        try (Arena arena = new Arena();
                ThreadPool pool = new ThreadPool(2, StopSignal.unlimited())) {
            Matrix gram = arena.matrix(order, order);
            Dense.gram(pool, gram, 1, stored(a, arena), 0, width);
            for (int j = 0; j < order; j++) {
                for (int i = j; i < order; i++) {
                    assertEquals(expected[i][j], gram.get(i, j), 1e-11);
                }
            }
        }
    }

    private static Matrix stored(double[][] symmetric, Arena arena) {
        Matrix matrix = arena.matrix(symmetric.length, symmetric.length);
        for (int j = 0; j < symmetric.length; j++) {
            matrix.column(j).copyFrom(symmetric[j], 0);
        }
        return matrix;
    }

    @Test
    void viewsAndShapesAreCheckedBeforeNativeCode() {
        try (Arena arena = new Arena()) {
            Matrix a = arena.matrix(3, 2);
            assertThrows(IndexOutOfBoundsException.class, () -> a.get(3, 0));
            assertThrows(IndexOutOfBoundsException.class, () -> a.block(1, 1, 3, 1));
            assertThrows(IndexOutOfBoundsException.class, () -> arena.vector(5).matrix(0, 2, 3));
            assertThrows(IllegalArgumentException.class, () -> a.setProduct(a, a));
            assertThrows(IllegalArgumentException.class, () -> a.solveLeft(a));
        }
    }
}
