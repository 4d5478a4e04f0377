package org.chordwise.natives;

import java.util.Objects;

/** Moves a dense update into scattered rows and columns of a larger matrix. */
public final class Scatter {
    /** A column-major matrix at a native address, whose shape its owner has checked. */
    public record View(long address, int rows, int columns, int stride) {}

    private Scatter() {}

    /** target[index[r], index[c]] −= source[r − firstRow, c − firstColumn], wherever r ≥ c. */
    public static void subtractLower(View source, int[] index, int firstRow, int firstColumn, View target) {
        for (int i = 0; i < source.rows(); i++) {
            Objects.checkIndex(index[firstRow + i], target.rows());
        }
        for (int j = 0; j < source.columns(); j++) {
            Objects.checkIndex(index[firstColumn + j], target.columns());
        }
        Preset.subtractScattered(
                source.address(),
                source.stride(),
                index,
                firstRow,
                source.rows(),
                firstColumn,
                source.columns(),
                target.address(),
                target.stride());
    }
}
