package org.chordwise.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Reduction;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * Finds the free variables that a file could only write as differences: pairs of nonnegative variables whose
 * coefficients are opposite, in the objective and in every constraint, to within rounding. They move to a new free block, which comes last.
 */
public final class OppositeColumns implements Reduction {
    /** Numbers that were equal before they were printed with 15 digits, or went through a few operations, are this close. */
    private static final double ROUNDING = 1e-14;

    private final int block;
    private final int[] twin;

    /** The first variable of each pair. */
    private final int[] plus;

    private final Sdp reduced;
    private final boolean exact;

    /** Takes a problem with at most one nonnegative block. */
    static @Nullable OppositeColumns of(Sdp sdp) {
        for (int b = 0; b < sdp.blocks.size(); b++) {
            if (sdp.blocks.get(b).cone == Cone.NONNEGATIVE) {
                int[] twin = pair(sdp.blocks.get(b));
                return Arrays.stream(twin).anyMatch(v -> v >= 0) ? new OppositeColumns(sdp, b, twin) : null;
            }
        }
        return null;
    }

    private OppositeColumns(Sdp sdp, int block, int[] twin) {
        this.block = block;
        this.twin = twin;
        plus = IntStream.range(0, twin.length).filter(v -> twin[v] > v).toArray();
        BlockData data = sdp.blocks.get(block);
        BlockBuilder rest = new BlockBuilder();
        BlockBuilder free = new BlockBuilder();
        data.forEach((matrix, e) -> {
            int v = data.entries.row[e];
            if (twin[v] < 0) {
                rest.add(matrix, v, v, data.entries.value[e]);
            } else if (twin[v] > v) {
                free.add(matrix, pairOf(v), pairOf(v), data.entries.value[e]);
            }
        });
        // Within a matrix, a twin's entry follows that of the pair's first variable.
        double[] latest = new double[twin.length];
        boolean isExact = true;
        for (int e = 0; e < data.entries.size(); e++) {
            int v = data.entries.row[e];
            latest[v] = data.entries.value[e];
            isExact &= twin[v] < 0 || twin[v] > v || latest[twin[v]] == -data.entries.value[e];
        }
        exact = isExact;
        List<BlockData> blocks = new ArrayList<>(sdp.blocks);
        blocks.set(block, rest.build(twin.length, Cone.NONNEGATIVE));
        blocks.add(free.build(plus.length, Cone.FREE));
        reduced = new Sdp(blocks, sdp.rhs, sdp.constant);
    }

    /** Whether every pair is opposite to the last bit. */
    boolean isExact() {
        return exact;
    }

    private int pairOf(int variable) {
        return Arrays.binarySearch(plus, Math.min(variable, twin[variable]));
    }

    @Override
    public Sdp reduced() {
        return reduced;
    }

    @Override
    public Point restore(Point point, boolean ray) {
        int last = point.x.size() - 1;
        List<SymmetricMatrix> x = new ArrayList<>(point.x.subList(0, last));
        x.set(block, DiagonalMatrix.of(twin.length, v -> {
            if (twin[v] < 0) {
                return point.x.get(block).get(v, v);
            }
            double free = point.x.get(last).get(pairOf(v), pairOf(v));
            return Math.max(0, twin[v] > v ? free : -free);
        }));
        return new Point(point.z, x, point.y.subList(0, last));
    }

    @Override
    public Optional<Guess> reduce(Guess guess) {
        Lookup pairs = guess.x.get(block);
        List<Lookup> x = new ArrayList<>(guess.x);
        List<Lookup> y = new ArrayList<>(guess.y);
        x.add(DiagonalMatrix.of(
                plus.length, k -> pairs.get(plus[k], plus[k]) - pairs.get(twin[plus[k]], twin[plus[k]])));
        y.add(Lookup.ZERO);
        return Optional.of(new Guess(guess.z, x, y));
    }

    /** The twin of each variable of a nonnegative block, or −1. */
    public static int[] pair(BlockData block) {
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

    /** Of the leading digits alone. */
    private static long hash(int[] column, int[] matrixOf, double[] values, double sign) {
        long hash = 0;
        for (int e : column) {
            hash = Long.rotateLeft(
                    (hash + matrixOf[e]) * 0x9E3779B97F4A7C15L + Float.floatToIntBits((float) (sign * values[e])), 29);
        }
        return hash;
    }

    private static boolean opposite(int[] a, int[] b, int[] matrixOf, double[] values) {
        boolean opposite = a.length == b.length;
        for (int k = 0; opposite && k < a.length; k++) {
            opposite = matrixOf[a[k]] == matrixOf[b[k]]
                    && Math.abs(values[a[k]] + values[b[k]]) <= ROUNDING * Math.abs(values[a[k]]);
        }
        return opposite;
    }
}
