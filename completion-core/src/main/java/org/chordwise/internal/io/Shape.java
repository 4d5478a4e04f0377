package org.chordwise.internal.io;

import org.jspecify.annotations.Nullable;

/** What the matrices of a file look like: their numbers, and the blocks' orders, negative for a diagonal block. */
final class Shape {
    final int firstMatrix;
    final int lastMatrix;
    private final int[] sizes;

    Shape(int firstMatrix, int lastMatrix, int[] sizes) {
        this.firstMatrix = firstMatrix;
        this.lastMatrix = lastMatrix;
        this.sizes = sizes;
    }

    int blocks() {
        return sizes.length;
    }

    int order(int block) {
        return Math.abs(sizes[block]);
    }

    boolean diagonal(int block) {
        return sizes[block] < 0;
    }

    /** What is wrong with the five numbers from {@code at} as "matrix block row column value", or null. */
    @Nullable
    String faultOfEntry(Line line, int at) {
        if (!line.within(at, firstMatrix, lastMatrix)) {
            String hint =
                    line.values[at] < 0 ? " (a negative one marks an indicator constraint, which no SDP has)" : "";
            return outOfRange("matrix", line.values[at], firstMatrix, lastMatrix) + hint;
        }
        if (!line.within(at + 1, 1, blocks())) {
            return outOfRange("block", line.values[at + 1], 1, blocks());
        }
        int block = (int) line.values[at + 1] - 1;
        for (int k = 2; k <= 3; k++) {
            if (!line.within(at + k, 1, order(block))) {
                return outOfRange(k == 2 ? "row" : "column", line.values[at + k], 1, order(block));
            }
        }
        boolean offDiagonal = line.values[at + 2] != line.values[at + 3] && line.values[at + 4] != 0;
        return diagonal(block) && offDiagonal
                ? "block " + (block + 1) + " is diagonal, and this entry is off its diagonal"
                : null;
    }

    private static String outOfRange(String what, double value, int least, int most) {
        return "the " + what + " number must be a whole number from " + least + " to " + most + ", and is "
                + Decimals.format(value);
    }

    boolean isEntry(Line line) {
        return line.size == 5 && faultOfEntry(line, 0) == null;
    }
}
