package org.chordwise.internal.newton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.dense.LowerPanels;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.ThreadPool;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MixedPrecisionTest {
    /** It ends in a narrow panel and a narrow strip. */
    private static final int ORDER = 603;

    /** D (K + ridge · I) D, where K is a smooth kernel that is nearly singular, and D spans sixty decades. */
    private static double entry(int i, int j, double ridge) {
        return scale(i) * scale(j) * (Math.exp(-Math.pow((i - j) / 20.0, 2)) + (i == j ? ridge : 0));
    }

    private static double scale(int i) {
        return Math.pow(10, 10 * (i % 7) - 30);
    }

    private static LowerPanels matrix(double ridge, Arena arena) {
        LowerPanels matrix = LowerPanels.allocate(ORDER, BlockSizes.choleskyPanel(ORDER), arena);
        for (int j = 0; j < ORDER; j++) {
            for (int i = j; i < ORDER; i++) {
                matrix.fromDiagonal(j).set(i - j, entry(i, j, ridge));
            }
        }
        return matrix;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void itSolvesToDoublePrecisionOrDeclines(int threads) {
        double[] expected = IntStream.range(0, ORDER)
                .mapToDouble(j -> Math.sin(j) / scale(j))
                .toArray();
        double[] rhs = new double[ORDER];
        Arrays.setAll(
                rhs,
                i -> IntStream.range(0, ORDER)
                        .mapToDouble(j -> entry(i, j, 0.05) * expected[j])
                        .sum());
        try (Arena arena = new Arena();
                ThreadPool pool = new ThreadPool(threads, StopSignal.unlimited());
                MixedPrecision easy = new MixedPrecision(matrix(0.05, arena), ORDER);
                MixedPrecision hard = new MixedPrecision(matrix(1e-8, arena), ORDER)) {
            assertTrue(easy.factor(pool));
            double[] solution = easy.solve(rhs, pool);
            for (int j = 0; j < ORDER; j++) {
                assertEquals(Math.sin(j), solution[j] * scale(j), 1e-9);
            }
            assertFalse(hard.factor(pool));
        }
    }
}
