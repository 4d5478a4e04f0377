package org.chordwise.linalg.blas;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallTest {
    private static Vector definite(int n, Random random, Arena arena) {
        Vector factor = arena.vector(n * (n + 3));
        factor.copyFrom(random.doubles(factor.length(), -1, 1).toArray(), 0);
        Vector values = arena.vector(n * n);
        values.matrix(0, n, n)
                .setProduct(
                        factor.matrix(0, n, n + 3), factor.matrix(0, n, n + 3).transposed());
        return values;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 5, 8, 11, 13, 16})
    void theKernelsAgreeWithBlas(int n) {
        Random random = new Random(n);
        try (Arena arena = new Arena()) {
            Vector a = definite(n, random, arena);
            Vector b = definite(n, random, arena);
            Matrix root = arena.matrix(n + 2, n).rows(1, n);
            root.copyFrom(a.matrix(0, n, n));
            assertTrue(Blas.cholesky(root));
            Vector inverse = arena.vector(n * n);
            assertTrue(Small.invert(root, inverse.matrix(0, n, n)));
            Matrix product = arena.matrix(n, n);
            product.setProduct(a.matrix(0, n, n), inverse.matrix(0, n, n));
            for (int k = 0; k < n * n; k++) {
                assertEquals(k % n == k / n ? 1 : 0, product.get(k % n, k / n), 1e-11);
            }

            Vector expected = arena.vector(n * n);
            product.setProduct(b.matrix(0, n, n), inverse.matrix(0, n, n));
            expected.matrix(0, n, n).setProduct(a.matrix(0, n, n), product);
            expected.matrix(0, n, n).symmetrise();
            assertTrue(Small.sandwich(n, a, b, inverse, b));
            assertArrayEquals(expected.toArray(), b.toArray(), 1e-10);

            for (double last : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
                a.set(n * n - 1, last);
                assertFalse(Blas.cholesky(arena.copyOf(a.matrix(0, n, n))));
            }
        }
    }

    @Test
    void aLargerMatrixAndAWrongShapeNeverReachThem() {
        try (Arena arena = new Arena()) {
            assertFalse(Small.invert(arena.matrix(17, 17), arena.matrix(17, 17)));
            assertThrows(IllegalArgumentException.class, () -> Small.invert(arena.matrix(4, 4), arena.matrix(3, 3)));
            Vector square = arena.zeros(9);
            assertThrows(IllegalArgumentException.class, () -> Small.sandwich(4, square, square, square, square));
        }
    }
}
