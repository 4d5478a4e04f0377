package org.chordwise.natives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WideKernelsTest {
    /** Numbers of many sizes, in which every word counts. */
    private static WideView random(Random random, int words, int rows, int columns) {
        double[] data = new double[words * rows * columns];
        for (int at = 0; at < data.length; at++) {
            data[at] = at % words == 0
                    ? random.nextGaussian() * Math.pow(10, random.nextInt(5))
                    : Math.ulp(data[at - 1]) * (random.nextDouble() - 0.5);
        }
        return new WideView(words, data, 0, rows, columns, words, words * rows);
    }

    private static WideView copy(WideView view) {
        return new WideView(
                view.words(), view.data().clone(), 0, view.rows(), view.columns(), view.down(), view.across());
    }

    private static BigDecimal exact(WideView view, int row, int column) {
        return IntStream.range(0, view.words())
                .mapToObj(word -> new BigDecimal(view.data()[view.offset(row, column) + word]))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static void assertNear(BigDecimal expected, double terms, WideView found, int row, int column) {
        assertEquals(
                0,
                exact(found, row, column).subtract(expected).doubleValue(),
                terms * (found.words() == 2 ? 1e-30 : 1e-61));
        assertEquals(
                expected.doubleValue(),
                found.data()[found.offset(row, column)],
                1e-15 * Math.abs(expected.doubleValue()));
    }

    @ParameterizedTest
    @CsvSource({"2,1,1,1", "2,7,3,150", "2,4,5,16", "4,1,2,3", "4,6,2,131"})
    void bothProductsKeepTheDigitsOfAllWords(int words, int rows, int columns, int depth) {
        Random random = new Random(depth);
        WideView a = random(random, words, depth, rows).transposed();
        WideView b = random(random, words, depth, columns);
        WideView before = random(random, words, rows, columns);
        WideView fast = copy(before);
        WideView portable = copy(before);
        fast.product(true, a, b, true);
        PortableWide.product(-1, a, b, true, portable);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                BigDecimal sum = exact(before, i, j);
                double terms = Math.abs(sum.doubleValue());
                for (int k = 0; k < depth; k++) {
                    BigDecimal term = exact(a, i, k).multiply(exact(b, k, j));
                    sum = sum.subtract(term);
                    terms += Math.abs(term.doubleValue());
                }
                assertNear(sum, terms, fast, i, j);
                assertNear(sum, terms, portable, i, j);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void bothSparseProductsKeepThemToo(int words) {
        Random random = new Random(words);
        int[] row = random.ints(90, 0, 3).sorted().toArray();
        int[] column = random.ints(90, 0, 8).toArray();
        WideView values = random(random, words, 90, 1);
        WideTriplets a = new WideTriplets(words, 3, 8, row, column, values.data());
        WideView v = random(random, words, 8, 1);
        WideView fast = new WideView(words, new double[3 * words], 0, 3, 1, words, 0);
        WideView portable = copy(fast);
        a.addProduct(5, 90, v, fast);
        PortableWide.scattered(a, 5, 90, v, portable);
        for (int i = 0; i < 3; i++) {
            BigDecimal sum = BigDecimal.ZERO;
            double terms = 0;
            for (int e = 5; e < 90; e++) {
                BigDecimal term = row[e] == i ? exact(values, e, 0).multiply(exact(v, column[e], 0)) : BigDecimal.ZERO;
                sum = sum.add(term);
                terms += Math.abs(term.doubleValue());
            }
            assertNear(sum, terms, fast, i, 0);
            assertNear(sum, terms, portable, i, 0);
        }
    }

    @Test
    void noWrongShapeReachesTheKernels() {
        WideView square = random(new Random(1), 2, 3, 3);
        assertThrows(IllegalArgumentException.class, () -> new WideView(2, new double[17], 0, 3, 3, 2, 6));
        assertThrows(
                IllegalArgumentException.class,
                () -> square.product(false, square, random(new Random(1), 2, 2, 3), true));
        assertThrows(
                IllegalArgumentException.class,
                () -> square.product(false, square, random(new Random(1), 4, 3, 3), true));
        assertThrows(
                IndexOutOfBoundsException.class,
                () -> new WideTriplets(2, 1, 1, new int[] {0}, new int[] {1}, new double[2]));
    }
}
