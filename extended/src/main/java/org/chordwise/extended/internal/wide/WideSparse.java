package org.chordwise.extended.internal.wide;

import org.chordwise.chordal.Permutations;
import org.chordwise.natives.WideTriplets;

/** A sparse matrix of wide numbers. */
public final class WideSparse {
    private final WideTriplets triplets;

    /** Takes the position of each entry, and their values as a column. */
    public WideSparse(int rows, int columns, int[] row, int[] column, WideMatrix values) {
        triplets = new WideTriplets(
                values.words(), rows, columns, row, column, values.copy().view.data());
    }

    /** The diagonal matrix of a column. */
    public static WideSparse diagonal(WideMatrix values) {
        int[] all = Permutations.identity(values.rows());
        return new WideSparse(all.length, all.length, all, all, values);
    }

    /** The entrywise product of two columns. */
    public static WideMatrix entrywise(WideMatrix a, WideMatrix b) {
        WideMatrix product = b.zerosLike();
        diagonal(a).addProduct(b, product);
        return product;
    }

    public int size() {
        return triplets.size();
    }

    /** result += this · v. */
    public void addProduct(WideMatrix v, WideMatrix result) {
        addProduct(0, size(), v, result);
    }

    /** The same, with the entries {@code from .. to} alone. */
    public void addProduct(int from, int to, WideMatrix v, WideMatrix result) {
        triplets.addProduct(from, to, v.view, result.view);
    }
}
