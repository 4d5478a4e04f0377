package org.chordwise.linalg.blas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chordwise.chordal.Permutations;
import org.chordwise.natives.TraceMatrices;
import org.chordwise.natives.TraceTerms;
import org.junit.jupiter.api.Test;

class TracesTest {
    /** Where each of so many ranges starts, with random lengths from 1 to the most. */
    private static int[] ranges(Random random, int count, int most) {
        int[] start = new int[count + 1];
        for (int k = 0; k < count; k++) {
            start[k + 1] = start[k] + 1 + random.nextInt(most);
        }
        return start;
    }

    private static Matrix randomMatrix(Random random, int rows, int columns, Arena arena) {
        Vector values = arena.vector(rows * columns);
        values.copyFrom(random.doubles((long) rows * columns, -1, 1).toArray(), 0);
        return values.matrix(0, rows, columns);
    }

    /** Later matrices keep to later rows, so that the kernel's skipping of the first rows is tried too. */
    private static TraceMatrices matrices(Random random, int order, int count) {
        int[] start = ranges(random, count, 9);
        int[] first = new int[start[count]];
        int[] second = new int[first.length];
        Arrays.setAll(first, e -> random.nextInt(order * e / first.length, order));
        Arrays.setAll(second, e -> random.nextInt(order * e / first.length, order));
        double[] scale = random.doubles(count).map(u -> u < 0.3 ? u - 0.5 : 0).toArray();
        return new TraceMatrices(
                order, start, first, second, random.doubles(first.length, -1, 1).toArray(), scale);
    }

    @Property(seed = "81", tries = 400)
    void theNativeKernelAgreesWithThePlainFormula(@ForAll long seed) {
        Random random = new Random(seed);
        int order = 1 + random.nextInt(50);
        int count = 1 + random.nextInt(40);
        int products = 1 + random.nextInt(11);
        int columns = 1 + random.nextInt(20);
        TraceMatrices matrices = matrices(random, order, count);
        int[] termStart = ranges(random, products, 1 + random.nextInt(12));
        int[] vectorStart = ranges(random, 2 * termStart[products], 3);
        int entries = vectorStart[vectorStart.length - 1];
        TraceTerms terms = new TraceTerms(
                random.ints(products, 0, count).sorted().toArray(),
                random.ints(products, 0, 1 + random.nextInt(3)).toArray(),
                termStart,
                vectorStart,
                random.ints(entries, 0, columns).toArray(),
                random.doubles(entries, -1, 1).toArray());
        try (Arena arena = new Arena()) {
            Matrix x = randomMatrix(random, order, columns, arena);
            Matrix z = randomMatrix(random, order, columns, arena);
            Matrix expected = arena.matrix(count, products);
            Matrix found = arena.matrix(count, products);
            Traces.portable(matrices, terms, x, z, expected);
            Traces.compute(matrices, terms, x, z, found, arena);
            for (int r = 0; r < products; r++) {
                for (int t = terms.from[r]; t < count; t++) {
                    assertEquals(expected.get(t, r), found.get(t, r), 1e-11);
                }
            }
        }
    }

    @Test
    void anIndexOutOfRangeNeverReachesTheKernel() {
        int[] one = {0, 1};
        double[] unit = {1};
        assertThrows(
                IndexOutOfBoundsException.class,
                () -> new TraceMatrices(2, one, new int[] {2}, new int[] {0}, unit, new double[1]));
        TraceMatrices matrices = new TraceMatrices(2, one, new int[] {1}, new int[] {0}, unit, new double[1]);
        TraceTerms terms =
                new TraceTerms(new int[1], new int[1], one, new int[] {0, 1, 2}, new int[] {0, 2}, new double[] {1, 1});
        try (Arena arena = new Arena()) {
            Matrix narrow = arena.matrix(2, 2);
            assertThrows(
                    IllegalArgumentException.class,
                    () -> Traces.compute(matrices, terms, narrow, narrow, arena.matrix(1, 1), arena));
            int[] index = Permutations.identity(20);
            assertThrows(
                    IndexOutOfBoundsException.class,
                    () -> arena.matrix(19, 19).subtractScattered(arena.matrix(20, 20), index, 0, 0));
        }
    }
}
