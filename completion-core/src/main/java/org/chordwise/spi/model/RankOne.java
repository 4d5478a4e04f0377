package org.chordwise.spi.model;

import java.util.Arrays;
import org.chordwise.linalg.symmetric.Entries;
import org.jspecify.annotations.Nullable;

/** A part of a block that equals scale · f fᵀ for a sparse vector f. */
public final class RankOne {
    /** From two vertices on the factor is cheaper to read, and takes differences of X and of Z before they are multiplied. */
    private static final int SMALLEST = 2;

    /** Rounding in the products f_i f_j. A looser match would change the Schur complement. */
    private static final double MATCH = 2e-15;

    public final int[] vertices;
    public final double[] factor;
    public final double scale;

    private RankOne(int[] vertices, double[] factor, double scale) {
        this.vertices = vertices;
        this.factor = factor;
        this.scale = scale;
    }

    /** The factor of a part, if it has rank one. Then f is its first column, and its entries fill a triangle. */
    public static @Nullable RankOne of(BlockData block, int part) {
        int size = (int) Math.sqrt(2.0 * block.size(part));
        if (size < SMALLEST || (long) size * (size + 1) / 2 != block.size(part)) {
            return null;
        }
        Entries entries = block.entries;
        int e = block.from(part);
        int[] vertices = Arrays.copyOfRange(entries.row, e, e + size);
        double[] factor = Arrays.copyOfRange(entries.value, e, e + size);
        double scale = 1 / factor[0];
        for (int j = 0; j < size; j++) {
            for (int i = j; i < size; i++, e++) {
                double error = Math.abs(scale * factor[i] * factor[j] - entries.value[e]);
                if (entries.row[e] != vertices[i]
                        || entries.column[e] != vertices[j]
                        || !(error <= MATCH * Math.abs(entries.value[e]))) {
                    return null;
                }
            }
        }
        return new RankOne(vertices, factor, scale);
    }

    public int size() {
        return vertices.length;
    }
}
