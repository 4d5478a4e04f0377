package org.chordwise.natives;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SparseRowsTest {
    private static final int ORDER = 23;

    private static SparseRows random(Random random) {
        int[] start = new int[ORDER + 1];
        Arrays.setAll(start, row -> row == 0 ? 0 : start[row - 1] + random.nextInt(6));
        return new SparseRows(
                start,
                random.ints(start[ORDER], 0, ORDER).toArray(),
                random.doubles(start[ORDER], -1, 1).toArray());
    }

    @Property(tries = 100)
    void theNativeKernelsAgreeWithThoseInJava(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int lanes, @ForAll boolean bounded) {
        assertTrue(Natives.available());
        Random random = new Random(seed);
        SparseRows c = random(random);
        int width = lanes * SparseRows.LANES;
        double[] v = random.doubles((long) ORDER * width, -1, 1).toArray();
        double[] product = new double[v.length];
        double[] expected = new double[v.length];
        c.multiply(v, width, 2, ORDER, product, width);
        PortableRows.multiply(c, v, width, 2, ORDER, expected, width);
        assertArrayEquals(expected, product, 1e-13);

        double[] sampled = new double[c.index.length];
        double[] plainly = new double[sampled.length];
        c.sample(product, v, width, 2, ORDER, sampled);
        PortableRows.sample(c, product, v, width, 2, ORDER, plainly);
        assertArrayEquals(plainly, sampled, 1e-12);

        double[] shells = bounded
                ? IntStream.range(0, 2 * ORDER)
                        .mapToDouble(k -> (k % 2 == 0 ? 1 : -6) * random.nextDouble())
                        .toArray()
                : null;
        double[] swept = v.clone();
        assertEquals(
                PortableRows.sweep(c, shells, v, width, 0, ORDER, 0.6),
                c.sweep(shells, swept, width, 0, ORDER, 0.6),
                1e-8);
        assertArrayEquals(v, swept, 1e-10);
    }

    @Test
    void aWrongShapeNeverReachesNativeCode() {
        assertThrows(
                IllegalArgumentException.class, () -> new SparseRows(new int[] {0, 1}, new int[] {1}, new double[1]));
        assertThrows(
                IllegalArgumentException.class, () -> new SparseRows(new int[] {0, 2, 1}, new int[1], new double[1]));
        SparseRows c = random(new Random(1));
        double[] v = new double[4 * ORDER];
        assertThrows(IllegalArgumentException.class, () -> c.sweep(null, v, 3, 0, ORDER, 0));
        assertThrows(IllegalArgumentException.class, () -> c.sweep(null, v, 8, 0, ORDER, 0));
        assertThrows(IllegalArgumentException.class, () -> c.sweep(new double[2], v, 4, 0, ORDER, 0));
        assertThrows(IndexOutOfBoundsException.class, () -> c.sweep(null, v, 4, 0, ORDER + 1, 0));
        assertThrows(IllegalArgumentException.class, () -> c.multiply(v, 4, 0, ORDER, v.clone(), 1));
    }
}
