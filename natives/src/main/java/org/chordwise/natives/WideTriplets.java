package org.chordwise.natives;

import java.util.Objects;

/** A sparse matrix of wide numbers, as a list of entries. Products are fastest where the entries of a row stand together. */
public final class WideTriplets {
    private final int words;
    private final int rows;
    private final int columns;
    final int[] row;
    final int[] column;
    final double[] value;

    /** Takes the words of each entry in turn. They are shared, and may be changed later. */
    public WideTriplets(int words, int rows, int columns, int[] row, int[] column, double[] value) {
        this.words = words;
        this.rows = rows;
        this.columns = columns;
        this.row = row.clone();
        this.column = column.clone();
        this.value = value;
        WideView.require(row.length == column.length && (long) row.length * words == value.length);
        for (int e = 0; e < row.length; e++) {
            Objects.checkIndex(this.row[e], rows);
            Objects.checkIndex(this.column[e], columns);
        }
    }

    public int size() {
        return row.length;
    }

    /** result += A v, where A has the entries {@code from .. to}. Both vectors are columns without gaps. */
    public void addProduct(int from, int to, WideView v, WideView result) {
        Objects.checkFromToIndex(from, to, size());
        WideView.require(isVector(v, columns) && isVector(result, rows));
        if (Natives.available()) {
            Preset.wideScattered(words, row, column, value, from, to, v.data(), v.at(), result.data(), result.at());
        } else {
            PortableWide.scattered(this, from, to, v, result);
        }
    }

    private boolean isVector(WideView view, int length) {
        return view.words() == words && view.rows() == length && view.columns() == 1 && view.down() == words;
    }
}
