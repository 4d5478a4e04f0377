package org.chordwise.natives;

/**
 * A matrix of wide numbers in a heap array. Each number is the unevaluated sum of 2 or 4 neighbouring doubles, its words, the
 * largest first. The bounds are checked here, so that the native kernels need not.
 *
 * @param at where the first number starts
 * @param down the doubles from one row to the next
 * @param across those from one column to the next
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record WideView(int words, double[] data, int at, int rows, int columns, int down, int across) {
    public WideView {
        require((words == 2 || words == 4) && at >= 0 && rows >= 0 && columns >= 0 && down >= 0 && across >= 0);
        require(rows == 0 || columns == 0 || at + (rows - 1L) * down + (columns - 1L) * across + words <= data.length);
    }

    /** Where a number starts. */
    public int offset(int row, int column) {
        return at + row * down + column * across;
    }

    public WideView transposed() {
        return new WideView(
                words, data, at, /* rows= */ columns, /* columns= */ rows, /* down= */ across, /* across= */ down);
    }

    /** Sets this to ±A B, or adds that to it. Only where A and B have one column may A be this matrix itself. */
    public void product(boolean negated, WideView a, WideView b, boolean adds) {
        require(a.words == words && b.words == words && a.rows == rows && b.columns == columns && a.columns == b.rows);
        require(adds || b.rows > 0);
        if (rows == 0 || columns == 0) {
            return;
        }
        double sign = negated ? -1 : 1;
        if (Natives.available()) {
            int[] shape = {
                words, columns, a.at, a.down, a.across, a.rows, b.at, b.down, b.across, b.rows, at, down, across, rows
            };
            Preset.wideProduct(shape, sign, a.data, b.data, adds, data);
        } else {
            PortableWide.product(sign, a, b, adds, this);
        }
    }

    static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("The shapes of the operands do not match");
        }
    }
}
