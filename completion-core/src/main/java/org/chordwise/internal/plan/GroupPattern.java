package org.chordwise.internal.plan;

/**
 * The lower triangle of a sparse matrix whose rows come in groups with the same pattern.
 *
 * @param firstRow the first row of each group, and last the number of rows
 * @param metStart where each group's list in {@code met} starts, and where the last ends
 * @param met the groups that each group has entries with: itself, then later ones, ascending
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record GroupPattern(int[] firstRow, int[] metStart, int[] met) {
    public int groups() {
        return firstRow.length - 1;
    }

    public int size(int group) {
        return firstRow[group + 1] - firstRow[group];
    }
}
