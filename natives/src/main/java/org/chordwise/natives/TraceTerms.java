package org.chordwise.natives;

import java.util.Objects;

/**
 * Products G_r = Σ (X p_k) (Z q_k)ᵀ, each of a few terms with sparse vectors p and q. The structure is checked once, here,
 * and the arrays must not be changed afterwards.
 */
public final class TraceTerms {
    /** A way to take a product: for each entry of each matrix anew, if it has at most {@link #MOST_FUSED} terms. */
    public static final int FUSED = 0;

    /** Another: once for each position that a matrix has. */
    public static final int SAMPLED = 1;

    /** The third: on its whole lower triangle. */
    public static final int WHOLE = 2;

    public static final int MOST_FUSED = 4;

    /** The first matrix that each product is wanted for, ascending. */
    public final int[] from;

    /** Product r has the terms {@code termStart[r] .. termStart[r + 1]}. */
    public final int[] termStart;

    /** Vector 2k is p_k and vector 2k + 1 is q_k. Vector i has the entries {@code vectorStart[i] .. vectorStart[i + 1]}. */
    public final int[] vectorStart;

    public final int[] column;
    public final double[] value;

    /** The columns that X and Z must have. */
    public final int columns;

    /** The way of each product. All give the same result, up to rounding. */
    final int[] way;

    final boolean anyWhole;
    final boolean allFused;
    final int mostTerms;

    public TraceTerms(int[] from, int[] way, int[] termStart, int[] vectorStart, int[] column, double[] value) {
        this.from = from;
        this.way = way;
        this.termStart = termStart;
        this.vectorStart = vectorStart;
        this.column = column;
        this.value = value;
        require(from.length > 0
                && way.length == from.length
                && column.length == value.length
                && vectorStart.length % 2 == 1);
        requireRanges(termStart, from.length, vectorStart.length / 2);
        requireRanges(vectorStart, vectorStart.length - 1, value.length);
        int most = 0;
        boolean any = false;
        boolean stored = false;
        for (int r = 0; r < from.length; r++) {
            require(from[r] >= (r == 0 ? 0 : from[r - 1]));
            most = Math.max(most, termStart[r + 1] - termStart[r]);
            any |= way[r] == WHOLE;
            stored |= way[r] != FUSED;
        }
        mostTerms = most;
        anyWhole = any;
        allFused = !stored && most <= MOST_FUSED;
        int last = 0;
        for (int index : column) {
            last = Math.max(last, Objects.checkIndex(index, Integer.MAX_VALUE));
        }
        columns = last + 1;
    }

    public int products() {
        return from.length;
    }

    /** So many ranges, none of them empty, that cover a length. */
    static void requireRanges(int[] start, int count, int length) {
        require(start.length == count + 1 && start[0] == 0 && start[count] == length);
        for (int k = 0; k < count; k++) {
            require(start[k] < start[k + 1]);
        }
    }

    static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("The shapes of the operands do not match");
        }
    }
}
