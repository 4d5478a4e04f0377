package org.chordwise.natives;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sparse symmetric matrices A_0, A_1, … of one order, laid out for the kernel that takes their inner products with the
 * products of {@link TraceTerms}. The structure is checked once, here, and the arrays must not be changed afterwards.
 */
public final class TraceMatrices {
    /** Positions are sorted into so many ranges by the last matrix that has them, so that later matrices need a suffix. */
    private static final int RANGES = 16;

    /** Within a range, so many neighbouring columns go together, and stay in the cache. */
    private static final int STRIP = 8;

    public final int order;

    /** Matrix t has the entries {@code start[t] .. start[t + 1]}. */
    public final int[] start;

    public final int[] first;
    public final int[] second;

    /** An entry's value, doubled off the diagonal. */
    public final double[] weight;

    /** Where this is not 0, the matrix is scale · f fᵀ, and its entries list f by {@link #first} and {@link #weight}. */
    public final double[] scale;

    /** The first row that a matrix or any later one touches. */
    public final int[] firstPlace;

    private final int lastFactor;
    private @Nullable Positions positions;

    /** The distinct positions of the listed matrices. Those of the matrices from t on start at {@code from[t]}. */
    private static final class Positions {
        static final Positions NONE = new Positions(0, 0, 0);

        final int[] ofEntry;
        final int[] row;
        final int[] column;
        final int[] from;

        Positions(int entries, int count, int matrices) {
            ofEntry = new int[entries];
            row = new int[count];
            column = new int[count];
            from = new int[matrices + 1];
        }
    }

    public TraceMatrices(int order, int[] start, int[] first, int[] second, double[] weight, double[] scale) {
        this.order = order;
        this.start = start;
        this.first = first;
        this.second = second;
        this.weight = weight;
        this.scale = scale;
        TraceTerms.requireRanges(start, scale.length, weight.length);
        TraceTerms.require(order > 0 && first.length == weight.length && second.length == weight.length);
        firstPlace = new int[scale.length];
        int place = order;
        int last = -1;
        for (int t = scale.length - 1; t >= 0; t--) {
            for (int e = start[t]; e < start[t + 1]; e++) {
                place = Math.min(
                        place, Math.min(Objects.checkIndex(first[e], order), Objects.checkIndex(second[e], order)));
            }
            firstPlace[t] = place;
            last = last < 0 && scale[t] != 0 ? t : last;
        }
        lastFactor = last;
    }

    public int count() {
        return scale.length;
    }

    /** Fused products do not need them. */
    private synchronized Positions positions() {
        positions = positions == null ? numberPositions() : positions;
        return positions;
    }

    private Positions numberPositions() {
        long[] keys = new long[weight.length];
        int listed = 0;
        for (int t = 0; t < count(); t++) {
            for (int e = start[t]; scale[t] == 0 && e < start[t + 1]; e++) {
                keys[listed++] = key(e);
            }
        }
        Arrays.sort(keys, 0, listed);
        int distinct = 0;
        for (int k = 0; k < listed; k++) {
            if (k == 0 || keys[k] != keys[k - 1]) {
                keys[distinct++] = keys[k];
            }
        }
        Positions found = new Positions(weight.length, distinct, count());
        int[] range = new int[distinct];
        for (int t = 0; t < count(); t++) {
            for (int e = start[t]; scale[t] == 0 && e < start[t + 1]; e++) {
                found.ofEntry[e] = Arrays.binarySearch(keys, 0, distinct, key(e));
                range[found.ofEntry[e]] = rangeOf(t);
            }
        }
        int[] rangeStart = new int[RANGES + 1];
        for (int r : range) {
            rangeStart[r + 1]++;
        }
        for (int r = 0; r < RANGES; r++) {
            rangeStart[r + 1] += rangeStart[r];
        }
        int[] next = rangeStart.clone();
        int[] number = new int[distinct];
        for (int p = 0; p < distinct; p++) {
            number[p] = next[range[p]]++;
        }
        for (int t = 0; t < count(); t++) {
            found.from[t] = rangeStart[rangeOf(t)];
            for (int e = start[t]; scale[t] == 0 && e < start[t + 1]; e++) {
                int p = number[found.ofEntry[e]];
                found.ofEntry[e] = p;
                found.row[p] = Math.max(first[e], second[e]);
                found.column[p] = Math.min(first[e], second[e]);
            }
        }
        found.from[count()] = distinct;
        return found;
    }

    private int rangeOf(int matrix) {
        return (int) ((long) RANGES * start[matrix] / weight.length);
    }

    private long key(int entry) {
        long column = Math.min(first[entry], second[entry]);
        return (column / STRIP * order + Math.max(first[entry], second[entry])) * STRIP + column % STRIP;
    }

    /** The doubles of scratch memory that {@link #traces} needs. */
    public long room(TraceTerms terms) {
        return 2L * padded() + table(terms) + samples(terms) + (terms.anyWhole ? (long) padded() * padded() : 0);
    }

    private int padded() {
        return (order + 7) & -8;
    }

    private long table(TraceTerms terms) {
        return (padded() + 1L) * Math.max(32, (2 * terms.mostTerms + 7) & -8);
    }

    private long samples(TraceTerms terms) {
        return terms.allFused ? 0 : 4L * positions().row.length;
    }

    /**
     * Sets result[t, r] = A_t • (G_r + G_rᵀ), for each t from the product's own first on. All are column-major, at native
     * addresses that the caller has checked: X and Z have this order and the terms' columns, and the result has a row for
     * each matrix and a column for each product.
     */
    public void traces(TraceTerms terms, long x, long z, long room, long result) {
        Objects.checkIndex(terms.from[terms.products() - 1], count());
        Positions at = terms.allFused ? Positions.NONE : positions();
        long table = room + 2L * padded() * Double.BYTES;
        long samples = table + table(terms) * Double.BYTES;
        Preset.traces(
                order,
                count(),
                lastFactor,
                start,
                first,
                second,
                weight,
                scale,
                at.ofEntry,
                at.row,
                at.column,
                at.from,
                firstPlace,
                terms.products(),
                terms.from,
                terms.termStart,
                terms.way,
                terms.vectorStart,
                terms.column,
                terms.value,
                x,
                z,
                room,
                table,
                samples,
                samples + samples(terms) * Double.BYTES,
                result);
    }
}
