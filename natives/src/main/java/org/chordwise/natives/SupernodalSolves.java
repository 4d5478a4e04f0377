package org.chordwise.natives;

import java.util.Arrays;
import java.util.Objects;

/**
 * Solves with a supernodal factor N, many cliques in one native call. Most cliques are so small that a call into BLAS for each
 * would cost more than its arithmetic. The structure is checked as it is added. The solves need {@link Natives#available}.
 */
public final class SupernodalSolves {
    /** A clique's row of the table: its first place and their number, the same for its separator's list, and its two offsets. */
    private static final int ROW = 6;

    private final int order;
    private final int entries;
    private final int[] table;
    private int[] places = {};
    private int placed;
    private int cliques;
    private int largestSeparator;

    /** For a factor of an order, with so many cliques, and so many entries in its memory. */
    public SupernodalSolves(int order, int cliques, int entries) {
        this.order = order;
        this.entries = entries;
        table = new int[Math.multiplyExact(ROW, cliques)];
    }

    /** Adds the next clique, with the offsets of its square and of the rectangle below that, both column-major. */
    public void add(int first, int own, int[] separator, int square, int below) {
        Objects.checkFromIndexSize(first, own, order);
        Objects.checkFromIndexSize(square, (long) own * own, entries);
        Objects.checkFromIndexSize(below, (long) own * separator.length, entries);
        if (separator.length > places.length - placed) {
            places = Arrays.copyOf(places, Math.addExact(placed + separator.length, placed / 2));
        }
        System.arraycopy(new int[] {first, own, placed, separator.length, square, below}, 0, table, ROW * cliques, ROW);
        for (int place : separator) {
            places[placed++] = Objects.checkIndex(place, order);
        }
        largestSeparator = Math.max(largestSeparator, separator.length);
        cliques++;
    }

    /** The steps of v = N⁻¹ v that belong to some cliques, ascending. The factor is at a native address. */
    public void forward(int[] some, long factor, double[] v) {
        Preset.forward(table, places, some, checkedCount(some, v), factor, v, new double[largestSeparator]);
    }

    /** The steps of v = N⁻ᵀ v, from the last of the cliques to the first. */
    public void backward(int[] some, long factor, double[] v) {
        Preset.backward(table, places, some, checkedCount(some, v), factor, v, new double[largestSeparator]);
    }

    private int checkedCount(int[] some, double[] v) {
        TraceTerms.require(v.length == order);
        for (int clique : some) {
            Objects.checkIndex(clique, cliques);
        }
        return some.length;
    }
}
