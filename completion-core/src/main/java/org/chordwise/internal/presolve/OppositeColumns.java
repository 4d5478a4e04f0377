package org.chordwise.internal.presolve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.chordwise.internal.model.BlockData;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.symmetric.Entries;

/** Pairs the variables of a diagonal block whose coefficients are opposite, in the objective and in every constraint. */
final class OppositeColumns {
    private OppositeColumns() {}

    /** The twin of each variable, or −1. */
    static int[] pair(BlockData block) {
        Entries entries = block.entries;
        int[] matrixOf = new int[entries.size()];
        block.forEach((matrix, e) -> matrixOf[e] = matrix);
        Sorting.Buckets byVariable = new Sorting.Buckets(entries.row, block.order);
        int[] twin = new int[block.order];
        Arrays.fill(twin, -1);
        Map<Long, Integer> unpaired = new HashMap<>();
        for (int v = 0; v < block.order; v++) {
            int[] column = byVariable.of(v);
            long opposite = hash(column, matrixOf, entries.value, -1);
            Integer other = unpaired.get(opposite);
            if (other != null && opposite(column, byVariable.of(other), matrixOf, entries.value)) {
                unpaired.remove(opposite);
                twin[v] = other;
                twin[other] = v;
            } else {
                unpaired.put(hash(column, matrixOf, entries.value, 1), v);
            }
        }
        return twin;
    }

    private static long hash(int[] column, int[] matrixOf, double[] values, double sign) {
        long hash = 0;
        for (int e : column) {
            hash = Long.rotateLeft(
                    (hash + matrixOf[e]) * 0x9E3779B97F4A7C15L + Double.doubleToLongBits(sign * values[e]), 29);
        }
        return hash;
    }

    private static boolean opposite(int[] a, int[] b, int[] matrixOf, double[] values) {
        return a.length == b.length
                && IntStream.range(0, a.length)
                        .allMatch(k -> matrixOf[a[k]] == matrixOf[b[k]] && values[a[k]] == -values[b[k]]);
    }
}
